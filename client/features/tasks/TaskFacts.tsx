import type { ReactNode } from 'react';
import type { Task } from '../../domain/rows';
import { capitalized, countOf } from '../../domain/values/text';
import { useAppSelector } from '../../store/hooks';
import { selectProject } from '../../store/selectors';
import { withIcon } from '../../ui/Icon';
import { Link } from '../../ui/Link';
import { Assignee } from '../sharing/Assignee';
import { DueFact } from './DueFact';
import { LabelChip } from './LabelChip';
import styles from './TaskFacts.module.css';

interface Props {
  task: Task;
  folding: { isUnfolded: boolean; href: string } | undefined;
  showsProject: boolean;
  hidesDay: boolean | undefined;
}

const LABELS_SHOWN = 3;

export function TaskFacts({ task, folding, showsProject, hidesDay }: Props): ReactNode {
  const { priority, subtasks, subtasksDone, notes, labels, due, assignee, comments } = task;
  const files = task.attachments.length;
  if (
    ![priority, subtasks, notes, due, assignee, comments, files, showsProject, labels.length].some(
      Boolean,
    )
  )
    return null;
  const progress = `${subtasksDone}/${subtasks}`;
  const image = (label: string) => ({ role: 'img', 'aria-label': label, title: label });

  return (
    <div className={styles.facts}>
      {priority && (
        <span
          className={withIcon('flag', styles.flag)}
          data-priority={priority}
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
        <span className={withIcon('comment', styles.fact)} {...image(countOf(comments, 'comment'))}>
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
      {labels.length > LABELS_SHOWN && <span>{`+${labels.length - LABELS_SHOWN}`}</span>}
      {due && <DueFact task={task} hidesDay={hidesDay} />}
      {assignee && <Assignee task={task} />}
      {showsProject && <ProjectName pid={task.pid} />}
    </div>
  );
}

function ProjectName({ pid }: { pid: string }): ReactNode {
  const name = useAppSelector((state) => selectProject(state, pid)?.name);
  return <bdi className={styles.project}>{name}</bdi>;
}
