import { useId, type ComponentProps, type ReactNode } from 'react';
import styles from './Popover.module.css';

interface Props extends Omit<ComponentProps<'div'>, 'id'> {
  /** Renders the button that opens it, which must take these props. */
  opener: (props: ComponentProps<'button'>) => ReactNode;
  /** Leaves out the panel, once the button opens a picker instead. The button keeps the focus. */
  isReplaced?: boolean;
}

/** The browser opens, places and closes the popover, so it needs no JavaScript. */
export function Popover({ opener, isReplaced, ...panel }: Props): ReactNode {
  const id = useId();
  return (
    <>
      {opener({
        type: 'button',
        ...(isReplaced ? { 'aria-haspopup': 'dialog' } : { popoverTarget: id }),
      })}
      {!isReplaced && <div id={id} popover="auto" className={styles.popover} {...panel} />}
    </>
  );
}
