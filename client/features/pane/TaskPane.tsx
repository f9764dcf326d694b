import { useLingui } from '@lingui/react/macro';
import { useEffect, useRef, type KeyboardEvent, type ReactNode } from 'react';
import { useNavigate, useParams } from 'react-router';
import { SELECTED_ROW } from '../../dom/dataAttributes';
import type { Task } from '../../domain/rows';
import { withoutAddresses } from '../../domain/values/links';
import { useAppDispatch, useAppSelector } from '../../store/hooks';
import { loadTask, selectHoldsTask } from '../../store/replica/loading';
import { selectTask } from '../../store/selectors';
import { selectIsOffline } from '../../store/session/connection';
import { IconButton, IconLink } from '../../ui/IconButton';
import { Attachments } from '../attachments/Attachments';
import { useTakingFiles } from '../attachments/useTakingFiles';
import { Activity } from '../comments/Activity';
import { Reactions } from '../comments/Reactions';
import { CommandForm } from '../forms/CommandForm';
import { SeenField } from '../forms/SeenField';
import { useCanEdit } from '../forms/useCanEdit';
import { PageTitle } from '../navigation/PageTitle';
import { useOnChange } from '../navigation/useOnChange';
import { TaskCheckbox } from '../tasks/TaskCheckbox';
import { commentsBeforeIn, hrefOf } from '../views/address';
import { useAddress } from '../views/useAddress';
import { Breadcrumbs } from './Breadcrumbs';
import { MoveTo } from './MoveTo';
import { Notes } from './Notes';
import { PaneFields } from './PaneFields';
import { Subtasks } from './Subtasks';
import styles from './TaskPane.module.css';
import { TaskTitle } from './TaskTitle';
import { TitleLinks } from './TitleLinks';
import { useCloseWhenDeleted } from './useCloseWhenDeleted';

export function TaskPane(): ReactNode {
  const { t } = useLingui();
  const { tid = '' } = useParams();
  const navigate = useNavigate();
  const address = useAddress();
  const listPath = hrefOf(address, { fold: undefined, comments: undefined });
  // A task that moves to another project stays open, beside the list that the user is in.
  const task = useAppSelector((state) => selectTask(state, undefined, tid));
  const canEdit = useCanEdit(task?.pid ?? '');
  const isClosing = useCloseWhenDeleted(task, tid, listPath);

  // The task may have been dropped with an outdated copy, or never been stored for use offline.
  const dispatch = useAppDispatch();
  const isOffline = useAppSelector(selectIsOffline);
  const commentsBefore = commentsBeforeIn(address.options, tid);
  const isWhole = useAppSelector((state) => selectHoldsTask(state, tid, commentsBefore));
  useOnChange([isWhole, isOffline], () => void dispatch(loadTask(tid, commentsBefore)));
  const takingFiles = useTakingFiles(canEdit ? task : undefined);

  const pane = useRef<HTMLElement>(null);
  useEffect(() => {
    // Someone who began to type before the page was hydrated keeps the focus.
    if (!document.activeElement?.matches('input, textarea'))
      pane.current?.focus({ preventScroll: true });
  }, [tid]);

  const closeOnEscape = ({ key, target, defaultPrevented }: KeyboardEvent) => {
    if (
      key !== 'Escape' ||
      defaultPrevented ||
      document.querySelector(`:popover-open, ${SELECTED_ROW}`)
    )
      return;
    // The first Escape only leaves a text field, which saves it.
    if ((target as Element).matches('input, textarea'))
      pane.current?.focus({ preventScroll: true });
    else void navigate(listPath, { preventScrollReset: true });
  };

  return (
    <section
      ref={pane}
      className={styles.pane}
      aria-label={t`Task`}
      tabIndex={-1}
      data-pane={tid}
      onKeyDown={closeOnEscape}
      {...takingFiles}
    >
      {!isClosing && (
        <PageTitle>{task ? withoutAddresses(task.descr) : t`Task not found`}</PageTitle>
      )}
      <div className={styles.top}>
        {task && <Breadcrumbs task={task} />}
        {task && canEdit && (
          <>
            <MoveTo key={tid} task={task} />
            <CommandForm
              command="task/duplicate"
              args={{ tid }}
              next={hrefOf(address, {}, ':copy')}
              data-in-place=""
            >
              <IconButton icon="copy" label={t`Duplicate, without comments or reminder`} />
            </CommandForm>
            <CommandForm
              command="task/delete"
              args={{ tid }}
              next={listPath}
              data-in-place="replace"
            >
              <IconButton icon="trash" label={t`Delete task`} />
            </CommandForm>
          </>
        )}
        <IconLink
          icon="close"
          label={t`Close task`}
          data-closes-pane
          href={listPath}
          data-in-place=""
        />
      </div>
      {task ? (
        <TaskDetails key={tid} task={task} canEdit={canEdit} />
      ) : (
        !isClosing && <TaskNotFound isOffline={isOffline} />
      )}
    </section>
  );
}

function TaskDetails({ task, canEdit }: { task: Task; canEdit: boolean }): ReactNode {
  return (
    <>
      <div className={styles.heading}>
        <form method="post">
          <input type="hidden" name="tid" value={task.tid} />
          <SeenField tid={task.tid} />
          <TaskCheckbox task={task} canEdit={canEdit} />
        </form>
        {canEdit ? (
          <TaskTitle task={task} />
        ) : (
          <div className={styles.title}>
            <h2 dir="auto">{task.descr}</h2>
          </div>
        )}
      </div>
      <TitleLinks title={task.descr} />
      <PaneFields task={task} />
      <Notes task={task} canEdit={canEdit} />
      <Reactions tid={task.tid} pid={task.pid} reactions={task.reactions} />
      <Subtasks task={task} />
      <Attachments task={task} canEdit={canEdit} />
      <Activity task={task} canEdit={canEdit} />
    </>
  );
}

function TaskNotFound({ isOffline }: { isOffline: boolean }): ReactNode {
  const { t } = useLingui();
  return (
    <div className={styles.missing}>
      <h2>{t`Task not found`}</h2>
      <p>
        {isOffline
          ? t`It is not on this device. It may appear when you are back online.`
          : t`It may have been deleted, or moved to a project that you cannot see.`}
      </p>
    </div>
  );
}
