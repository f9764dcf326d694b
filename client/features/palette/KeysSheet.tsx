import type { ReactNode } from 'react';
import { useAppDispatch } from '../../store/hooks';
import { overlayClosed } from '../../store/screen/overlay';
import { IconButton } from '../../ui/IconButton';
import { SHORTCUTS, type Shortcut } from '../keyboard/shortcuts';
import styles from './Palette.module.css';

const SIGNS: Record<string, string> = { Up: '↑', Down: '↓', Left: '←', Right: '→' };

/** These keys are listed too, although they are handled outside `SHORTCUTS`. */
const OTHERS: Record<string, Omit<Shortcut, 'run'>[]> = {
  'In the week': [
    { keys: ['Alt+ArrowLeft', 'Alt+ArrowRight'], does: 'Change the day' },
    { keys: ['Alt+ArrowUp', 'Alt+ArrowDown'], does: 'Change the time' },
    { keys: ['Alt+Shift+ArrowUp', 'Alt+Shift+ArrowDown'], does: 'Change the length' },
  ],
  'On the timeline': [
    { keys: ['Alt+ArrowLeft', 'Alt+ArrowRight'], does: 'Move a bar, or bring a task in' },
    { keys: ['Alt+Shift+ArrowLeft', 'Alt+Shift+ArrowRight'], does: 'Move the due date' },
    { keys: ['Alt+Shift+ArrowUp', 'Alt+Shift+ArrowDown'], does: 'Move the start' },
  ],
  Anywhere: [
    { keys: ['Ctrl+z', 'Ctrl+Shift+z'], does: 'Undo, redo' },
    { keys: ['Esc'], does: 'Close, or clear the selection' },
  ],
};

export function KeysSheet(): ReactNode {
  const dispatch = useAppDispatch();
  return (
    <div className={styles.sheet}>
      <header>
        <h2>Keyboard shortcuts</h2>
        <IconButton icon="close" label="Close" onClick={() => dispatch(overlayClosed())} />
      </header>
      {Object.keys({ ...SHORTCUTS, ...OTHERS }).map((heading) => (
        <section key={heading}>
          <h3>{heading}</h3>
          <dl>
            {[...(SHORTCUTS[heading] ?? []), ...(OTHERS[heading] ?? [])].map(({ keys, does }) => (
              <div key={does}>
                <dt>{does}</dt>
                <dd>
                  {shortened(keys).map((name) => (
                    <kbd key={name}>{name}</kbd>
                  ))}
                </dd>
              </div>
            ))}
          </dl>
        </section>
      ))}
    </div>
  );
}

function shortened(keys: string[]): string[] {
  if (keys.length > 2 && keys[0]?.startsWith('Alt+')) return ['Alt+arrow'];
  const control = /Mac|iP/.test(navigator.userAgent) ? 'Cmd' : 'Ctrl';
  return keys
    .filter((name) => !/^(Shift\+Arrow|Backspace)/.test(name))
    .map((name) =>
      name.replace(/Arrow(\w+)/, (_, side: string) => SIGNS[side] ?? '').replace('Ctrl', control),
    );
}
