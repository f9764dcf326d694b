import { plural } from '@lingui/core/macro';
import { useLingui } from '@lingui/react/macro';
import type { ReactNode } from 'react';
import { Button } from '../../ui/Button';
import styles from './AddTask.module.css';

export function PasteOffer({
  lines,
  onDecline,
}: {
  lines: string[];
  onDecline: () => void;
}): ReactNode {
  const { t } = useLingui();
  const count = lines.length;
  return (
    <div className={styles.offer} role="alert">
      {t`${plural(count, { one: 'You pasted # line.', other: 'You pasted # lines.' })}`}
      <Button primary>{t`${plural(count, { one: 'Add # task', other: 'Add # tasks' })}`}</Button>
      <Button type="button" onClick={onDecline}>
        {t`Keep as one`}
      </Button>
    </div>
  );
}
