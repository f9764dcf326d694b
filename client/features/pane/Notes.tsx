import { useLingui } from '@lingui/react/macro';
import { useLayoutEffect, useRef, useState, type MouseEvent, type ReactNode } from 'react';
import { useNavigate } from 'react-router';
import type { Task } from '../../domain/rows';
import { Button, ButtonLink } from '../../ui/Button';
import { IconButton, IconLink } from '../../ui/IconButton';
import { CommandForm } from '../forms/CommandForm';
import { FieldError } from '../forms/FieldError';
import { addCheckItem, continueList } from '../forms/listTyping';
import { onLeaving } from '../forms/onLeaving';
import { submitOnControlEnter } from '../forms/submitOnControlEnter';
import { useDraft } from '../forms/useDraft';
import { Markdown } from '../markdown/Markdown';
import { useIsHydrated } from '../navigation/useIsHydrated';
import { hrefOf } from '../views/address';
import { useAddress } from '../views/useAddress';
import styles from './Notes.module.css';
import { TITLE_FORM } from './TaskTitle';

/** Shows the notes as Markdown, and a click edits them. Ctrl+Enter, Escape or a click elsewhere saves. */
export function Notes({
  task: { tid, pid, notes },
  canEdit,
}: {
  task: Task;
  canEdit: boolean;
}): ReactNode {
  const { t } = useLingui();
  const address = useAddress();
  const navigate = useNavigate();
  const form = `notes:${tid}`;
  const field = useDraft({ form, field: 'notes', saved: notes, pid });
  const { draft } = field;
  const isEditing = address.options.edit === 'notes';
  // If the box closed under the caret, the next keys would act as shortcuts.
  const [isTyping, setIsTyping] = useState(false);
  const holdOpen = () => setIsTyping(!isEditing);
  const [readPath, editPath] = [hrefOf(address, {}, tid), hrefOf(address, { edit: 'notes' }, tid)];
  const go = (path: string) => void navigate(path, { replace: true, preventScrollReset: true });

  const isHydrated = useIsHydrated();
  const box = useRef<HTMLTextAreaElement>(null);
  // The browser would put the caret before the text, and people mostly add to its end.
  useLayoutEffect(() => {
    const end = box.current?.value.length ?? 0;
    if (isEditing) box.current?.setSelectionRange(end, end);
  }, [isEditing]);
  const addCheckbox = () => {
    if (!box.current) return;
    addCheckItem(box.current);
    field.change(box.current.value);
    box.current.focus();
  };

  if (!canEdit) {
    return notes && <Markdown className={styles.readOnly} text={notes} />;
  }
  if (notes && !isEditing && !isTyping && !draft) {
    const editOnClick = ({ target }: MouseEvent) => {
      if (!(target as Element).closest('a, button') && getSelection()?.isCollapsed) go(editPath);
    };
    return (
      <div className={styles.notes}>
        <Markdown className={styles.text} text={notes} editable={{ tid }} onClick={editOnClick} />
        <IconLink
          icon="pencil"
          label={t`Edit notes`}
          data-control="notes"
          href={editPath}
          data-in-place="replace"
        />
      </div>
    );
  }

  const saveOnLeaving = onLeaving((left) => {
    setIsTyping(false);
    if (draft) left.requestSubmit();
    else if (isEditing) go(readPath);
  });
  const cancel = () => {
    setIsTyping(false);
    field.discard();
  };
  // A plain post loads the page anew, so the title and the notes must be sent together.
  const owner = isHydrated ? undefined : TITLE_FORM;
  return (
    <CommandForm
      className={styles.form}
      command="task/edit"
      args={{ tid }}
      drafts={form}
      next={isEditing ? readPath : undefined}
      data-in-place="replace"
      onBlur={saveOnLeaving}
      onSubmit={() => setIsTyping(false)}
      data-saves-itself={draft ? '' : undefined}
    >
      <textarea
        {...field.control}
        form={owner}
        aria-label={t`Notes`}
        data-control="notes"
        placeholder={t`Add notes`}
        autoFocus={isEditing}
        ref={box}
        onFocus={holdOpen}
        onChange={(event) => {
          holdOpen();
          continueList(event);
          field.change(event.target.value);
        }}
        onKeyDown={submitOnControlEnter}
      />
      <input type="hidden" form={owner} name="was.notes" value={draft?.was ?? notes} />
      {owner && <input type="hidden" form={owner} name="_form.notes" value={form} />}
      <div className={styles.actions} data-needed={isEditing || draft ? '' : undefined}>
        <Button primary form={owner} name={owner && '_next'} value={readPath}>
          {t`Save notes`}
        </Button>
        <ButtonLink href={readPath} tabIndex={0} data-in-place="replace" onClick={cancel}>
          {t`Cancel`}
        </ButtonLink>
        {isHydrated && (
          <IconButton
            type="button"
            icon="listChecks"
            label={t`Add a checkbox`}
            onMouseDown={(event) => event.preventDefault()}
            onClick={addCheckbox}
          />
        )}
        <FieldError field={field} />
      </div>
    </CommandForm>
  );
}
