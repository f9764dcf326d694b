import { useLingui } from '@lingui/react/macro';
import { useEffect, useState, useSyncExternalStore, type ReactNode } from 'react';
import { PANE, selectorFor } from '../../dom/dataAttributes';
import type { Message } from '../../domain/messages/i18n';
import { withoutAddresses } from '../../domain/values/links';
import { reverseLast } from '../../store/changes/commands';
import { toastExpired, type UndoStack } from '../../store/changes/undoStack';
import { useAppDispatch, useAppSelector } from '../../store/hooks';
import styles from './Toast.module.css';

const SHOWN_MS = 6_000;

/** Says what the last gesture did, and offers to reverse it. It stays while hovered or focused. */
export function Toast(): ReactNode {
  const toast = useAppSelector((state) => state.undoStack.toast);
  return (
    <div className={styles.place} aria-live="polite" data-screen-only>
      {toast && <Message {...toast} />}
    </div>
  );
}

function Message({ gesture, offer }: NonNullable<UndoStack['toast']>): ReactNode {
  const { t } = useLingui();
  const dispatch = useAppDispatch();
  const isTyping = useSyncExternalStore(onFocusChange, isTypingNow);
  const [isHeld, setIsHeld] = useState(false);
  useEffect(() => {
    const timer = isHeld ? undefined : setTimeout(() => dispatch(toastExpired()), SHOWN_MS);
    return () => clearTimeout(timer);
  }, [dispatch, gesture, isHeld]);

  return (
    <div
      className={styles.toast}
      data-typing={isTyping || undefined}
      onPointerEnter={() => setIsHeld(true)}
      onPointerLeave={() => setIsHeld(false)}
      onFocus={({ target }) => setIsHeld(target.matches(':focus-visible'))}
      onBlur={() => setIsHeld(false)}
    >
      <span>
        {withoutAddresses(
          offer === 'redo' ? t`Undone: ${{ change: gesture.label }}` : gesture.label,
        )}
      </span>
      <button onClick={() => dispatch(reverseLast(offer))}>
        {offer === 'undo' ? t`Undo` : t`Redo`}
      </button>
    </div>
  );
}

function isTypingNow(): boolean {
  return (
    document.activeElement?.matches(
      `${selectorFor('data-open')} input, ${selectorFor('data-adds', 'inline')}, ${PANE} textarea`,
    ) ?? false
  );
}

function onFocusChange(listener: () => void): () => void {
  const listening = new AbortController();
  for (const type of ['focusin', 'focusout'])
    addEventListener(type, listener, { signal: listening.signal });
  return () => listening.abort();
}
