import { memo, useEffect, useRef, type ComponentProps, type NamedExoticComponent } from 'react';
import { useAppSelector } from '../../store/hooks';
import { selectTask } from '../../store/view';
import { IconButton, IconLink } from '../../ui/IconButton';
import { Link } from '../../ui/Link';
import { useCanEdit } from '../sharing/useCanEdit';
import { hrefOf, toggled, type Address } from '../views/address';
import { RenameInRow } from './RenameInRow';
import { TaskCheckbox } from './TaskCheckbox';
import { TaskFacts } from './TaskFacts';
import styles from './TaskRow.module.css';

export type Look = 'row' | 'card' | 'subtask';

interface Props extends ComponentProps<'li'> {
  pid: string;
  tid: string;
  depth: number;
  address: Address;
  look: Look;
  isOpen: boolean;
  /** Undefined where subtasks cannot be shown under their parent. */
  isUnfolded: boolean | undefined;
  /** The task in the pane, which stays open when this one is folded. */
  paneTid: string | undefined;
  showsProject: boolean;
  hidesDay: boolean | undefined;
  /** Given while the title is being edited: where to go when that ends. */
  returnPath: string | undefined;
}

/** Subscribes to its own task, so that a change to one renders one row. */
export const TaskRow: NamedExoticComponent<Props> = memo(function TaskRow(props: Props) {
  const {
    pid,
    tid,
    depth,
    address,
    look,
    isOpen,
    isUnfolded,
    paneTid,
    showsProject,
    hidesDay,
    returnPath,
    ...item
  } = props;
  const task = useAppSelector((state) => selectTask(state, pid, tid));
  const canEdit = useCanEdit(pid);
  const isSelected = useAppSelector((state) => state.selection.includes(tid));
  const title = useFocusWhenLeft(isOpen || returnPath !== undefined);
  if (!task) return null;

  const option = look === 'subtask' ? 'fold' : 'unfold';
  const folding =
    task.subtasks > 0 && isUnfolded !== undefined
      ? {
          isUnfolded,
          href: hrefOf(address, { [option]: toggled(address.options[option], tid) }, paneTid),
        }
      : undefined;

  return (
    <li
      {...item}
      className={styles[look]}
      data-task={tid}
      data-depth={depth || undefined}
      data-selected={isSelected || undefined}
      aria-current={isOpen || undefined}
    >
      {returnPath && canEdit ? (
        <RenameInRow task={task} returnPath={returnPath} />
      ) : (
        <form method="post">
          <input type="hidden" name="tid" value={tid} />
          <TaskCheckbox task={task} canEdit={canEdit} />
          <Link
            ref={title}
            className={styles.title}
            href={hrefOf(address, {}, tid)}
            aria-description={isSelected ? 'Selected' : undefined}
            data-in-place=""
          >
            <bdi>{task.descr}</bdi>
          </Link>
          {look === 'row' && canEdit && (
            <>
              <IconLink
                icon="pencil"
                label={`Rename ${task.descr}`}
                href={hrefOf({ ...address, base: '' }, { rename: tid })}
                data-in-place="replace"
              />
              <IconButton
                icon="trash"
                label={`Delete ${task.descr}`}
                name="_command"
                value="task/delete"
              />
            </>
          )}
          <TaskFacts
            task={task}
            folding={folding}
            showsProject={showsProject}
            hidesDay={hidesDay}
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
