import { useLingui } from '@lingui/react/macro';
import { useState, type KeyboardEvent, type ReactNode } from 'react';
import type { Task } from '../../domain/rows';
import { Button } from '../../ui/Button';
import { CommandForm } from '../forms/CommandForm';
import { FieldError } from '../forms/FieldError';
import { onLeaving } from '../forms/onLeaving';
import type { DraftField } from '../forms/useDraft';
import { useRenaming } from '../tasks/useRenaming';
import styles from './TaskPane.module.css';

/** The id by which the notes join the title's form. */
export const TITLE_FORM = 'title-form';

/** The title is a textarea, so that a long one wraps. Enter or a click elsewhere saves. */
export function TaskTitle({ task }: { task: Task }): ReactNode {
  const { t } = useLingui();
  const { field, form, extras } = useRenaming(task);
  const [isTyping, setIsTyping] = useState(false);
  // Buttons would push the pane down while the user types, so only a draft that was left has them.
  const hasButtons = field.draft && (!isTyping || field.draft.fault);
  return (
    <CommandForm
      id={TITLE_FORM}
      className={styles.title}
      {...form}
      data-saves-itself={field.draft && ''}
      onBlur={onLeaving((left) => {
        if (field.draft) left.requestSubmit();
        setIsTyping(false);
      })}
    >
      <textarea
        {...field.control}
        aria-label={t`Title`}
        rows={2}
        enterKeyHint="done"
        onKeyDown={submitOnEnter}
        onFocus={() => setIsTyping(!hasButtons)}
      />
      {extras}
      <noscript>
        <OneLineTitle field={field} saved={task.descr} />
      </noscript>
      <FieldError field={field} subject={t`The title`} />
      <div className={hasButtons ? styles.actions : styles.actionsWithoutScript}>
        <Button primary>{t`Save`}</Button>
        {field.draft && (
          <Button type="reset" onClick={field.discard}>
            {t`Discard`}
          </Button>
        )}
      </div>
    </CommandForm>
  );
}

/** Without JavaScript, Enter saves only in a box of one line. Its fields come last, and so count. */
function OneLineTitle({ field, saved }: { field: DraftField; saved: string }): ReactNode {
  const { t } = useLingui();
  const { name, value, dir, ...control } = field.control;
  const inOneLine = (text: string) => text.replace(/[\r\n]+/g, ' ');
  return (
    <>
      <input
        name={name}
        defaultValue={inOneLine(value)}
        dir={dir}
        aria-label={t`Title`}
        aria-describedby={control['aria-describedby']}
      />
      <input type="hidden" name="was.descr" value={inOneLine(field.draft?.was ?? saved)} />
    </>
  );
}

function submitOnEnter(event: KeyboardEvent<HTMLTextAreaElement>): void {
  if (event.key !== 'Enter') return;
  event.preventDefault();
  event.currentTarget.form?.requestSubmit();
}
