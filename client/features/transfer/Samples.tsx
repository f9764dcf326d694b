import type { ReactNode } from 'react';
import { formatDate, formatTime, type Calendar } from '../../domain/dates/wording';
import { dueIn } from '../../domain/dates/zones';
import { isInbox } from '../../domain/projects';
import { describeRepeat } from '../../domain/repeats/wording';
import type { Task } from '../../domain/rows';
import type { ImportReport } from '../../domain/transfer';
import { capitalized } from '../../domain/values/text';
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
  const calendar = useAppSelector(selectCalendar);
  const cells: Record<string, (task: Task) => string | null | undefined> = {
    Title: ({ descr }) => descr,
    Subtask: ({ parent }) => parent && 'Yes',
    Done: ({ completedAt }) => completedAt && 'Yes',
    Due: (task) => scheduleOf(task, calendar),
    Priority: ({ priority }) => priority && capitalized(priority),
    Labels: ({ labels }) => labels.join(', '),
    Notes: ({ notes }) => notes,
    Project: ({ pid }) =>
      isInbox(pid) ? 'Inbox' : projects.find((project) => project.pid === pid)?.name,
  };
  const columns = Object.entries(cells).filter(([, cell]) => tasks.some(cell));
  if (tasks.length === 0) return null;
  return (
    <div className={styles.samples} role="region" aria-label="The first tasks" tabIndex={0}>
      <table>
        <caption>The first tasks</caption>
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
  return [date, due.time && formatTime(due.time, calendar), repeat].filter(Boolean).join(', ');
}
