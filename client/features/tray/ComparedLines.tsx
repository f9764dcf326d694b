import { useLingui } from '@lingui/react/macro';
import type { ReactNode } from 'react';
import type { Merged } from '../../domain/merge/mergeText';
import styles from './Tray.module.css';

/** Shows both sides of each clash, below the line that leads up to it. */
export function ComparedLines({
  merged,
  by,
}: {
  merged: Merged;
  by: string | undefined;
}): ReactNode {
  const { t } = useLingui();
  return (
    <div className={styles.compared} role="group" aria-label={t`Both versions`} tabIndex={0}>
      {merged.map((part, index) => {
        if (typeof part === 'string')
          return (
            typeof merged[index + 1] === 'object' &&
            part.trim() !== '' && <Lines key={index} lines={[part]} />
          );
        return (
          <div key={index}>
            <Lines
              lines={part.mine}
              className={styles.mine}
              whose={t({ message: 'yours', comment: 'Marks the user’s version of a text.' })}
            />
            <Lines
              lines={part.theirs}
              className={styles.theirs}
              whose={by ? t`${by}’s` : t`the other`}
            />
          </div>
        );
      })}
    </div>
  );
}

function Lines({
  lines,
  className,
  whose,
}: {
  lines: string[];
  className?: string;
  whose?: string;
}): ReactNode {
  const { t } = useLingui();
  return (
    <p className={className}>
      {lines.length > 0 ? (
        <bdi>{lines.join('\n')}</bdi>
      ) : (
        <em>{t({ message: 'Removed', context: 'lines of a text' })}</em>
      )}
      {whose && <small>{whose}</small>}
    </p>
  );
}
