import type { ReactNode } from 'react';
import { Icon, withIcon, type IconName } from '../Icon';
import styles from './Choices.module.css';

export interface Choice {
  text: string;
  /** A dot stands for a project or a label. A choice with no icon at all is indented. */
  icon?: IconName | 'dot';
  color?: string;
  priority?: string;
  /** The hint and the key that picks the choice are shown at the end of the line. */
  hint?: string;
  keys?: string;
  /** Marks the value that the field has now. */
  isCurrent?: boolean;
  pick: () => void;
}

export function faceProps({ icon, color, priority }: Choice): Record<string, string | undefined> {
  return {
    className: icon && icon !== 'dot' ? withIcon(icon, styles.choice) : styles[icon ?? 'indented'],
    'data-color': color,
    'data-priority': priority,
  };
}

export function ChoiceFace({ choice, typed = '' }: { choice: Choice; typed?: string }): ReactNode {
  const { text, hint, keys, isCurrent } = choice;
  const length = text.toLowerCase().startsWith(typed.toLowerCase()) ? typed.length : 0;
  return (
    <>
      <bdi>
        {length > 0 && <b>{text.slice(0, length)}</b>}
        {text.slice(length)}
      </bdi>
      {hint && <small>{hint}</small>}
      {isCurrent && <Icon name="check" />}
      {keys && <kbd aria-hidden>{keys}</kbd>}
    </>
  );
}
