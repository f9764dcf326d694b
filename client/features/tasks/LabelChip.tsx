import type { ReactNode } from 'react';
import { colorOfLabel } from '../../domain/people/profile';
import { useAppSelector } from '../../store/hooks';
import { selectProfile } from '../../store/selectors';
import styles from './TaskFacts.module.css';

export function LabelChip({ name }: { name: string }): ReactNode {
  const color = useAppSelector((state) => colorOfLabel(selectProfile(state), name));
  return (
    <bdi className={styles.label} data-color={color} data-picks="labels">
      {name}
    </bdi>
  );
}
