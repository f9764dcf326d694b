import { useLingui } from '@lingui/react/macro';
import { useRef, useState, type ReactNode } from 'react';
import { flushSync } from 'react-dom';
import type { Phrase } from '../../domain/quickAdd/fields';
import { shorten } from '../../domain/values/text';
import { Chip } from '../../ui/Chip';
import { anchorOf, type Anchor } from '../../ui/picker/anchor';
import { Panel } from '../../ui/picker/Panel';
import type { Field } from '../fields/field';
import { listFieldsIn } from '../fields/fields';
import { DUE, DURATION } from '../fields/scheduleFields';
import { useFieldContext } from '../fields/useFieldContext';
import { useOnChange } from '../navigation/useOnChange';
import { FieldPicker } from '../pickers/FieldPicker';
import styles from './AddTask.module.css';
import { newTaskTarget } from './newTaskTarget';
import type { NewTask } from './useNewTask';

/** Shows what the new task will get. A chip opens its picker, and its cross keeps the words as they are. */
export function FieldChips({ task }: { task: NewTask }): ReactNode {
  const { t } = useLingui();
  const [open, setOpen] = useState<{ field: Field; at: Anchor | undefined } | null>(null);
  const { fields, taken, offered } = task;
  const context = useFieldContext(fields);
  const phrasesFor = (names: string[]) =>
    taken.filter((phrase) => names.some((name) => name in phrase.fields));
  const cross = (phrase: Phrase | undefined) =>
    phrase && (
      <Chip
        icon="close"
        title={t`Keep “${{ phrase: shorten(phrase.text) }}” in the title`}
        onClick={() => task.reject(phrase)}
      />
    );

  return (
    <div
      className={styles.chips}
      role="group"
      aria-label={t({
        message: 'Understood',
        comment: 'Names what quick add has read from the text',
      })}
    >
      {offered.map((phrase) => {
        const { start, duration, dueTime } = phrase.fields;
        const field = duration && !dueTime ? DURATION : DUE;
        const date = (!start && DUE.text({ ...context, values: phrase.fields })) || phrase.text;
        return (
          <Chip
            key={phrase.start}
            icon="plus"
            title={t(field.words.takePhrase(shorten(phrase.text)))}
            data-offered
            onClick={() => task.accept(phrase)}
          >
            {t`${date}?`}
          </Chip>
        );
      })}
      {listFieldsIn('chip').map((field) => {
        const { text = field.text, icon, phrases = [field.name] } = field.chip;
        const label = t(field.chip.label ?? field.label);
        const value = text?.(context) ?? '';
        if (!value && !field.chip.isOffered?.(context)) return null;
        const phrase = phrasesFor(phrases).at(-1);
        return (
          <KeptInView key={field.name} value={value}>
            <Chip
              icon={icon?.(context) ?? field.icon}
              title={label}
              // A task always has a project, so that chip stands out only when the text names one.
              isSet={value !== '' && (field.name !== 'pid' || phrase !== undefined)}
              data-blank={!value || undefined}
              data-priority={field.name === 'priority' ? fields.priority : undefined}
              aria-haspopup="dialog"
              onClick={({ currentTarget }) => setOpen({ field, at: anchorOf(currentTarget) })}
            >
              {value || label}
            </Chip>
            {cross(phrase)}
          </KeptInView>
        );
      })}
      {fields.notes && (
        <span>
          <Chip icon="notes" isSet disabled>
            {t`Notes`}
          </Chip>
          {cross(phrasesFor(['notes'])[0])}
        </span>
      )}
      {open && (
        <Panel label={t(open.field.label)} at={open.at} onClose={() => setOpen(null)}>
          <FieldPicker
            field={open.field}
            target={newTaskTarget(task)}
            open={(field) => setOpen({ ...open, field })}
            finish={(change) => {
              flushSync(() => setOpen(null));
              change();
            }}
          />
        </Panel>
      )}
    </div>
  );
}

/** A phone has one line for the chips, which scrolls to the one that has just changed. */
function KeptInView({ value, children }: { value: string; children: ReactNode }): ReactNode {
  const chip = useRef<HTMLSpanElement>(null);
  useOnChange([value], () => chip.current?.scrollIntoView({ block: 'nearest', inline: 'nearest' }));
  return <span ref={chip}>{children}</span>;
}
