import { useEffect, useState } from 'react';
import { useNavigate } from 'react-router';
import type { Task } from '../../domain/rows';
import { useAppSelector } from '../../store/hooks';

/**
 * Closes the pane when the user deletes its task, by whatever means, and tells whether it is closing.
 * After someone else's deletion it stays open, to say what has happened.
 */
export function useCloseWhenDeleted(
  task: Task | undefined,
  tid: string,
  listPath: string,
): boolean {
  const navigate = useNavigate();
  const isDeleting = useAppSelector(({ outbox }) =>
    outbox.some(({ command }) => command.type === 'task/delete'),
  );
  const [seen, setSeen] = useState({ tid: task?.tid, closingTid: '' });
  if (seen.tid !== task?.tid)
    setSeen({ tid: task?.tid, closingTid: seen.tid === tid && isDeleting ? tid : '' });

  const isClosing = seen.closingTid === tid;
  useEffect(() => {
    if (isClosing) void navigate(listPath, { replace: true, preventScrollReset: true });
  }, [isClosing, navigate, listPath]);
  return isClosing;
}
