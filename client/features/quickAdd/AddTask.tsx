import { useLingui } from '@lingui/react/macro';
import { useRef, useState, type ClipboardEvent, type MouseEvent, type ReactNode } from 'react';
import type { Defaults } from '../../domain/quickAdd/newTask';
import { linesIn } from '../../domain/quickAdd/outline';
import { quickAddParser } from '../../domain/quickAdd/parser';
import { Icon, withIcon } from '../../ui/Icon';
import { isTouchScreen } from '../../ui/picker/anchor';
import { CommandForm } from '../forms/CommandForm';
import { FieldError } from '../forms/FieldError';
import { onLeaving } from '../forms/onLeaving';
import { useCanEdit } from '../forms/useCanEdit';
import { useDraft } from '../forms/useDraft';
import { deferred } from '../navigation/deferred';
import { useIsLoaded } from '../navigation/useIsLoaded';
import styles from './AddTask.module.css';
import { Highlights } from './Highlights';
import { PasteOffer } from './PasteOffer';
import { useDecisions, type Spot } from './useDecisions';
import { useNewTask } from './useNewTask';
import { useSuggestions } from './useSuggestions';

const FieldChips = deferred(async () => {
  const [module] = await Promise.all([import('./FieldChips'), quickAddParser.load()]);
  return module.FieldChips;
});

interface Props {
  /** Where the task goes, and its fields unless the text names others. */
  defaults: Defaults;
  label?: string;
  placeholder?: string;
  /** A page's own box is set apart, an inline one is part of a list, and an open one always has its buttons. */
  look?: 'page' | 'inline' | 'open';
  /** Names the draft, where the task's place does not tell this box from another. */
  drafts?: string;
  /** A calendar's box takes its draft from one place to the next. */
  spot?: Spot;
  /** The box starts with this text. */
  text?: string;
  autoFocus?: boolean;
  next?: string;
  /** Going on to `next` keeps the page's scroll position. */
  staysInPlace?: boolean;
}

export function AddTask(props: Props): ReactNode {
  const { t } = useLingui();
  const {
    defaults,
    label = t`Add task`,
    placeholder = label,
    look = 'page',
    autoFocus,
    next,
  } = props;
  const form = props.drafts ?? `add:${defaults.parent ?? defaults.section ?? defaults.pid}`;
  // A subtask's box goes along when its parent moves to another project.
  const pid = defaults.parent ? defaults.pid : undefined;
  const field = useDraft({ form, field: 'descr', saved: props.text, pid });
  const text = field.control.value;
  const decisions = useDecisions(form, text, props.spot);
  const task = useNewTask(defaults, field, decisions);
  const suggestions = useSuggestions(field, task);
  const hasChips = useIsLoaded(FieldChips);
  const [isActive, setIsActive] = useState(false);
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
  const isOpen = isActive || look === 'open';
  const leave = () => {
    input.current?.blur();
    setIsActive(false);
  };

  return (
    <CommandForm
      className={styles[look]}
      command="form/quickAdd"
      // While the offer stands, Enter takes it.
      args={{ ...task.args, lines: offer ?? undefined }}
      drafts={form}
      next={next}
      data-in-place={props.staysInPlace ? 'replace' : undefined}
      data-add-box={look}
      data-open={isOpen || undefined}
      onSubmit={() => {
        setIsActive(false);
        // The new row pushes an inline box down, perhaps under a phone's keyboard.
        if (look === 'inline')
          requestAnimationFrame(() => input.current?.scrollIntoView({ block: 'nearest' }));
      }}
      onBlur={onLeaving((left) => setIsActive(isActive && isInUse(left)))}
      onMouseDown={keepCaret}
    >
      {isActive && <div className={styles.shade} onClick={leave} />}
      <div className={styles.box}>
        <Icon name="plus" />
        <Highlights ref={backdrop} text={text} phrases={task.taken} />
        <input
          {...field.control}
          {...suggestions.inputProps}
          ref={input}
          type="text"
          aria-label={label}
          placeholder={placeholder}
          enterKeyHint="enter"
          autoFocus={autoFocus}
          data-adds={look}
          onClick={({ currentTarget }) => {
            // A thumb aims at the box, and not at a place in the text that was left in it.
            if (!isActive && isTouchScreen())
              currentTarget.setSelectionRange(text.length, text.length);
            setIsActive(true);
          }}
          onChange={({ target: { value } }) => {
            field.change(value);
            decisions.onTyped(value);
          }}
          onInput={() => setIsActive(true)}
          onPaste={onPaste}
          onScroll={({ currentTarget }) => backdrop.current?.scrollTo(currentTarget.scrollLeft, 0)}
        />
        <button
          className={withIcon('arrowUp', styles.submit)}
          tabIndex={-1}
          aria-label={t`Add`}
          title={t`Add (Enter)`}
        />
      </div>
      {isOpen && (
        <div className={styles.below}>
          {offer ? (
            <PasteOffer lines={offer} onDecline={() => setPasted(null)} />
          ) : (
            hasChips && <FieldChips task={task} />
          )}
          {suggestions.list}
        </div>
      )}
      <FieldError field={field} subject={t`The title`} />
    </CommandForm>
  );
}

/** The focus may have gone to one of the box's own pickers. */
function isInUse(form: HTMLFormElement): boolean {
  return form.contains(document.activeElement) || document.querySelector('dialog[open]') !== null;
}

/** A press on the box's buttons leaves the caret in the text, and a phone's keyboard up. */
function keepCaret(event: MouseEvent<HTMLFormElement>): void {
  const target = event.target as Element;
  if (event.currentTarget.contains(target) && !target.matches('input')) event.preventDefault();
}
