import { msg } from '@lingui/core/macro';
import type { ReactNode } from 'react';
import { formatDue, formatTime } from '../../domain/dates/wording';
import { dueIn } from '../../domain/dates/zones';
import { compileCondition } from '../../domain/lists/conditions';
import { isOverdue } from '../../domain/lists/namedConditions';
import { word } from '../../domain/messages/i18n';
import { describeRepeat } from '../../domain/repeats/wording';
import type { Task } from '../../domain/rows';
import { useAppSelector } from '../../store/hooks';
import { selectCalendar, selectWallClock } from '../../store/selectors';
import { withIcon } from '../../ui/Icon';
import styles from './TaskFacts.module.css';

/** Says which of a task's days the heading above it already gives. */
export type HiddenDay = 'due' | 'today' | 'completed' | undefined;

/** A day that has passed is always shown. */
export function DueFact({ task, hidesDay }: { task: Task; hidesDay?: HiddenDay }): ReactNode {
  const calendar = useAppSelector(selectCalendar);
  const now = useAppSelector(selectWallClock);
  const due = dueIn(task, calendar.zone);
  if (!due) return null;

  const repeat = task.repeat
    ? describeRepeat({ ...task, repeat: task.repeat }, calendar)
    : undefined;
  const isShort =
    hidesDay === 'due' ? due.day >= now.day : hidesDay === 'today' && due.day === now.day;
  const text = isShort
    ? due.time
      ? formatTime(due.time, calendar)
      : repeat
    : formatDue(due, calendar);
  const overdue = isOverdue({ today: now.day, time: now.time });
  const isLate = compileCondition(overdue, calendar.zone)(task);
  const isToday = !task.completedAt && due.day === now.day && text !== repeat;
  if (!text) return null;

  return (
    <time
      className={withIcon(repeat ? 'repeat' : isShort ? 'clock' : 'calendar', styles.fact)}
      dateTime={due.day}
      data-picks="due"
      title={
        isLate ? word(calendar.language, repeat ? msg`Overdue. ${repeat}` : msg`Overdue`) : repeat
      }
      data-due={isLate ? 'overdue' : isToday ? 'today' : undefined}
    >
      {text}
    </time>
  );
}
