import type { ReactNode } from 'react';
import type { Picker } from '../../store/screen/overlay';
import { withIcon, type IconName } from '../../ui/Icon';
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
  /** A value with controls of its own is shown above the button, and not in it. */
  list?: ReactNode;
  /** The value is the user's own, so a viewer may change it too. */
  isPersonal?: boolean;
  /** While it has no value, a seldom used field is only a small button with this icon. */
  seldom?: IconName;
  /** With JavaScript, this picker takes the place of the children. */
  picker?: Picker;
  children: ReactNode;
}

/** Shows a value that opens its own editor when it is clicked. */
export function Field(props: Props): ReactNode {
  const { pid, name, blank, value, list, isPersonal, seldom, picker, children } = props;
  const hasPicker = useIsHydrated() && picker !== undefined;
  if (!useCanEdit(pid) && !isPersonal) {
    return (
      (value || list) && (
        <>
          <dt>{name}</dt>
          <dd className={list ? undefined : styles.value}>{list || value}</dd>
        </>
      )
    );
  }
  const isFolded = seldom !== undefined && !value && !list;
  return (
    <>
      <dt hidden={isFolded}>{name}</dt>
      <dd className={isFolded ? styles.folded : undefined}>
        {list}
        <Popover
          data-align="start"
          isReplaced={hasPicker}
          opener={(opening) => (
            <button
              className={
                value ? styles.value : isFolded ? withIcon(seldom, styles.blank) : styles.blank
              }
              title={name}
              data-picks={hasPicker ? picker : undefined}
              {...opening}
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
