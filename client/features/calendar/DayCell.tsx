import { plural } from '@lingui/core/macro';
import { useLingui } from '@lingui/react/macro';
import type { ReactNode } from 'react';
import { useParams } from 'react-router';
import { entriesThatFit, type CalendarEntry } from '../../domain/calendars/entries';
import { partsOf } from '../../domain/dates/days';
import { formatLongDate, formatTime } from '../../domain/dates/wording';
import { word } from '../../domain/messages/i18n';
import { isEditable } from '../../domain/projects';
import { withoutAddresses } from '../../domain/values/links';
import { useAppSelector } from '../../store/hooks';
import { selectCalendar, selectCanEdit, selectProject } from '../../store/selectors';
import { Link } from '../../ui/Link';
import { dropZone } from '../drag/dropZones';
import { SeenField } from '../forms/SeenField';
import { TaskCheckbox } from '../tasks/TaskCheckbox';
import { hrefOf } from '../views/address';
import { useAddress } from '../views/useAddress';
import { AddHere } from './AddHere';
import { dayListOf } from './dayList';
import { remarkOn } from './entryWording';
import styles from './Month.module.css';

const TASKS_SHOWN = 4;

interface Props {
  /** Without a project, each task shows the colour of its own. */
  pid: string | undefined;
  day: string;
  entries: CalendarEntry[];
  isAdding: boolean;
  isOutside: boolean;
}

export function DayCell({ pid, day, entries, isAdding, isOutside }: Props): ReactNode {
  const { t } = useLingui();
  const address = useAddress();
  const calendar = useAppSelector(selectCalendar);
  const canAdd = useAppSelector((state) => !pid || selectCanEdit(state, pid));
  const name = formatLongDate(day, calendar);
  const dayList = dayListOf(address, pid, day);
  const hidden = entries.filter(({ kind }) => kind === 'due').length - TASKS_SHOWN;

  return (
    <div
      className={styles.day}
      role="group"
      aria-label={name}
      data-outside={isOutside || undefined}
      {...dropZone({ day, movesStart: true })}
    >
      <Link
        className={styles.date}
        href={dayList}
        aria-label={name}
        aria-current={day === calendar.today ? 'date' : undefined}
      >
        {partsOf(day).date}
      </Link>
      {entriesThatFit(entries, TASKS_SHOWN).map((entry) => (
        <DayEntry key={entry.task.tid + entry.kind} entry={entry} showsColor={!pid} />
      ))}
      {hidden > 0 && (
        <Link className={styles.more} href={dayList}>
          {t`${plural(hidden, { other: '# more' })}`}
        </Link>
      )}
      {canAdd && (
        <Link
          className={styles.empty}
          href={hrefOf(address, { add: day })}
          aria-label={t`Add a task on ${{ day: name }}`}
          data-caption={t`+ Add`}
          data-in-place="replace"
        />
      )}
      {isAdding && <AddHere pid={pid} day={day} time="" />}
    </div>
  );
}

function DayEntry({ entry, showsColor }: { entry: CalendarEntry; showsColor: boolean }): ReactNode {
  const { task, time, kind } = entry;
  const { tid, pid, descr } = task;
  const address = useAddress();
  const calendar = useAppSelector(selectCalendar);
  const isOpen = useParams().tid === tid;
  const isSelected = useAppSelector((state) => state.selection.includes(tid));
  const project = useAppSelector((state) => selectProject(state, pid));
  const remark = remarkOn(entry, calendar);
  const link = (
    <Link
      href={hrefOf(address, {}, tid)}
      title={remark ? word(calendar.language, remark.withTitle) : descr}
      data-in-place=""
    >
      {time && <small>{`${formatTime(time, calendar)} `}</small>}
      <bdi>{withoutAddresses(descr)}</bdi>
    </Link>
  );
  if (kind !== 'due')
    return (
      <div className={styles[kind]} data-color={project?.color}>
        {link}
      </div>
    );
  return (
    <form
      method="post"
      className={styles.task}
      data-task={tid}
      data-color={showsColor ? project?.color : undefined}
      data-selected={isSelected || undefined}
      aria-current={isOpen || undefined}
    >
      <input type="hidden" name="tid" value={tid} />
      <SeenField tid={tid} />
      <TaskCheckbox task={task} canEdit={isEditable(project)} />
      {link}
    </form>
  );
}
