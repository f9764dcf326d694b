import { useEffect } from 'react';
import { useLocation } from 'react-router';

/** The editor of a filter is an overlay, whose early keys `listenForKeys` keeps. */
const findEditorIn = (search: string) =>
  /[?&](rename|edit(?!=filter)|comment|add)=[^&]*/.exec(search)?.[0].slice(1);

/**
 * An editor that the address opens is drawn a few frames after the address has changed. The keys of
 * those frames are its text, and must not run as shortcuts.
 */
export function useTypeAhead(): void {
  const drawn = findEditorIn(useLocation().search);
  // Until effects have run, a new editor does not hear from the store, and would drop its keys too.
  useEffect(() => {
    let typed = '';
    function keepKey(event: KeyboardEvent) {
      const { key, ctrlKey, metaKey, isComposing } = event;
      if ((findEditorIn(location.search) ?? drawn) === drawn) return;
      if (ctrlKey || metaKey || isComposing || key === 'Escape' || key === 'Tab') return;
      event.preventDefault();
      event.stopPropagation();
      if (key === 'Backspace') typed = typed.replace(/.$/su, '');
      else if (key === 'Enter') typed += '\n';
      else if (/^.$/u.test(key)) typed += key;
    }
    addEventListener('keydown', keepKey, true);
    return () => {
      removeEventListener('keydown', keepKey, true);
      if (typed) queueMicrotask(() => typeIntoFocusedBox(typed));
    };
  }, [drawn]);
}

function typeIntoFocusedBox(typed: string): void {
  const box = document.activeElement;
  if (!(box instanceof HTMLInputElement || box instanceof HTMLTextAreaElement)) return;
  const isOneLine = box instanceof HTMLInputElement;
  const text = isOneLine ? typed.replaceAll('\n', '') : typed;
  box.setRangeText(text, box.selectionStart ?? 0, box.selectionEnd ?? 0, 'end');
  box.dispatchEvent(new InputEvent('input', { bubbles: true }));
  if (isOneLine && typed.endsWith('\n')) box.form?.requestSubmit();
}
