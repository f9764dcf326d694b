import { useRef, useState, type ClipboardEvent, type ReactNode } from 'react';
import type { Args } from '../../domain/commands/commandTypes';
import { linesIn } from '../../domain/quickAdd/outline';
import { Icon } from '../../ui/Icon';
import { CommandForm } from '../forms/CommandForm';
import { FieldError } from '../forms/FieldError';
import { useCanEdit } from '../forms/useCanEdit';
import { useDraft } from '../forms/useDraft';
import styles from './AddTask.module.css';
import { PasteOffer } from './PasteOffer';
import { Highlights, Understood } from './Understood';
import { useMatches } from './useMatches';

export type Defaults = Omit<Args<'task/create'>, 'tid' | 'descr'>;

interface Props {
  /** Where the task goes, and its fields unless the text names others. */
  defaults: Defaults;
  label?: string;
  placeholder?: string;
  /** An inline box is part of a list, a column or the pane. The page's own is set apart. */
  isInline?: boolean;
  autoFocus?: boolean;
  next?: string;
}

export function AddTask({
  defaults,
  label = 'Add task',
  placeholder = label,
  isInline,
  autoFocus,
  next,
}: Props): ReactNode {
  const form = `add:${defaults.parent ?? defaults.section ?? defaults.pid}`;
  const field = useDraft({ form, field: 'descr' });
  const text = field.control.value;
  const { matches, rejected, reject } = useMatches(text);
  const [pasted, setPasted] = useState<{ lines: string[]; text: string } | null>(null);
  const input = useRef<HTMLInputElement>(null);
  const backdrop = useRef<HTMLDivElement>(null);

  if (!useCanEdit(defaults.pid)) return null;

  // The paste goes ahead as one line, so that ignoring the offer loses nothing.
  const onPaste = ({ clipboardData }: ClipboardEvent) => {
    const lines = linesIn(clipboardData.getData('text/plain'));
    if (lines.length > 1 && !text)
      setTimeout(() => setPasted({ lines, text: input.current?.value ?? '' }));
  };
  const offer = pasted?.text === text && text ? pasted.lines : null;

  return (
    <CommandForm
      className={isInline ? styles.inline : styles.form}
      command="form/quickAdd"
      args={{ ...defaults, rejected }}
      drafts={form}
      next={next}
    >
      <div className={styles.box}>
        <Icon name="plus" />
        <Highlights ref={backdrop} text={text} matches={matches} />
        <input
          {...field.control}
          ref={input}
          type="text"
          aria-label={label}
          placeholder={placeholder}
          enterKeyHint="enter"
          autoFocus={autoFocus}
          data-adds={isInline ? 'inline' : 'page'}
          onPaste={onPaste}
          onScroll={({ currentTarget }) => backdrop.current?.scrollTo(currentTarget.scrollLeft, 0)}
        />
        <button className={styles.submit} tabIndex={-1}>
          Enter
        </button>
      </div>
      {offer ? (
        <PasteOffer lines={offer} onDecline={() => setPasted(null)} />
      ) : (
        <Understood
          matches={matches}
          onReject={(phrase) => {
            reject(phrase);
            input.current?.focus();
          }}
        />
      )}
      <FieldError field={field} subject="The title" />
    </CommandForm>
  );
}
