import { useLingui } from '@lingui/react/macro';
import type { ReactNode } from 'react';
import type { Block } from '../../domain/calendars/blocks';
import type { CalendarEntry } from '../../domain/calendars/entries';
import { USUAL_LENGTH } from '../../domain/calendars/hours';
import { addDays } from '../../domain/dates/days';
import { formatTime, type Calendar } from '../../domain/dates/wording';
import { isEditable } from '../../domain/projects';
import type { Project } from '../../domain/rows';
import { DAY_MINUTES } from '../../domain/tasks/reminders';
import { withoutAddresses } from '../../domain/values/links';
import { Icon } from '../../ui/Icon';
import { Link } from '../../ui/Link';
import { hrefOf, type Address } from '../views/address';
import { clockProps } from './clockProps';
import { remarkOn } from './entryWording';
import styles from './WeekEntry.module.css';

interface Props {
  entry: CalendarEntry;
  /** An entry without a block is shown for its whole day. */
  block?: Block;
  setting: EntrySetting;
}

/** What all entries of the week have in common. */
export interface EntrySetting {
  address: Address;
  calendar: Calendar;
  projects: Map<string, Project>;
  selection: string[];
  openTid: string | undefined;
}

export function WeekEntry({ entry, block, setting }: Props): ReactNode {
  const { t } = useLingui();
  const { task, kind, day, time } = entry;
  const { tid, descr } = task;
  const { calendar } = setting;
  const project = setting.projects.get(task.pid);
  // Only the task itself can be dragged or selected, and not another of its days.
  const isItself = kind === 'due' && (block?.day ?? day) === day;
  const times =
    block &&
    [time, task.duration && block.end.time]
      .flatMap((each) => (each ? formatTime(each, calendar) : []))
      .join(' – ');
  const isBlocked = task.openBlockers > 0 && !task.completedAt;
  const remark = remarkOn(entry, calendar);
  const facts = [times, project?.name, isBlocked && t`Blocked`, remark && t(remark.alone)]
    .filter(Boolean)
    .join(' · ');

  const face = (
    <div
      className={block ? styles.block : styles.entry}
      data-task={isItself ? tid : undefined}
      data-draggable={kind === 'underway' && isEditable(project) ? tid : undefined}
      data-color={project?.color}
      data-kind={kind}
      data-completed={task.completedAt ? '' : undefined}
      data-selected={(isItself && setting.selection.includes(tid)) || undefined}
      aria-current={(isItself && setting.openTid === tid) || undefined}
      {...(block && clockProps(block.until - block.from))}
    >
      <Link
        href={hrefOf(setting.address, {}, tid)}
        title={`${descr}\n${facts}`}
        aria-description={facts}
        data-in-place=""
      >
        {isBlocked && <Icon name="lock" />}
        <bdi>{withoutAddresses(descr)}</bdi>
        {block && block.until - block.from > USUAL_LENGTH && <small aria-hidden>{times}</small>}
      </Link>
      {block && isItself && isEditable(project) && (
        <>
          <span data-handle="start" />
          {endsOnItsDay(block) && <span data-handle="end" />}
        </>
      )}
    </div>
  );
  if (!block) return face;
  return (
    <div
      className={styles.place}
      data-lane={block.lane}
      data-lanes={block.lanes}
      {...clockProps(block.from)}
    >
      {face}
    </div>
  );
}

function endsOnItsDay({ day, until, end }: Block): boolean {
  return until < DAY_MINUTES || (end.time === '00:00' && end.day === addDays(day, 1));
}
