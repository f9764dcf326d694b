import { computePosition, flip, offset, shift } from '@floating-ui/dom';
import { useLingui } from '@lingui/react/macro';
import { useLayoutEffect, useRef, type KeyboardEvent, type ReactNode } from 'react';
import { createPortal } from 'react-dom';
import { Dialog } from '../Dialog';
import { isPhone, isTouchScreen, type Anchor } from './anchor';
import styles from './Panel.module.css';

interface Props {
  label: string;
  /** A phone shows this above the picker, since the sheet may cover what it is about. */
  heading?: string;
  isWide?: boolean;
  /** The user has asked to write, so the text box takes the focus on a touch screen too. */
  isForWriting?: boolean;
  at: Anchor | undefined;
  onClose: () => void;
  children: ReactNode;
}

const MARGIN_PX = 8;

/** Holds a picker or a menu: beside what opened it, or on a phone in a sheet at the bottom. */
export function Panel({
  label,
  heading,
  isWide,
  isForWriting,
  at,
  onClose,
  children,
}: Props): ReactNode {
  const { t } = useLingui();
  const panel = useRef<HTMLDialogElement>(null);
  // It is placed once for each picker, so that it stays put while its list grows and shrinks.
  useLayoutEffect(() => {
    if (!panel.current) return;
    if (at && !isPhone()) void place(panel.current, at);
    // A text box would raise a touch screen's keyboard, which hides the choices.
    const start =
      isTouchScreen() && !isForWriting ? null : panel.current.querySelector<HTMLElement>('input');
    (start ?? panel.current.querySelector<HTMLElement>('[role=menu]') ?? panel.current).focus({
      preventScroll: true,
    });
  }, [at, label, isForWriting]);

  function onKeyDown(event: KeyboardEvent) {
    // Neither the page's shortcuts nor the form that opened the picker may see its keys.
    event.stopPropagation();
    const isTyping = /^\S$/u.test(event.key) && !(event.target instanceof HTMLInputElement);
    if (isTyping) panel.current?.querySelector<HTMLElement>('[role=combobox]')?.focus();
  }

  return createPortal(
    <Dialog
      ref={panel}
      className={styles.panel}
      data-wide={isWide || undefined}
      label={label}
      onClose={onClose}
      onKeyDown={onKeyDown}
      tabIndex={-1}
    >
      <button
        className={styles.handle}
        type="button"
        aria-label={t`Close`}
        onClick={onClose}
        onTouchMove={onClose}
      />
      {heading && (
        <p className={styles.heading} dir="auto">
          {heading}
        </p>
      )}
      {children}
    </Dialog>,
    document.body,
  );
}

async function place(panel: HTMLElement, { x, y, width, height }: Anchor): Promise<void> {
  const align = x + width / 2 > innerWidth / 2 ? 'end' : 'start';
  panel.style.maxHeight = '';
  const spot = await computePosition(
    { getBoundingClientRect: () => new DOMRect(x, y, width, height) },
    panel,
    {
      strategy: 'fixed',
      placement: `bottom-${align}`,
      middleware: [
        offset(4),
        flip({ crossAxis: false, fallbackAxisSideDirection: align === 'end' ? 'start' : 'end' }),
        shift({ crossAxis: true, padding: MARGIN_PX }),
      ],
    },
  );
  Object.assign(panel.style, {
    inset: `${spot.y}px auto auto ${spot.x}px`,
    margin: '0',
    maxHeight: `${innerHeight - spot.y - MARGIN_PX}px`,
  });
}
