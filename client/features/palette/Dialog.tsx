import { useLayoutEffect, useRef, type ReactNode } from 'react';
import { useAppDispatch } from '../../store/hooks';
import { overlayClosed } from '../../store/screen/overlay';
import styles from './Palette.module.css';

/** The browser keeps the focus inside a modal dialog, and hands it back on closing. */
export function Dialog({ label, children }: { label: string; children: ReactNode }): ReactNode {
  const dispatch = useAppDispatch();
  const dialog = useRef<HTMLDialogElement>(null);
  useLayoutEffect(() => {
    const element = dialog.current;
    element?.showModal();
    return () => element?.close();
  }, []);
  return (
    <dialog
      ref={dialog}
      className={styles.dialog}
      aria-label={label}
      onCancel={() => dispatch(overlayClosed())}
      onClick={({ target }) => target === dialog.current && dispatch(overlayClosed())}
    >
      {children}
    </dialog>
  );
}
