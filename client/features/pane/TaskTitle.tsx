import type { KeyboardEvent, ReactNode } from 'react';
import type { Task } from '../../domain/rows';
import { Button } from '../../ui/Button';
import { CommandForm } from '../forms/CommandForm';
import { FieldError } from '../forms/FieldError';
import { hasLeftForm } from '../forms/hasLeftForm';
import { useDraft } from '../forms/useDraft';
import styles from './TaskPane.module.css';

/** The title is a textarea, so that a long one wraps. Enter or a click elsewhere saves. */
export function TaskTitle({ task }: { task: Task }): ReactNode {
  const form = `rename:${task.tid}`;
  const field = useDraft({ form, field: 'descr', saved: task.descr });
  return (
    <CommandForm
      className={styles.title}
      command="task/edit"
      args={{ tid: task.tid }}
      drafts={form}
      onBlur={(event) => field.draft && hasLeftForm(event) && event.currentTarget.requestSubmit()}
    >
      <textarea {...field.control} aria-label="Title" rows={2} onKeyDown={submitOnEnter} />
      <FieldError field={field} subject="The title" />
      <div className={field.draft ? styles.actions : styles.actionsWithoutScript}>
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
