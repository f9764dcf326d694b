import { useState, type ComponentProps, type DragEvent } from 'react';
import type { Task } from '../../domain/rows';
import { attachFiles } from '../../store/files/attachFiles';
import { useAppDispatch } from '../../store/hooks';

type Props = ComponentProps<'section'> & { 'data-taking-files'?: '' };

/** Returns props that attach to the task any files dropped on an element, or pasted into it. */
export function useTakingFiles(task: Task | undefined): Props {
  const dispatch = useAppDispatch();
  const [isOver, setIsOver] = useState(false);
  if (!task) return {};

  const holdsFiles = (event: DragEvent) => event.dataTransfer.types.includes('Files');
  return {
    'data-taking-files': isOver ? '' : undefined,
    onDragOver(event) {
      if (!holdsFiles(event)) return;
      event.preventDefault();
      setIsOver(true);
    },
    onDragLeave: () => setIsOver(false),
    onDrop(event) {
      if (!holdsFiles(event)) return;
      event.preventDefault();
      setIsOver(false);
      void dispatch(attachFiles(task, [...event.dataTransfer.files]));
    },
    onPaste(event) {
      const { files, types } = event.clipboardData;
      // A spreadsheet copies cells as both text and a picture. In a field, the text is meant.
      const isText =
        types.includes('text/html') &&
        types.includes('text/plain') &&
        (event.target as Element).matches('input, textarea');
      if (files.length === 0 || isText) return;
      event.preventDefault();
      void dispatch(attachFiles(task, [...files]));
    },
  };
}
