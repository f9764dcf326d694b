import {
  useImperativeHandle,
  useLayoutEffect,
  useRef,
  type ComponentProps,
  type ReactNode,
} from 'react';

interface Props extends Omit<ComponentProps<'dialog'>, 'onClose'> {
  label: string;
  /** Escape and a click outside call this, and the caller then stops rendering the dialog. */
  onClose: () => void;
}

/** The browser keeps the focus inside a modal dialog, and hands it back on closing. */
export function Dialog({ label, onClose, ref, ...props }: Props): ReactNode {
  const dialog = useRef<HTMLDialogElement>(null);
  const isPressedOutside = useRef(false);
  useImperativeHandle(ref, () => dialog.current as HTMLDialogElement, []);
  useLayoutEffect(() => {
    const element = dialog.current;
    const opener = document.activeElement as HTMLInputElement | null;
    const { selectionStart = null, selectionEnd = null } = opener ?? {};
    element?.showModal();
    return () => {
      element?.close();
      // Chrome gives a text box its focus back without a caret, and the box then drops every key.
      if (selectionStart !== null && opener === document.activeElement)
        opener?.setSelectionRange(selectionStart, selectionEnd);
    };
  }, []);

  return (
    <dialog
      ref={dialog}
      aria-label={label}
      onCancel={({ target }) => target === dialog.current && onClose()}
      // A press that selects text inside may end outside, and must not close the dialog.
      onPointerDown={({ target }) => (isPressedOutside.current = target === dialog.current)}
      onClick={({ target }) => target === dialog.current && isPressedOutside.current && onClose()}
      onContextMenu={(event) => {
        if (event.target !== dialog.current) return;
        event.preventDefault();
        if (isPressedOutside.current) onClose();
      }}
      {...props}
    />
  );
}
