import { useLingui } from '@lingui/react/macro';
import type { ReactNode } from 'react';
import {
  projectPath,
  PROJECTS_PATH,
  SEARCH_PATH,
  TODAY_PATH,
  UPCOMING_PATH,
} from '../../domain/paths';
import { useAppSelector } from '../../store/hooks';
import { selectUnreadCount } from '../../store/lists/unreadCount';
import { selectInboxId } from '../../store/selectors';
import { withIcon, type IconName } from '../../ui/Icon';
import { Link } from '../../ui/Link';
import { useAddress } from '../views/useAddress';
import styles from './Tabs.module.css';

/** A phone's way between pages. Browse leads to the sidebar, and stands for every other page. */
export function Tabs(): ReactNode {
  const { t } = useLingui();
  const { base } = useAddress();
  const unread = useAppSelector(selectUnreadCount);
  const tabs: [IconName, name: string, href: string][] = [
    ['inbox', t`Inbox`, projectPath(useAppSelector(selectInboxId))],
    ['sun', t`Today`, TODAY_PATH],
    ['upcoming', t`Upcoming`, UPCOMING_PATH],
    ['search', t`Search`, SEARCH_PATH],
  ];
  const isElsewhere = base !== '' && !tabs.some(([, , href]) => href === base);
  return (
    <nav className={styles.tabs} aria-label={t`Tabs`}>
      {tabs.map(([icon, name, href]) => (
        <Link
          key={href}
          className={withIcon(icon)}
          href={href}
          aria-current={href === base ? 'page' : undefined}
        >
          {name}
        </Link>
      ))}
      <Link
        className={withIcon('menu')}
        href={PROJECTS_PATH}
        aria-current={isElsewhere || undefined}
        aria-description={unread > 0 ? t`${unread} unread` : undefined}
      >
        {t`Browse`}
      </Link>
    </nav>
  );
}
