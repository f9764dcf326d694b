import type { ReactNode } from 'react';
import { Popover } from '../../ui/Popover';
import styles from './TaskPane.module.css';

interface Props {
  name: string;
  /** Shown in place of a value. */
  blank: string;
  value: ReactNode;
  children: ReactNode;
}

/** A value that opens its own editor when it is clicked. */
export function Field({ name, blank, value, children }: Props): ReactNode {
  return (
    <>
      <dt>{name}</dt>
      <dd>
        <Popover
          data-align="start"
          opener={(props) => (
            <button className={value ? styles.value : styles.blank} title={name} {...props}>
              {value || blank}
            </button>
          )}
        >
          {children}
        </Popover>
      </dd>
    </>
  );
}
