import { useId, useLayoutEffect, useState, type ChangeEvent, type KeyboardEvent } from 'react';
import { readData } from '../../dom/dataAttributes';
import { newId } from '../../domain/ids';
import { hasMoreReaders } from '../../domain/projects';
import { withPlainLineBreaks } from '../../domain/values/text';
import { useAppDispatch, useAppSelector } from '../../store/hooks';
import type { State } from '../../store/reducer';
import { draftChanged, draftKey, draftsDiscarded, type Drafts } from '../../store/screen/drafts';
import { selectInboxId, selectProject } from '../../store/selectors';

type Control = HTMLInputElement | HTMLTextAreaElement;

export interface DraftSource {
  form: string;
  field: string;
  /** The stored value, which the control shows until the user types. */
  saved?: string;
  /** The project of the task that the text is typed on. */
  pid?: string;
}

export interface DraftField {
  draft: Drafts[string] | undefined;
  errorId: string;
  change: (value: string) => void;
  discard: () => void;
  /** Props for the `input` or `textarea`. */
  control: {
    id: string;
    name: string;
    value: string;
    dir: 'auto';
    autoComplete: 'off';
    'aria-invalid': true | undefined;
    'aria-describedby': string | undefined;
    onChange: (event: ChangeEvent<Control>) => void;
    onKeyDownCapture: (event: KeyboardEvent) => void;
  };
}

/** Keeps a field's text in the store, safe from navigation, refusals and other people's edits. */
export function useDraft({ form, field, saved = '', pid }: DraftSource): DraftField {
  const dispatch = useAppDispatch();
  const id = useId();
  const errorId = `${id}-error`;
  const name = `text.${field}`;
  const key = draftKey(form, field);
  const draft = useAppSelector((state) => state.drafts[key]);
  const meantFor = useAppSelector((state) => selectNarrower(state, draft?.pid, pid));

  const discard = () => dispatch(draftsDiscarded([key]));
  const change = (value: string) => {
    if (value === saved) discard();
    else
      dispatch(
        draftChanged({
          key,
          draft: {
            value,
            id: draft?.id ?? newId(),
            was: draft?.was ?? saved,
            pid: meantFor,
            rejected: draft?.rejected,
          },
        }),
      );
  };
  useTextTypedBeforeHydration(form, { id, name }, change);

  return {
    draft,
    errorId,
    change,
    discard,
    control: {
      id,
      name,
      value: draft?.value ?? saved,
      dir: 'auto',
      autoComplete: 'off',
      'aria-invalid': draft?.fault ? true : undefined,
      'aria-describedby': draft?.fault && errorId,
      onChange: (event) => change(event.target.value),
      onKeyDownCapture: leaveKeysToInputMethod,
    },
  };
}

/** A text that is typed in two projects is meant only for those who can read both. */
function selectNarrower(state: State, begunIn?: string, pid?: string): string | undefined {
  const [then, now] = [begunIn, pid].map((each) => selectProject(state, each ?? ''));
  if (!then || !now || !hasMoreReaders(then, now)) return begunIn ?? pid;
  // If each has a reader that the other lacks, no shared project is sure to suit the whole text.
  return hasMoreReaders(now, then) ? selectInboxId(state) : pid;
}

/**
 * React resets a textarea as it hydrates, and replaces every control if it draws the page afresh.
 * So the text is read before that and put back after.
 */
function useTextTypedBeforeHydration(
  form: string,
  { id, name }: { id: string; name: string },
  onFound: (value: string) => void,
): void {
  const [restore] = useState(() => {
    if (typeof document === 'undefined' || readData(document.documentElement, 'data-hydrated'))
      return null;
    // A page that is drawn afresh has other ids than the server's.
    const typedIn = [...(document.getElementsByName(name) as NodeListOf<Control>)].find(
      (each) =>
        isEdited(each) &&
        each.closest('form')?.querySelector<Control>('[name=_form]')?.value === form,
    );
    if (!typedIn) return null;
    const { value, selectionStart, selectionEnd } = typedIn;
    const hasFocus = typedIn === document.activeElement;
    return () => {
      onFound(value);
      const control = (
        typedIn.isConnected ? typedIn : document.getElementById(id)
      ) as Control | null;
      if (hasFocus) control?.focus();
      if (!control || control.value === value) return;
      control.value = value;
      // A date's control has no caret.
      if (selectionStart !== null) control.setSelectionRange(selectionStart, selectionEnd);
    };
  });
  useLayoutEffect(() => restore?.(), [restore]);
}

function isEdited({ type, value, defaultValue }: Control): boolean {
  const rendered = withPlainLineBreaks(defaultValue);
  return value !== (type === 'textarea' ? rendered : rendered.replaceAll('\n', ''));
}

/**
 * While an input method composes a word, Enter confirms it and Escape drops it. Neither key is
 * meant for the form.
 */
function leaveKeysToInputMethod(event: KeyboardEvent): void {
  // Safari ends the composition before it reports the key, and marks it only by this code.
  // eslint-disable-next-line @typescript-eslint/no-deprecated
  if (!event.nativeEvent.isComposing && event.keyCode !== 229) return;
  event.stopPropagation();
  if (event.key === 'Enter') event.preventDefault();
}
