import { useState, type KeyboardEvent, type ReactNode } from 'react';
import type { Task } from '../../domain/rows';
import { Button } from '../../ui/Button';
import { CommandForm } from '../forms/CommandForm';
import { FieldError } from '../forms/FieldError';
import { onLeaving } from '../forms/onLeaving';
import { useRenaming } from '../tasks/useRenaming';
import styles from './TaskPane.module.css';

/** The title is a textarea, so that a long one wraps. Enter or a click elsewhere saves. */
export function TaskTitle({ task }: { task: Task }): ReactNode {
  const { field, form, phrases } = useRenaming(task);
  const [isTyping, setIsTyping] = useState(false);
  // Buttons would push the pane down while the user types, so only a draft that was left has them.
  const hasButtons = field.draft && (!isTyping || field.draft.error);
  return (
    <CommandForm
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
        aria-label="Title"
        rows={2}
        enterKeyHint="done"
        onKeyDown={submitOnEnter}
        onFocus={() => setIsTyping(!hasButtons)}
      />
      {phrases}
      <FieldError field={field} subject="The title" />
      <div className={hasButtons ? styles.actions : styles.actionsWithoutScript}>
        <Button primary>Save</Button>
        {field.draft && (
          <Button type="reset" onClick={field.discard}>
            Discard
          </Button>
        )}
      </div>
    </CommandForm>
  );
}

function submitOnEnter(event: KeyboardEvent<HTMLTextAreaElement>): void {
  if (event.key !== 'Enter') return;
  event.preventDefault();
  event.currentTarget.form?.requestSubmit();
}
