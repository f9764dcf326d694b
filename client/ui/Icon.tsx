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
  | 'circleCheck'
  | 'clock'
  | 'close'
  | 'comment'
  | 'copy'
  | 'download'
  | 'enter'
  | 'filter'
  | 'flag'
  | 'flagOff'
  | 'folder'
  | 'folderOpen'
  | 'globe'
  | 'history'
  | 'inbox'
  | 'keyboard'
  | 'link'
  | 'listChecks'
  | 'lock'
  | 'logbook'
  | 'menu'
  | 'more'
  | 'move'
  | 'nextWeek'
  | 'none'
  | 'notes'
  | 'open'
  | 'paperclip'
  | 'pencil'
  | 'plus'
  | 'repeat'
  | 'schedule'
  | 'search'
  | 'searchX'
  | 'settings'
  | 'sliders'
  | 'smile'
  | 'start'
  | 'subtasks'
  | 'sun'
  | 'sunrise'
  | 'tag'
  | 'timer'
  | 'trash'
  | 'unlock'
  | 'upcoming'
  | 'upload'
  | 'user'
  | 'weekend';

/** Icons are masks in the style sheet. This class draws one before an element's content. */
export function withIcon(name: IconName, className = ''): string {
  return `${styles[name] ?? ''} ${className}`;
}

export function Icon({ name }: { name: IconName }): ReactNode {
  return <span className={withIcon(name, styles.alone)} />;
}
