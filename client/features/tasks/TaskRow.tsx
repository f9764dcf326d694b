import { memo, useEffect, useRef, type NamedExoticComponent } from 'react';
import { taskPath } from '../../domain/paths';
import { useAppSelector } from '../../store/hooks';
import { selectTask } from '../../store/view';
import { IconButton, IconLink } from '../../ui/IconButton';
import { RenameInRow } from './RenameInRow';
import { TaskCheckbox } from './TaskCheckbox';
import styles from './TaskRow.module.css';

interface Props {
  pid: string;
  tid: string;
  /** The list's query string, which links keep. */
  search: string;
  isOpen: boolean;
  /** Given while the title is being edited: where to go when that ends. */
  returnPath: string | undefined;
}

/** Subscribes to its own task, so that a change to one renders one row. */
export const TaskRow: NamedExoticComponent<Props> = memo(function TaskRow({
  pid,
  tid,
  search,
  isOpen,
  returnPath,
}: Props) {
  const task = useAppSelector((state) => selectTask(state, pid, tid));
  const title = useFocusWhenLeft(isOpen || returnPath !== undefined);
  if (!task) return null;

  return (
    <li className={styles.row} aria-current={isOpen || undefined}>
      {returnPath ? (
        <RenameInRow task={task} returnPath={returnPath} />
      ) : (
        <form method="post">
          <input type="hidden" name="tid" value={tid} />
          <TaskCheckbox task={task} />
          <a
            ref={title}
            className={styles.title}
            href={taskPath(pid, tid) + search}
            data-in-place=""
          >
            <bdi>{task.descr}</bdi>
          </a>
          <IconLink
            icon="pencil"
            label={`Rename ${task.descr}`}
            href={`${search ? `${search}&` : '?'}rename=${tid}`}
            data-in-place="replace"
          />
          <IconButton
            icon="trash"
            label={`Delete ${task.descr}`}
            name="_command"
            value="task/delete"
          />
        </form>
      )}
    </li>
  );
});

/** Takes the focus back when the row's pane or editor closes, unless the user has put it elsewhere. */
function useFocusWhenLeft(isActive: boolean) {
  const target = useRef<HTMLAnchorElement>(null);
  const wasActive = useRef(isActive);
  useEffect(() => {
    const isLeft = wasActive.current && !isActive;
    wasActive.current = isActive;
    if (isLeft && document.activeElement === document.body) target.current?.focus();
  }, [isActive]);
  return target;
}
