import { msg, plural } from '@lingui/core/macro';
import { Trans } from '@lingui/react/macro';
import type { ReactNode } from 'react';
import { daysBetween } from '../../domain/dates/days';
import { formatDay, formatDuration, formatTime, type Calendar } from '../../domain/dates/wording';
import { wallAt } from '../../domain/dates/zones';
import { word, type Message } from '../../domain/messages/i18n';
import type { Language } from '../../domain/messages/languages';
import type { Task } from '../../domain/rows';
import { withoutAddresses } from '../../domain/values/links';
import { useAppSelector } from '../../store/hooks';
import { selectCalendar, selectProject, selectTask } from '../../store/selectors';
import { withIcon } from '../../ui/Icon';
import { Link } from '../../ui/Link';
import { Assignee } from '../sharing/Assignee';
import { DueFact, type HiddenDay } from './DueFact';
import { LabelChip } from './LabelChip';
import { rowLabelsIn } from './rowLabels';
import styles from './TaskFacts.module.css';

interface Props {
  task: Task;
  folding: { isUnfolded: boolean; href: string } | undefined;
  showsProject: boolean;
  /** The task is shown apart from its parent, if it has one. */
  showsParent: boolean;
  hidesDay: HiddenDay;
  language: Language;
}

const LABELS_SHOWN = 3;

/** A click on a fact with `data-picks` opens that picker. */
export function TaskFacts({
  task,
  folding,
  showsProject,
  showsParent,
  hidesDay,
  language,
}: Props): ReactNode {
  const { priority, subtasks, subtasksDone, notes, labels, due, assignee, comments, completedAt } =
    task;
  const files = task.attachments.length;
  const parent = showsParent && task.parent;
  if (
    ![
      priority,
      subtasks,
      notes,
      due,
      assignee,
      comments,
      files,
      showsProject,
      labels.length,
      parent,
      completedAt,
      task.start,
      task.duration,
      task.openBlockers,
    ].some(Boolean)
  )
    return null;
  const texts = rowLabelsIn(language);
  const progress = `${subtasksDone}/${subtasks}`;
  const image = (label: string) => ({ role: 'img', 'aria-label': label, title: label });

  return (
    <>
      {parent && <ParentName pid={task.pid} tid={parent} language={language} />}
      <div className={styles.facts}>
        {task.openBlockers > 0 && !completedAt && (
          <span className={withIcon('lock', styles.fact)} data-picks="blockedBy">
            {texts.blocked}
          </span>
        )}
        {priority && (
          <span
            className={withIcon('flag', styles.flag)}
            data-priority={priority}
            data-picks="priority"
            {...image(texts[priority])}
          />
        )}
        {notes && <span className={withIcon('notes', styles.fact)} {...image(texts.notes)} />}
        {folding ? (
          <Link
            className={withIcon(folding.isUnfolded ? 'chevronDown' : 'subtasks', styles.fold)}
            href={folding.href}
            aria-label={word(
              language,
              msg`${{ done: subtasksDone }}/${subtasks} subtasks of ${{ title: task.descr }}`,
            )}
            aria-expanded={folding.isUnfolded}
            data-in-place="replace"
          >
            {progress}
          </Link>
        ) : (
          subtasks > 0 && (
            <span className={withIcon('subtasks', styles.fact)} title={texts.subtasksDone}>
              {progress}
            </span>
          )
        )}
        {comments > 0 && (
          <span
            className={withIcon('comment', styles.fact)}
            {...image(
              word(language, msg`${plural(comments, { one: '# comment', other: '# comments' })}`),
            )}
          >
            {comments}
          </span>
        )}
        {files > 0 && (
          <span
            className={withIcon('paperclip', styles.fact)}
            {...image(word(language, msg`${plural(files, { one: '# file', other: '# files' })}`))}
          >
            {files}
          </span>
        )}
        {labels.slice(0, LABELS_SHOWN).map((name) => (
          <LabelChip key={name} name={name} />
        ))}
        {labels.length > LABELS_SHOWN && (
          <span data-picks="labels">{`+${labels.length - LABELS_SHOWN}`}</span>
        )}
        {task.start && !completedAt && <StartFact start={task.start} due={due} />}
        {completedAt ? (
          <CompletedFact at={completedAt} hidesDay={hidesDay === 'completed'} />
        ) : (
          due && <DueFact task={task} hidesDay={hidesDay} />
        )}
        {task.duration && (
          <span
            className={withIcon('timer', styles.fact)}
            data-picks="duration"
            title={texts.length}
          >
            {formatDuration(task.duration, language)}
          </span>
        )}
        {due && !completedAt && task.reminder !== null && (
          <span
            className={withIcon('bell', styles.fact)}
            data-picks="reminder"
            {...image(texts.reminder)}
          />
        )}
        {assignee && <Assignee task={task} />}
        {showsProject && <ProjectName pid={task.pid} />}
      </div>
    </>
  );
}

function ProjectName({ pid }: { pid: string }): ReactNode {
  const name = useAppSelector((state) => selectProject(state, pid)?.name);
  return (
    <bdi className={styles.project} data-picks="pid">
      {name}
    </bdi>
  );
}

function ParentName({
  pid,
  tid,
  language,
}: {
  pid: string;
  tid: string;
  language: Language;
}): ReactNode {
  const descr = useAppSelector((state) => selectTask(state, pid, tid)?.descr);
  const title = descr && withoutAddresses(descr);
  return (
    <small className={styles.parent}>
      {title ? (
        <Trans comment="Names the task that a subtask belongs to">
          in <bdi>{title}</bdi>
        </Trans>
      ) : (
        rowLabelsIn(language).subtask
      )}
    </small>
  );
}

/** Once a task has started, its due date says more than its start. */
function StartFact({ start, due }: { start: string; due: string | null }): ReactNode {
  const calendar = useAppSelector(selectCalendar);
  const isDeferred = start > calendar.today;
  if (!isDeferred && due) return null;
  // The due date says it all, so this only dims the row.
  if (start === due) return <span hidden data-deferred />;
  return (
    <time
      className={withIcon('start', styles.fact)}
      dateTime={start}
      data-picks="start"
      data-deferred={isDeferred || undefined}
    >
      {word(calendar.language, describeStart(start, calendar))}
    </time>
  );
}

function describeStart(start: string, calendar: Calendar): Message {
  const distance = daysBetween(calendar.today, start);
  if (distance === 1) return msg`Starts tomorrow`;
  if (distance === 0) return msg`Started today`;
  if (distance === -1) return msg`Started yesterday`;
  const day = formatDay(start, calendar);
  return distance > 0 ? msg`Starts ${day}` : msg`Started ${day}`;
}

function CompletedFact({ at, hidesDay }: { at: string; hidesDay: boolean }): ReactNode {
  const calendar = useAppSelector(selectCalendar);
  const { day, time } = wallAt(Date.parse(at), calendar.zone);
  return (
    <time
      className={withIcon('circleCheck', styles.fact)}
      dateTime={day}
      title={rowLabelsIn(calendar.language).completed}
    >
      {hidesDay ? formatTime(time, calendar) : formatDay(day, calendar)}
    </time>
  );
}
