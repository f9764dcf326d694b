import { useLingui } from '@lingui/react/macro';
import { memo, useState, type NamedExoticComponent } from 'react';
import { isEqual } from '../../domain/commands/changes';
import type { Comment } from '../../domain/rows';
import { useAppSelector } from '../../store/hooks';
import { selectProject } from '../../store/selectors';
import { Avatar } from '../../ui/Avatar';
import { IconButton, IconLink } from '../../ui/IconButton';
import { CommandForm } from '../forms/CommandForm';
import { useCanEdit } from '../forms/useCanEdit';
import { Ago } from '../history/Ago';
import { Markdown } from '../markdown/Markdown';
import { hrefOf } from '../views/address';
import { useAddress } from '../views/useAddress';
import styles from './Comments.module.css';
import { Composer } from './Composer';
import { Reactions } from './Reactions';

interface Props {
  pid: string;
  comment: Comment;
}

export const CommentItem: NamedExoticComponent<Props> = memo(function CommentItem({
  pid,
  comment,
}: Props) {
  const { t } = useLingui();
  const { tid, cid, author, authorName, body, createdAt, editedAt, reactions } = comment;
  const address = useAddress();
  const members = useAppSelector((state) => selectProject(state, pid)?.members, isEqual);
  const isAuthor = useAppSelector((state) => state.session.uid === author);
  const isOwn = useCanEdit(pid) && isAuthor;
  const canReword = isOwn && !comment.isImported;
  const hasDraft = useAppSelector((state) => `comment:${cid}/body` in state.drafts);
  const isAskedFor = address.options.comment === cid;
  // A draft goes when it equals the saved text, but its box must not close under the caret.
  const [isTyping, setIsTyping] = useState(false);
  const isEdited = canReword && (isAskedFor || hasDraft || isTyping);

  return (
    <li className={styles.comment}>
      <span aria-hidden>
        <Avatar name={authorName} />
      </span>
      <div>
        <p className={styles.byline}>
          <bdi>{authorName}</bdi> <Ago at={createdAt} />{' '}
          {editedAt && (
            <small>{t({ message: 'edited', comment: 'Follows the time of a comment' })}</small>
          )}
        </p>
        {isEdited ? (
          <Composer
            pid={pid}
            tid={tid}
            comment={comment}
            closedPath={hrefOf(address, {}, tid)}
            onTyping={(isNow) => setIsTyping(isNow && !isAskedFor)}
          />
        ) : (
          <>
            <Markdown
              text={body}
              members={members}
              editable={canReword ? { tid, cid } : undefined}
            />
            <Reactions pid={pid} tid={tid} cid={cid} reactions={reactions}>
              {isOwn && (
                <CommandForm command="comment/delete" args={{ tid, cid }}>
                  {canReword && (
                    <IconLink
                      icon="pencil"
                      label={t`Edit comment`}
                      href={hrefOf(address, { comment: cid }, tid)}
                      data-in-place="replace"
                    />
                  )}
                  <IconButton icon="trash" label={t`Delete comment`} />
                </CommandForm>
              )}
            </Reactions>
          </>
        )}
      </div>
    </li>
  );
});
