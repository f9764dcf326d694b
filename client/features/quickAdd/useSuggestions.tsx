import { useLingui } from '@lingui/react/macro';
import { useId, useState, type ComponentProps, type KeyboardEvent, type ReactNode } from 'react';
import { flushSync } from 'react-dom';
import { colorOfLabel } from '../../domain/people/profile';
import { suggestionsFor, type Suggestion } from '../../domain/quickAdd/suggestions';
import { useAppSelector } from '../../store/hooks';
import { selectProfile } from '../../store/selectors';
import { ChoiceFace, faceProps, type Choice } from '../../ui/picker/Choice';
import type { DraftField } from '../forms/useDraft';
import styles from './AddTask.module.css';
import type { NewTask } from './useNewTask';

interface Suggesting {
  list: ReactNode;
  inputProps: ComponentProps<'input'>;
}

/** Offers names after `#`, `/`, `@` and `+`. The box stays a plain text box, with a list that floats. */
export function useSuggestions(
  { control, change }: DraftField,
  { fields, surroundings }: NewTask,
): Suggesting {
  const { t } = useLingui();
  const id = useId();
  const text = control.value;
  const profile = useAppSelector(selectProfile);
  const [selection, setSelection] = useState({ text, caret: -1, active: 0 });
  // Until the box reports the caret for this text, it is taken to be at the end.
  const { caret, active } = selection.text === text ? selection : { caret: text.length, active: 0 };
  const found =
    caret < 0 ? null : suggestionsFor(text.slice(0, caret), surroundings.projects, fields.pid);
  const select = (next: number, index = 0) => setSelection({ text, caret: next, active: index });

  function insert({ text: name, handle = name }: Suggestion) {
    const before = `${text.slice(0, (found?.start ?? 0) + 1)}${handle} `;
    flushSync(() => change(before + text.slice(caret).trimStart()));
    (document.getElementById(control.id) as HTMLInputElement).setSelectionRange(
      before.length,
      before.length,
    );
  }
  const choices = (found?.items ?? []).map((item, index): Choice => ({
    text: item.text,
    icon: found?.sign === '+' ? 'user' : 'dot',
    color: found?.sign === '@' ? colorOfLabel(profile, item.text) : item.color,
    keys: index === active ? '↵' : undefined,
    pick: () => insert(item),
  }));

  function onKeyDown(event: KeyboardEvent) {
    const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    if (!found || event.shiftKey || !(step ?? ['Enter', 'Tab', 'Escape'].includes(event.key)))
      return;
    event.preventDefault();
    if (step) select(caret, (active + step + choices.length) % choices.length);
    else if (event.key === 'Escape') select(-1);
    else choices[active]?.pick();
  }

  return {
    inputProps: {
      'aria-autocomplete': 'list',
      'aria-controls': found ? id : undefined,
      'aria-activedescendant': found ? `${id}-${active}` : undefined,
      onKeyDown,
      onSelect({ currentTarget: { selectionEnd, value } }) {
        if (caret >= 0 && selectionEnd !== caret)
          setSelection({ text: value, caret: selectionEnd ?? -1, active: 0 });
      },
    },
    list: found && (
      <ul
        id={id}
        className={styles.suggestions}
        style={{ '--column': found.start } as object}
        role="listbox"
        aria-label={t`Suggestions`}
      >
        {choices.map((choice, index) => (
          <li
            key={index}
            id={`${id}-${index}`}
            role="option"
            aria-selected={index === active}
            {...faceProps(choice)}
            onClick={choice.pick}
          >
            <ChoiceFace choice={choice} typed={found.typed} />
          </li>
        ))}
      </ul>
    ),
  };
}
