import type { ReactNode } from 'react';
import { useSearchParams } from 'react-router';
import { refusalDismissed, type RefusalNotice } from '../../store/changes/refusals';
import { useAppDispatch, useAppSelector } from '../../store/hooks';
import { selectOnlyInMemory } from '../../store/session/deviceStorage';
import { Icon } from '../../ui/Icon';
import { IconButton } from '../../ui/IconButton';
import { Link } from '../../ui/Link';
import styles from './Notices.module.css';

export function Notices(): ReactNode {
  const notices = useAppSelector((state) => state.refusals);
  const isAtRisk = useAppSelector(
    (state) =>
      state.storage.isFailing && state.connection.trouble !== null && selectOnlyInMemory(state) > 0,
  );
  if (notices.length === 0 && !isAtRisk) return null;
  return (
    <section className={styles.notices} aria-label="Errors">
      {isAtRisk && <StorageWarning />}
      {notices.map((notice) => (
        <NoticeCard key={notice.id} notice={notice} />
      ))}
    </section>
  );
}

/** The warning goes away by itself, once the device or the server has the changes. */
function StorageWarning(): ReactNode {
  return (
    <div className={styles.notice} role="alert">
      <Icon name="alert" />
      <div className={styles.body}>
        <strong>Keep this tab open</strong>
        <p>
          This browser could not store your latest changes. They are lost if the tab closes before
          they are sent.
        </p>
      </div>
    </div>
  );
}

function NoticeCard({ notice }: { notice: RefusalNotice }): ReactNode {
  return (
    <div className={styles.notice} role="alert">
      <Icon name="alert" />
      <div className={styles.body}>
        <strong>{notice.heading}</strong>
        <p>{notice.detail}</p>
        {notice.texts.map((text, index) => (
          <blockquote key={index} className={styles.text} dir="auto" tabIndex={0}>
            {text}
          </blockquote>
        ))}
        {notice.comparePath && (
          <Link className={styles.compare} href={notice.comparePath}>
            Compare both versions
          </Link>
        )}
      </div>
      <Dismiss id={notice.id} />
    </div>
  );
}

/** Without JavaScript this loads the page again, which comes without the notice. */
function Dismiss({ id }: { id: string }): ReactNode {
  const dispatch = useAppDispatch();
  const [query] = useSearchParams();
  return (
    <form
      onSubmit={(event) => {
        event.preventDefault();
        dispatch(refusalDismissed(id));
      }}
    >
      {Array.from(query, ([name, value], index) => (
        <input key={index} type="hidden" name={name} value={value} />
      ))}
      <IconButton icon="close" label="Dismiss" />
    </form>
  );
}
