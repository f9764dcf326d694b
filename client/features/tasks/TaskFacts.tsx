import type { ReactNode } from 'react';
import { formatDay, formatDuration, formatTime } from '../../domain/dates/wording';
import { wallAt } from '../../domain/dates/zones';
import type { Task } from '../../domain/rows';
import { withoutAddresses } from '../../domain/values/links';
import { capitalized, countOf } from '../../domain/values/text';
import { useAppSelector } from '../../store/hooks';
import { selectCalendar, selectLanguage, selectProject, selectTask } from '../../store/selectors';
import { withIcon } from '../../ui/Icon';
import { Link } from '../../ui/Link';
import { Assignee } from '../sharing/Assignee';
import { DueFact, type HiddenDay } from './DueFact';
import { LabelChip } from './LabelChip';
import styles from './TaskFacts.module.css';

interface Props {
  task: Task;
  folding: { isUnfolded: boolean; href: string } | undefined;
  showsProject: boolean;
  /** The task is shown apart from its parent, if it has one. */
  showsParent: boolean;
  hidesDay: HiddenDay;
}

const LABELS_SHOWN = 3;

/** A click on a fact with `data-picks` opens that picker. */
export function TaskFacts({
  task,
  folding,
  showsProject,
  showsParent,
  hidesDay,
}: Props): ReactNode {
  const language = useAppSelector(selectLanguage);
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
  const progress = `${subtasksDone}/${subtasks}`;
  const image = (label: string) => ({ role: 'img', 'aria-label': label, title: label });

  return (
    <>
      {parent && <ParentName pid={task.pid} tid={parent} />}
      <div className={styles.facts}>
        {task.openBlockers > 0 && !completedAt && (
          <span className={withIcon('lock', styles.fact)} data-picks="blockedBy">
            Blocked
          </span>
        )}
        {priority && (
          <span
            className={withIcon('flag', styles.flag)}
            data-priority={priority}
            data-picks="priority"
            {...image(`${capitalized(priority)} priority`)}
          />
        )}
        {notes && <span className={withIcon('notes', styles.fact)} {...image('Has notes')} />}
        {folding ? (
          <Link
            className={withIcon(folding.isUnfolded ? 'chevronDown' : 'subtasks', styles.fold)}
            href={folding.href}
            aria-label={`${progress} subtasks of ${task.descr}`}
            aria-expanded={folding.isUnfolded}
            data-in-place="replace"
          >
            {progress}
          </Link>
        ) : (
          subtasks > 0 && (
            <span className={withIcon('subtasks', styles.fact)} title="Subtasks completed">
              {progress}
            </span>
          )
        )}
        {comments > 0 && (
          <span
            className={withIcon('comment', styles.fact)}
            {...image(countOf(comments, 'comment'))}
          >
            {comments}
          </span>
        )}
        {files > 0 && (
          <span className={withIcon('paperclip', styles.fact)} {...image(countOf(files, 'file'))}>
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
          <span className={withIcon('timer', styles.fact)} data-picks="duration" title="Length">
            {formatDuration(task.duration, language)}
          </span>
        )}
        {due && !completedAt && task.reminder !== null && (
          <span
            className={withIcon('bell', styles.fact)}
            data-picks="reminder"
            {...image('Has a reminder')}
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

function ParentName({ pid, tid }: { pid: string; tid: string }): ReactNode {
  const title = useAppSelector((state) => selectTask(state, pid, tid)?.descr);
  return (
    <small className={styles.parent}>
      {title ? (
        <>
          in <bdi>{withoutAddresses(title)}</bdi>
        </>
      ) : (
        'Subtask'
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
  const day = formatDay(start, calendar).replace(/^(To|Yes)/, (first) => first.toLowerCase());
  const text = `${isDeferred ? 'Starts' : 'Started'} ${day}`;
  return (
    <time
      className={withIcon('start', styles.fact)}
      dateTime={start}
      data-picks="start"
      data-deferred={isDeferred || undefined}
    >
      {text}
    </time>
  );
}

function CompletedFact({ at, hidesDay }: { at: string; hidesDay: boolean }): ReactNode {
  const calendar = useAppSelector(selectCalendar);
  const { day, time } = wallAt(Date.parse(at), calendar.zone);
  return (
    <time className={withIcon('circleCheck', styles.fact)} dateTime={day} title="Completed">
      {hidesDay ? formatTime(time, calendar) : formatDay(day, calendar)}
    </time>
  );
}
