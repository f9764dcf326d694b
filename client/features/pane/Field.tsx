import type { ReactNode } from 'react';
import type { Picker } from '../../store/screen/overlay';
import { Popover } from '../../ui/Popover';
import { useCanEdit } from '../forms/useCanEdit';
import { useIsHydrated } from '../navigation/useIsHydrated';
import styles from './TaskPane.module.css';

interface Props {
  pid: string;
  name: string;
  /** This text is shown when there is no value. */
  blank: string;
  value: ReactNode;
  /** The value is the user's own, so a viewer may change it too. */
  isPersonal?: boolean;
  /** With JavaScript, this picker takes the place of the children. */
  picker?: Picker;
  children: ReactNode;
}

/** Shows a value that opens its own editor when it is clicked. */
export function Field({ pid, name, blank, value, isPersonal, picker, children }: Props): ReactNode {
  const hasPicker = useIsHydrated() && picker !== undefined;
  if (!useCanEdit(pid) && !isPersonal) {
    return (
      value && (
        <>
          <dt>{name}</dt>
          <dd className={styles.value}>{value}</dd>
        </>
      )
    );
  }
  return (
    <>
      <dt>{name}</dt>
      <dd>
        <Popover
          data-align="start"
          isReplaced={hasPicker}
          opener={(props) => (
            <button
              className={value ? styles.value : styles.blank}
              title={name}
              data-picks={hasPicker ? picker : undefined}
              {...props}
            >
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
