import { useLingui } from '@lingui/react/macro';
import type { ReactNode } from 'react';
import { useParams, useSearchParams } from 'react-router';
import type { HistoryEntry } from '../../domain/history/entries';
import { mayRevert } from '../../domain/history/revertible';
import { historyPath, projectPath, taskPath } from '../../domain/paths';
import type { Task } from '../../domain/rows';
import { useAppSelector } from '../../store/hooks';
import { selectCopies, selectProject, selectTask } from '../../store/selectors';
import { selectIsOffline } from '../../store/session/connection';
import { Button, QuietButton } from '../../ui/Button';
import { IconLink } from '../../ui/IconButton';
import { Link } from '../../ui/Link';
import { Log, LogItem } from '../../ui/Log';
import { Page } from '../../ui/Page';
import { AccountForm } from '../account/AccountForm';
import { FeedbackNote } from '../account/FeedbackNote';
import { CommandForm } from '../forms/CommandForm';
import { useCanEdit } from '../forms/useCanEdit';
import { NotFoundPage } from '../navigation/NotFoundPage';
import { PageTitle } from '../navigation/PageTitle';
import styles from './History.module.css';
import { pageAt } from './loader';
import { Sentence } from './Sentence';
import { useHistory } from './useHistory';

export function HistoryPage(): ReactNode {
  const { t } = useLingui();
  const page = pageAt(useParams(), useSearchParams()[0]);
  const { pid, tid } = page;
  const project = useAppSelector((state) => selectProject(state, pid));
  const task = useAppSelector((state) => selectTask(state, pid, tid ?? ''));
  const isOffline = useAppSelector(selectIsOffline);
  const copies = useAppSelector(selectCopies);
  const uid = useAppSelector(({ session }) => session.uid);
  const { entries, next } = useHistory(page);
  if (!project || (tid && !task)) return <NotFoundPage subject={tid ? 'task' : 'project'} />;

  const canRevert = (entry: HistoryEntry) =>
    !isOffline && mayRevert(entry, uid, (each) => copies[each]?.project);
  const back = page.only ? (
    <IconLink icon="close" label={t`Back to the history`} href={historyPath(pid, tid)} />
  ) : (
    <IconLink
      icon="close"
      label={tid ? t`Back to the task` : t`Back to the project`}
      href={tid ? taskPath(pid, tid) : projectPath(pid)}
    />
  );
  return (
    <Page heading={t`History`} text={task?.descr ?? project.name} actions={back}>
      <PageTitle>{t`History`}</PageTitle>
      <FeedbackNote />
      <Log
        label={t`History`}
        older={next && `${historyPath(pid, tid)}?before=${next}`}
        note={
          isOffline
            ? t`The history is brought up to date when you are back online.`
            : entries.length === 0 && t`Changes will be listed here.`
        }
      >
        {entries.map((entry) => (
          <LogItem key={entry.id} data-has-action={canRevert(entry) || undefined}>
            <Sentence entry={entry} namesTask={!tid} />
            {canRevert(entry) && (
              <AccountForm action="revertEntry" values={{ id: entry.id }}>
                <QuietButton icon="history">{t`Take back`}</QuietButton>
              </AccountForm>
            )}
            {task && entry.tid === tid && (
              <EarlierText task={task} entry={entry} isOpen={Boolean(page.only)} />
            )}
          </LogItem>
        ))}
      </Log>
    </Page>
  );
}

/**
 * Offers an earlier title or notes. Bringing them back is an ordinary edit, so it can be undone,
 * and the history keeps what it replaced.
 */
function EarlierText({
  task,
  entry: { id, previous, hasLongNotes },
  isOpen,
}: {
  task: Task;
  entry: HistoryEntry;
  isOpen: boolean;
}): ReactNode {
  const { t } = useLingui();
  const canEdit = useCanEdit(task.pid);
  const restore = (field: 'descr' | 'notes', label: string) =>
    canEdit &&
    previous[field] !== task[field] && (
      <CommandForm command="task/edit" args={{ tid: task.tid, [field]: previous[field] }}>
        <Button>{label}</Button>
      </CommandForm>
    );
  return (
    <>
      {previous.descr && restore('descr', t`Bring back the earlier title`)}
      {hasLongNotes && (
        <Link className={styles.longNotes} href={`${historyPath(task.pid, task.tid)}?entry=${id}`}>
          {t`Show the earlier notes`}
        </Link>
      )}
      {previous.notes && (
        <details open={isOpen}>
          <summary>{t`Earlier notes`}</summary>
          <blockquote dir="auto" tabIndex={0}>
            {previous.notes}
          </blockquote>
          {restore('notes', t`Bring back these notes`)}
        </details>
      )}
    </>
  );
}
