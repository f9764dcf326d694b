import { useLingui } from '@lingui/react/macro';
import type { ReactNode } from 'react';
import { useSearchParams } from 'react-router';
import { PAGE_ROWS } from '../../domain/lists/lists';
import { NOTIFICATIONS_PATH } from '../../domain/paths';
import {
  describeNotification,
  isUnread,
  notificationPath,
  type Notification,
} from '../../domain/people/notifications';
import { useAppDispatch, useAppSelector } from '../../store/hooks';
import { selectUnreadCount } from '../../store/lists/unreadCount';
import { loadNotifications } from '../../store/replica/loading';
import { selectProfile } from '../../store/selectors';
import { selectIsOffline } from '../../store/session/connection';
import { Button } from '../../ui/Button';
import { withIcon, type IconName } from '../../ui/Icon';
import { Log } from '../../ui/Log';
import { Page } from '../../ui/Page';
import { CommandForm } from '../forms/CommandForm';
import { Ago } from '../history/Ago';
import { PageTitle } from '../navigation/PageTitle';
import { useOnChange } from '../navigation/useOnChange';
import { startIn } from './loader';
import styles from './Notifications.module.css';

const ICONS: Record<Notification['kind'], IconName> = {
  unblocked: 'unlock',
  assigned: 'user',
  mentioned: 'comment',
  commented: 'comment',
  shared: 'listChecks',
  reminder: 'bell',
};

export function NotificationsPage(): ReactNode {
  const { t } = useLingui();
  const dispatch = useAppDispatch();
  const before = startIn(useSearchParams()[0]);
  const held = useAppSelector(({ history }) => history.notifications);
  const latest = useAppSelector(({ history }) => history.unread[0]);
  const hasUnread = useAppSelector(selectUnreadCount) > 0;
  const isOffline = useAppSelector(selectIsOffline);
  useOnChange([latest, isOffline], () => void dispatch(loadNotifications(before)));

  const items = held?.before === before ? held.items : [];
  const last = items.length > PAGE_ROWS ? items[PAGE_ROWS - 1] : undefined;
  const markAll = hasUnread && (
    <CommandForm command="notification/read" args={{ upTo: latest }}>
      <Button>{t`Mark all read`}</Button>
    </CommandForm>
  );
  return (
    <Page heading={t`Notifications`} actions={markAll}>
      <PageTitle>{t`Notifications`}</PageTitle>
      <Log
        label={t`Notifications`}
        older={last && `${NOTIFICATIONS_PATH}?before=${last.id}`}
        note={
          isOffline
            ? t`Notifications are fetched when you are back online.`
            : items.length === 0 &&
              t`Nothing yet. Set a reminder on a task with a date, or share a project, and news will come here.`
        }
      >
        {items.slice(0, PAGE_ROWS).map((item) => (
          <Item key={item.id} item={item} />
        ))}
      </Log>
    </Page>
  );
}

/** A notification is one button, which marks it as read and goes to its subject. */
function Item({ item }: { item: Notification }): ReactNode {
  const { t } = useLingui();
  const isNew = useAppSelector((state) => isUnread(selectProfile(state), item.id));
  return (
    <li>
      <CommandForm command="notification/read" args={{ id: item.id }} next={notificationPath(item)}>
        <button
          className={withIcon(ICONS[item.kind], styles.item)}
          data-unread={isNew || undefined}
        >
          <span className={styles.text}>
            <bdi>{t(describeNotification(item))}</bdi>{' '}
            {item.excerpt && <small dir="auto">{item.excerpt}</small>}
          </span>{' '}
          <Ago at={item.at} />{' '}
          {isNew && <span className={styles.dot} role="img" aria-label={t`Unread`} />}
        </button>
      </CommandForm>
    </li>
  );
}
