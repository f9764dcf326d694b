import { msg } from '@lingui/core/macro';
import { useLingui } from '@lingui/react/macro';
import type { ReactNode } from 'react';
import type { Message } from '../../domain/messages/i18n';
import { useAppDispatch } from '../../store/hooks';
import { overlayClosed } from '../../store/screen/overlay';
import { IconButton } from '../../ui/IconButton';
import { SHORTCUTS, type Shortcut } from '../keyboard/shortcuts';
import styles from './Palette.module.css';

const SIGNS: Record<string, string> = { Up: '↑', Down: '↓', Left: '←', Right: '→' };

/** The keys that are added here are handled outside `SHORTCUTS`. */
const SECTIONS: { heading: Message; lines: Omit<Shortcut, 'run'>[] }[] = [
  {
    heading: msg`Anywhere`,
    lines: [
      ...SHORTCUTS.anywhere,
      { keys: ['Ctrl+z', 'Ctrl+Shift+z'], does: msg`Undo, redo` },
      { keys: ['Esc'], does: msg`Close, or clear the selection` },
    ],
  },
  { heading: msg`In a list`, lines: SHORTCUTS.inList },
  { heading: msg`On the current or selected tasks`, lines: SHORTCUTS.onTasks },
  {
    heading: msg`In the week`,
    lines: [
      { keys: ['Alt+ArrowLeft', 'Alt+ArrowRight'], does: msg`Change the day` },
      { keys: ['Alt+ArrowUp', 'Alt+ArrowDown'], does: msg`Change the time` },
      { keys: ['Alt+Shift+ArrowUp', 'Alt+Shift+ArrowDown'], does: msg`Change the length` },
    ],
  },
  {
    heading: msg`On the timeline`,
    lines: [
      { keys: ['Alt+ArrowLeft', 'Alt+ArrowRight'], does: msg`Move a bar, or bring a task in` },
      { keys: ['Alt+Shift+ArrowLeft', 'Alt+Shift+ArrowRight'], does: msg`Move the due date` },
      { keys: ['Alt+Shift+ArrowUp', 'Alt+Shift+ArrowDown'], does: msg`Move the start` },
    ],
  },
];

export function KeysSheet(): ReactNode {
  const { t } = useLingui();
  const dispatch = useAppDispatch();
  return (
    <div className={styles.sheet}>
      <header>
        <h2>{t`Keyboard shortcuts`}</h2>
        <IconButton icon="close" label={t`Close`} onClick={() => dispatch(overlayClosed())} />
      </header>
      {SECTIONS.map(({ heading, lines }) => (
        <section key={heading.id}>
          <h3>{t(heading)}</h3>
          <dl>
            {lines.map(({ keys, does }) => (
              <div key={does.id}>
                <dt>{t(does)}</dt>
                <dd>
                  {(isEveryAltArrow(keys) ? [t`Alt+arrow`] : shortened(keys)).map((name) => (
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

function isEveryAltArrow(keys: string[]): boolean {
  return keys.length > 2 && keys.every((name) => name.startsWith('Alt+'));
}

function shortened(keys: string[]): string[] {
  const control = /Mac|iP/.test(navigator.userAgent) ? 'Cmd' : 'Ctrl';
  return keys
    .filter((name) => !/^(Shift\+Arrow|Backspace)/.test(name))
    .map((name) =>
      name.replace(/Arrow(\w+)/, (_, side: string) => SIGNS[side] ?? '').replace('Ctrl', control),
    );
}
