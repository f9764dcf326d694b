import { msg } from '@lingui/core/macro';
import { useLingui } from '@lingui/react/macro';
import type { ReactNode } from 'react';
import { useAppSelector } from '../../store/hooks';
import styles from './Transfer.module.css';

const STEPS = {
  uploading: [msg`Uploading`, msg`Uploading…`],
  reading: [msg`Reading the file`, msg`Reading the file…`],
  importing: [msg`Importing`, msg`Importing…`],
} as const;

export function Progress(): ReactNode {
  const { t } = useLingui();
  const step = useAppSelector(({ imports }) => imports.step);
  if (!step) return null;
  const [label, text] = STEPS[step.name];
  return (
    <p className={styles.progress}>
      <progress value={step.progress} aria-label={t(label)} />
      {t(text)}
    </p>
  );
}
