import { useLingui } from '@lingui/react/macro';
import type { ReactNode } from 'react';
import { formatDate, formatTime, type Calendar } from '../../domain/dates/wording';
import { dueIn } from '../../domain/dates/zones';
import { isInbox } from '../../domain/projects';
import { describeRepeat } from '../../domain/repeats/wording';
import type { Task } from '../../domain/rows';
import { PRIORITY_NAMES } from '../../domain/tasks/priorityNames';
import type { ImportReport } from '../../domain/transfer';
import { formatList } from '../../domain/values/text';
import { useAppSelector } from '../../store/hooks';
import { selectCalendar } from '../../store/selectors';
import styles from './Transfer.module.css';

export function Samples({
  tasks,
  projects,
}: {
  tasks: Task[];
  projects: ImportReport['projects'];
}): ReactNode {
  const { t } = useLingui();
  const calendar = useAppSelector(selectCalendar);
  const { language } = calendar;
  const cells: [name: string, cell: (task: Task) => string | null | undefined][] = [
    [t`Title`, ({ descr }) => descr],
    [t`Subtask`, ({ parent }) => parent && t`Yes`],
    [t`Done`, ({ completedAt }) => completedAt && t`Yes`],
    [t`Due`, (task) => scheduleOf(task, calendar)],
    [t`Priority`, ({ priority }) => priority && t(PRIORITY_NAMES[priority])],
    [t`Labels`, ({ labels }) => formatList(labels, language, 'commas')],
    [t`Notes`, ({ notes }) => notes],
    [
      t`Project`,
      ({ pid }) =>
        isInbox(pid) ? t`Inbox` : projects.find((project) => project.pid === pid)?.name,
    ],
  ];
  const columns = cells.filter(([, cell]) => tasks.some(cell));
  if (tasks.length === 0) return null;
  return (
    <div className={styles.samples} role="region" aria-label={t`The first tasks`} tabIndex={0}>
      <table>
        <caption>{t`The first tasks`}</caption>
        <thead>
          <tr>
            {columns.map(([name]) => (
              <th key={name}>{name}</th>
            ))}
          </tr>
        </thead>
        <tbody>
          {tasks.map((task) => (
            <tr key={task.tid}>
              {columns.map(([name, cell]) => (
                <td key={name} dir="auto">
                  {cell(task)}
                </td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}

/** Writes the month by name, so that a wrong order of day and month shows. */
function scheduleOf(task: Task, calendar: Calendar): string | null {
  const due = dueIn(task, calendar.zone);
  if (!due) return null;
  const date = formatDate(due.day, {
    ...calendar,
    dateFormat: calendar.dateFormat === 'mdy' ? 'mdy' : 'dmy',
  });
  const repeat = task.repeat && describeRepeat({ ...task, repeat: task.repeat }, calendar);
  const parts = [date, due.time && formatTime(due.time, calendar), repeat];
  return formatList(
    parts.flatMap((part) => part || []),
    calendar.language,
    'commas',
  );
}
