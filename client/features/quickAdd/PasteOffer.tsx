import type { ReactNode } from 'react';
import { countOf } from '../../domain/values/text';
import { Button } from '../../ui/Button';
import styles from './AddTask.module.css';

export function PasteOffer({
  lines,
  onDecline,
}: {
  lines: string[];
  onDecline: () => void;
}): ReactNode {
  return (
    <div className={styles.offer} role="alert">
      {`You pasted ${countOf(lines.length, 'line')}.`}
      <Button primary>{`Add ${countOf(lines.length, 'task')}`}</Button>
      <Button type="button" onClick={onDecline}>
        Keep as one
      </Button>
    </div>
  );
}
