import { useLingui } from '@lingui/react/macro';
import type { ReactNode } from 'react';
import { shareProjectPath } from '../../domain/paths';
import type { Project } from '../../domain/rows';
import { useAppSelector } from '../../store/hooks';
import { selectHasAccount } from '../../store/selectors';
import { Avatar } from '../../ui/Avatar';
import { Link } from '../../ui/Link';
import styles from './Sharing.module.css';

const FACES_SHOWN = 3;

export function MembersLink({ project: { pid, members, role } }: { project: Project }): ReactNode {
  const { t } = useLingui();
  if (!useAppSelector(selectHasAccount)) return null;
  const isShared = members.length > 1;
  const more = members.length > FACES_SHOWN && `+${members.length - FACES_SHOWN}`;
  return (
    <Link
      className={styles.members}
      href={shareProjectPath(pid)}
      aria-label={
        isShared
          ? [role === 'viewer' && t`View only`, t`Members`, more].filter(Boolean).join(' ')
          : undefined
      }
    >
      {role === 'viewer' && <span>{t`View only`}</span>}
      {isShared
        ? members.slice(0, FACES_SHOWN).map(({ uid, name }) => <Avatar key={uid} name={name} />)
        : t`Share`}
      {more}
    </Link>
  );
}
