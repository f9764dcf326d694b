import type { Calendar } from '../../domain/dates/wording';
import type { FormType } from '../../domain/forms/submission';
import { word, type Message } from '../../domain/messages/i18n';
import type { Profile } from '../../domain/people/profile';
import type { Project, Task } from '../../domain/rows';
import type { IconName } from '../../ui/Icon';
import type { Choice } from '../../ui/picker/Choice';

/** What a field's choices and wording may depend on. */
export interface FieldContext {
  /** The fields of one task, of a task that is being typed, or those that a selection shares. */
  values: Partial<Task>;
  project: Project | undefined;
  calendar: Calendar;
  profile: Profile;
  now: number;
}

export interface FieldChoice<Value> extends Omit<Choice, 'pick'> {
  value: Value;
}

/** Describes how a field is edited. Its picker and its plain form are both drawn from this. */
export interface Field<Value = unknown> extends Partial<FieldPlaces> {
  name: keyof Task;
  icon: IconName;
  /** The key that `shortcuts.ts` gives its picker. The menu and the palette show it. */
  key?: string;
  label: Message;
  /** Words the field's value, if it has one. */
  text?: (context: FieldContext) => string | null | undefined;
  choices?: (context: FieldContext) => FieldChoice<Value>[];
  /** The label of the choice that empties the field. */
  none?: Message;
  /** A value can also be typed. The plain form then has a text box in place of the choices. */
  typed?: {
    /** Returns what the text may mean, the likeliest first. */
    read: (text: string, context: FieldContext) => FieldChoice<Value>[];
    /** The label of the plain form's button. */
    action: Message;
    /** The argument that takes the text as it was typed, if that is not the value itself. */
    argument?: string;
  };
  /** What a choice submits. Its value is the argument `argument`, or else `name`. */
  command: FormType;
  argument?: string;
  /** The label of the picker's text box, and what the picker says when it has no choice. */
  picker: { prompt: Message; empty?: Message };
  /** Further wording, for a picker or a form that is the field's own. */
  words?: Record<string, Message | ((...values: never[]) => Message)>;
}

/** The places that can offer a field. Each shows its fields by rising `position`. */
export interface FieldPlaces {
  pane: {
    position: number;
    label?: Message;
    /** This text is shown when there is no value. */
    blank: Message;
    /** While it has no value, the field is only a small button. */
    isFolded?: boolean;
    /** The value is the user's own, so a viewer may change it too. */
    isPersonal?: boolean;
    isShown?: (context: FieldContext) => boolean;
  };
  /** A chip under quick add's box. */
  chip: {
    position: number;
    label?: Message;
    text?: (context: FieldContext) => string | null | undefined;
    icon?: (context: FieldContext) => IconName;
    /** The fields whose phrases the chip stands for, if there are several. */
    phrases?: (keyof Task)[];
    /** Without this, the chip is left out until it has a value. */
    isOffered?: (context: FieldContext) => boolean;
  };
  /** A line of a task's menu. */
  menu: { position: number; text: Message; isShown?: (context: FieldContext) => boolean };
  /** A button of the selection's bar. */
  bar: { position: number; text: Message };
  /** A command of the palette, for so many tasks. Its hint is the field's key, unless it has its own. */
  palette: { position: number; text: (count: number) => Message; hint?: string };
}

/** Returns the arguments with which a field's command sets it to a value. */
export function argsFor({ name, argument = name }: Field, value: unknown): Record<string, unknown> {
  return { [argument]: value };
}

/** Returns a field's choices, and last the one that empties it. */
export function listChoices<Value>(
  { name, choices, none }: Pick<Field<Value>, 'name' | 'choices' | 'none'>,
  context: FieldContext,
): FieldChoice<Value | null>[] {
  const listed = (choices?.(context) ?? []).map((choice) => ({
    isCurrent: choice.value === context.values[name],
    ...choice,
  }));
  if (!none) return listed;
  return [...listed, { icon: 'none', text: word(context.calendar.language, none), value: null }];
}

export function wordPicker(
  { picker: { prompt, empty } }: Pick<Field, 'picker'>,
  t: (message: Message) => string,
): { prompt: string; empty: string | undefined } {
  return { prompt: t(prompt), empty: empty && t(empty) };
}

export function withPick<Value>(
  choices: FieldChoice<Value>[],
  pick: (value: Value) => void,
): Choice[] {
  return choices.map((choice) => ({ ...choice, pick: () => pick(choice.value) }));
}
