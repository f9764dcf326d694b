import { plural } from '@lingui/core/macro';
import { useLingui } from '@lingui/react/macro';
import { type ReactNode } from 'react';
import { commentPage, commentPlaceOf, commentsPerPage } from '../../domain/comments/comments';
import { briefHistoryOf } from '../../domain/history/entries';
import { compareText } from '../../domain/lists/order';
import { historyPath } from '../../domain/paths';
import type { Task } from '../../domain/rows';
import { useAppSelector } from '../../store/hooks';
import { liveCommentsIn } from '../../store/replica/commentMap';
import { selectCopy } from '../../store/selectors';
import { selectIsOffline } from '../../store/session/connection';
import { IconLink } from '../../ui/IconButton';
import { Link } from '../../ui/Link';
import { Sentence } from '../history/Sentence';
import { useHistory } from '../history/useHistory';
import { useIsHydrated } from '../navigation/useIsHydrated';
import { GroupHeading } from '../tasks/GroupHeading';
import { commentsBeforeIn, hrefOf } from '../views/address';
import { useAddress } from '../views/useAddress';
import { CommentItem } from './CommentItem';
import styles from './Comments.module.css';
import { Composer } from './Composer';

const ANCHOR = 'activity';

/** Shows the task's comments, with its latest changes between them. */
export function Activity({ task, canEdit }: { task: Task; canEdit: boolean }): ReactNode {
  const { t } = useLingui();
  const { pid, tid } = task;
  const address = useAddress();
  const isOffline = useAppSelector(selectIsOffline);
  const held = liveCommentsIn(
    useAppSelector((state) => selectCopy(state, pid)?.comments),
    tid,
  );
  const before = commentsBeforeIn(address.options, tid);
  const { page: comments, earlier } = commentPage(held, before);
  const hasEarlier = before ? earlier.length > 0 : task.comments > comments.length;
  // A few more comments join those that are shown. Many, or long ones, get pages of their own.
  const isOnePage =
    before === undefined &&
    task.comments <= commentsPerPage('') &&
    comments.length === commentsPerPage(before);
  const earlierPage = isOnePage || !comments[0] ? tid : `${tid}_${commentPlaceOf(comments[0])}`;
  // Without JavaScript a link loads the pane anew, which would open far above the comments.
  const hash = useIsHydrated() ? '' : `#${ANCHOR}`;
  // Each page has an entry in the browser's history, so that Back leads to the next later one.
  const pageLink = (page: string | undefined, text: string) => (
    <Link
      className={styles.earlier}
      href={hrefOf(address, { comments: page }, tid) + hash}
      data-control={ANCHOR}
      data-in-place={page === tid ? 'replace' : ''}
    >
      {text}
    </Link>
  );
  const hidden = task.comments - comments.length;
  const needsNetwork = isOffline && earlier.length === 0;
  const showCounted = needsNetwork
    ? t`Show ${plural(hidden, { one: '# earlier comment', other: '# earlier comments' })}, once you are online`
    : t`Show ${plural(hidden, { one: '# earlier comment', other: '# earlier comments' })}`;
  const showPage = needsNetwork
    ? t`Show earlier comments, once you are online`
    : t`Show earlier comments`;
  const { entries } = useHistory(briefHistoryOf(task));

  const items = [
    ...(before ? [] : entries.toReversed()).map((entry) => ({
      at: entry.at,
      item: (
        <li key={entry.id} className={styles.entry}>
          <Sentence entry={entry} namesTask={false} />
        </li>
      ),
    })),
    ...comments.map((comment) => ({
      at: comment.createdAt,
      item: <CommentItem key={comment.cid} pid={pid} comment={comment} />,
    })),
  ].sort((a, b) => compareText(a.at, b.at));

  return (
    <div id={ANCHOR} className={styles.activity}>
      <GroupHeading name={t`Activity`}>
        <span className={styles.history}>
          <IconLink icon="history" label={t`Full history`} href={historyPath(pid, tid)} />
        </span>
      </GroupHeading>
      {hasEarlier && pageLink(earlierPage, isOnePage ? showCounted : showPage)}
      <ul aria-label={t`Activity`} tabIndex={-1} data-control={ANCHOR}>
        {items.map(({ item }) => item)}
      </ul>
      {before
        ? pageLink(undefined, t`Back to the latest comments`)
        : canEdit && <Composer pid={pid} tid={tid} />}
    </div>
  );
}
