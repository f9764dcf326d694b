import { msg } from '@lingui/core/macro';
import { useLingui } from '@lingui/react/macro';
import { useMemo, type ReactNode } from 'react';
import { Outlet, useParams } from 'react-router';
import { isEqual } from '../../domain/commands/changes';
import { formatLongDate, type Calendar } from '../../domain/dates/wording';
import { wallAt } from '../../domain/dates/zones';
import { PAGE_ROWS } from '../../domain/lists/lists';
import { positionOfOccurrence, type Occurrence } from '../../domain/lists/logbook';
import { compareText } from '../../domain/lists/order';
import { positionIn, type Match } from '../../domain/lists/taskQuery';
import { word } from '../../domain/messages/i18n';
import { useAppDispatch, useAppSelector } from '../../store/hooks';
import { selectOccurrences } from '../../store/lists/occurrences';
import { loadOccurrences } from '../../store/replica/loading';
import { selectCalendar } from '../../store/selectors';
import { selectIsOffline } from '../../store/session/connection';
import { Link } from '../../ui/Link';
import { Page } from '../../ui/Page';
import { PageTitle } from '../navigation/PageTitle';
import { useOnChange } from '../navigation/useOnChange';
import { GroupHeading } from '../tasks/GroupHeading';
import type { ListItem } from '../tasks/listItems';
import styles from '../tasks/TaskList.module.css';
import { TaskRows } from '../tasks/TaskRows';
import { hrefOf } from '../views/address';
import { useAddress } from '../views/useAddress';
import { useTaskWindow } from '../views/useTaskWindow';
import { logbookWindow } from './loader';
import { OccurrenceRow } from './OccurrenceRow';

export function LogbookPage(): ReactNode {
  const { t } = useLingui();
  const address = useAddress();
  const { tid } = useParams();
  const calendar = useAppSelector(selectCalendar);
  const window = logbookWindow(address.options, calendar);
  const { rows, next } = useTaskWindow(window, { isOpenEnded: false });
  const occurrences = useAppSelector((state) => selectOccurrences(state, window.after), isEqual);

  const dispatch = useAppDispatch();
  const isOffline = useAppSelector(selectIsOffline);
  const confirmed = useAppSelector(({ replica }) =>
    Object.values(replica.copies).reduce((sum, { project }) => sum + project.seq, 0),
  );
  useOnChange([confirmed, isOffline], () => void dispatch(loadOccurrences(window.after)));

  const { items, last, isCut } = useMemo(
    () => merged(rows, occurrences, calendar),
    [rows, occurrences, calendar],
  );
  const older = (isCut || next !== null) && last;
  return (
    <>
      <Page heading={t`Logbook`} text={t`What was completed, the latest first.`}>
        {tid === undefined && <PageTitle>{t`Logbook`}</PageTitle>}
        <div className={styles.list}>
          <TaskRows label={t`Tasks`} items={items} query={window.query} hidesDay="completed" />
          {older && (
            <Link className={styles.more} rel="next" href={hrefOf(address, { after: older })}>
              {t`Older tasks`}
            </Link>
          )}
          {items.length === 0 && (
            <p className={styles.empty}>
              {t`Nothing is completed yet. Tick a task, and it will appear here.`}
            </p>
          )}
          {isOffline && (
            <p
              className={styles.empty}
            >{t`Earlier repeats are listed when you are back online.`}</p>
          )}
        </div>
      </Page>
      <Outlet />
    </>
  );
}

/** Both lists hold a page from the same place on, so the first page of the two together has no gap. */
function merged(rows: Match[], occurrences: Occurrence[], calendar: Calendar) {
  const all = [
    ...rows.map((row) => ({
      position: positionIn(row),
      time: row.task.completedAt ?? '',
      item: { kind: 'task', key: row.task.tid, task: row.task, depth: 0 } satisfies ListItem,
    })),
    ...occurrences.map((each) => ({
      position: positionOfOccurrence(each),
      time: each.doneAt,
      item: {
        kind: 'heading',
        key: `${each.tid} ${each.due} ${each.doneAt}`,
        content: <OccurrenceRow {...each} />,
      } satisfies ListItem,
    })),
  ].sort((a, b) => compareText(a.position, b.position));
  const page = all
    .slice(0, PAGE_ROWS)
    .map((entry) => ({ ...entry, day: wallAt(Date.parse(entry.time), calendar.zone).day }));

  const items = page.flatMap(({ day, item }, index): ListItem[] =>
    day === page[index - 1]?.day
      ? [item]
      : [
          {
            kind: 'heading',
            key: day,
            content: (
              <GroupHeading
                name={formatLongDate(day, calendar)}
                note={day === calendar.today ? word(calendar.language, msg`Today`) : ''}
              />
            ),
          },
          item,
        ],
  );
  return { items, last: page.at(-1)?.position, isCut: all.length > PAGE_ROWS };
}
