import type { Fields, Phrase, Surroundings } from '../../domain/quickAdd/fields';
import { fieldsOfNewTask, type Defaults } from '../../domain/quickAdd/newTask';
import { quickAddParser } from '../../domain/quickAdd/parser';
import type { DraftField } from '../forms/useDraft';
import { useSurroundings } from '../forms/useSurroundings';
import { useIsLoaded } from '../navigation/useIsLoaded';
import type { Decisions, DecisionsField } from './useDecisions';

export interface NewTask {
  /** The fields that the task would get now. */
  fields: Defaults;
  taken: Phrase[];
  offered: Phrase[];
  surroundings: Surroundings;
  /** The arguments that the form sends beside the text. */
  args: Defaults & Omit<Decisions, 'chosen'>;
  /** Sets fields, and takes the phrases that say otherwise out of the text. */
  choose: (fields: Partial<Defaults>, replaces?: (fields: Fields) => boolean) => void;
  reject: (phrase: Phrase) => void;
  accept: (phrase: Phrase) => void;
}

/** Says what quick add will make of the text, using the same parser as the submission. */
export function useNewTask(
  defaults: Defaults,
  { control, change }: DraftField,
  { decided, decide }: DecisionsField,
): NewTask {
  const text = control.value;
  const { chosen, rejected, accepted } = decided;
  const given = { ...defaults, ...chosen };
  const surroundings = { ...useSurroundings(given.pid), box: given, rejected, accepted };
  const isReady = useIsLoaded(quickAddParser) && text !== '';
  const {
    fields = {},
    taken = [],
    offered = [],
  } = isReady ? quickAddParser.get().parseQuickAdd(text, surroundings) : {};

  return {
    fields: fieldsOfNewTask(given, fields, surroundings),
    taken,
    offered,
    surroundings,
    args: { ...given, rejected, accepted },
    choose(next, replaces = namesAnyOf(next)) {
      const rest = taken.filter((phrase) => replaces(phrase.fields)).reduceRight(without, text);
      // Words that were shown as part of the title must not step in and overrule the choice.
      const rivals = quickAddParser.get().findEveryPhrase(rest, surroundings, replaces);
      decide({ accepted, rejected: [...rejected, ...rivals], chosen: { ...chosen, ...next } });
      if (rest !== text) change(rest);
    },
    reject: (phrase) => decide({ ...decided, rejected: [...rejected, phrase.text] }),
    accept: (phrase) => decide({ ...decided, accepted: [...accepted, phrase.text] }),
  };
}

export function namesAnyOf(fields: Partial<Defaults>): (named: Fields) => boolean {
  return (named) => Object.keys(named).some((name) => name in fields);
}

function without(text: string, { start, text: { length } }: Phrase): string {
  return text.slice(0, start) + text.slice(start + length).trimStart();
}
