import { useLingui } from '@lingui/react/macro';
import type { ReactNode } from 'react';
import type { Comment } from '../../domain/rows';
import { shorten } from '../../domain/values/text';
import { Button, ButtonLink } from '../../ui/Button';
import { CommandForm } from '../forms/CommandForm';
import { FieldError } from '../forms/FieldError';
import { continueList } from '../forms/listTyping';
import { submitOnControlEnter } from '../forms/submitOnControlEnter';
import { useDraft } from '../forms/useDraft';
import styles from './Comments.module.css';
import { useMentions } from './useMentions';

interface Props {
  pid: string;
  tid: string;
  /** These give the comment to edit and the page to go to next. Without them, it adds a comment. */
  comment?: Comment;
  closedPath?: string;
  /** Tells that the user has typed, or has saved or cancelled. */
  onTyping?: (isTyping: boolean) => void;
}

export function Composer({ pid, tid, comment, closedPath, onTyping }: Props): ReactNode {
  const { t } = useLingui();
  const form = comment ? `comment:${comment.cid}` : `newComment:${tid}`;
  const field = useDraft({ form, field: 'body', saved: comment?.body, pid });
  const { draft } = field;
  const mentions = useMentions(pid, field);
  const label = comment ? t`Edit your comment` : t`Write a comment`;
  const cancel = () => {
    onTyping?.(false);
    field.discard();
  };

  return (
    <CommandForm
      className={styles.composer}
      command={comment ? 'comment/edit' : 'comment/create'}
      args={{ tid, cid: comment?.cid }}
      drafts={form}
      next={closedPath}
      onSubmit={() => onTyping?.(false)}
      data-in-place="replace"
    >
      <textarea
        {...field.control}
        aria-label={label}
        placeholder={label}
        autoFocus={comment !== undefined}
        required
        onChange={(event) => {
          onTyping?.(true);
          continueList(event);
          field.change(event.target.value);
        }}
        onSelect={mentions.onSelect}
        onKeyDown={(event) => mentions.takesKey(event) || submitOnControlEnter(event)}
      />
      {comment && <input type="hidden" name="was.body" value={draft?.was ?? comment.body} />}
      {mentions.offers.length > 0 && (
        <div
          className={styles.mentions}
          role="group"
          aria-label={t({ message: 'Mention', comment: 'Names the list of members to mention' })}
        >
          {mentions.offers.map(({ uid, name, detail, choose }) => (
            <button key={uid} type="button" onClick={choose}>
              <bdi>{name}</bdi>
              {detail && <small>{` ${detail}`}</small>}
            </button>
          ))}
        </div>
      )}
      {mentions.ambiguous && mentions.offers.length === 0 && (
        <p className={styles.hint} role="status">
          {t`“${{ mention: shorten(mentions.ambiguous) }}” fits more than one member, so it notifies nobody. Choose one from the list, or write their email.`}
        </p>
      )}
      <div className={styles.actions}>
        <Button primary title="Ctrl+Enter">
          {comment ? t`Save comment` : t({ message: 'Comment', context: 'verb' })}
        </Button>
        {closedPath && (
          <ButtonLink href={closedPath} data-in-place="replace" onClick={cancel}>
            {t`Cancel`}
          </ButtonLink>
        )}
        <FieldError field={field} subject={t`The comment`} />
      </div>
    </CommandForm>
  );
}
