import type { ReactNode } from 'react';
import styles from './Icon.module.css';

export type IconName =
  | 'alert'
  | 'archive'
  | 'arrowDown'
  | 'arrowUp'
  | 'bell'
  | 'calendar'
  | 'check'
  | 'chevronDown'
  | 'chevronLeft'
  | 'chevronRight'
  | 'clock'
  | 'close'
  | 'comment'
  | 'copy'
  | 'download'
  | 'filter'
  | 'flag'
  | 'history'
  | 'inbox'
  | 'keyboard'
  | 'listChecks'
  | 'menu'
  | 'more'
  | 'move'
  | 'notes'
  | 'paperclip'
  | 'pencil'
  | 'plus'
  | 'repeat'
  | 'search'
  | 'searchX'
  | 'settings'
  | 'smile'
  | 'subtasks'
  | 'sun'
  | 'tag'
  | 'trash'
  | 'upcoming'
  | 'upload'
  | 'user';

/** Icons are masks in the style sheet. This class draws one before an element's content. */
export function withIcon(name: IconName, className = ''): string {
  return `${styles[name] ?? ''} ${className}`;
}

export function Icon({ name }: { name: IconName }): ReactNode {
  return <span className={withIcon(name, styles.alone)} />;
}
