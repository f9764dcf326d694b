import { msg } from '@lingui/core/macro';
import type { Intent } from '../commands/commandTypes';
import { CLASH_STATUS } from '../commands/late/clashes';
import type { Meanwhile } from '../commands/origin';
import { word, type Message } from '../messages/i18n';
import type { Language } from '../messages/languages';
import { wordRefusal } from '../messages/wordRefusal';
import type { Reason } from '../refusal';
import { quote, shorten } from '../values/text';
import { argsOf, textEditsIn } from './textEdits';

export interface Refused {
  intent: Intent;
  /** What the toast said of the change. */
  label?: string | undefined;
  /** The name of the task or project, or for a new subtask that of its parent. */
  title?: string | undefined;
  reason: Reason;
  meanwhile?: Meanwhile | undefined;
  /** The name of whoever acted meanwhile, unless that was the user. */
  by?: string | undefined;
  isUndo?: boolean | undefined;
}

interface Wording {
  heading: string;
  detail: string;
}

/** Says what was not saved, what happened, and who did it. */
export function describeRefusal(refused: Refused, language: Language): Wording {
  if (isTextClash(refused)) return describeClash(refused, language);
  const heading = word(language, nameChange(refused));
  const cause = refused.intent.type === 'task/create' && whyNotAdded(refused, language);
  return { heading, detail: cause ? word(language, cause) : whyNotSaved(refused, language) };
}

export function describeOverwrite(
  title: string,
  by: string | undefined,
  language: Language,
): Wording {
  const detail =
    by === undefined
      ? msg`You renamed it elsewhere too. This is the title that was replaced:`
      : msg`${by} renamed it too. Yours is saved, and this was theirs:`;
  return {
    heading: word(language, msg`Title of “${{ name: shorten(title) }}”`),
    detail: word(language, detail),
  };
}

/** An undo is never merged, so a change to any line refuses it, and there is nothing to choose. */
export function isTextClash({ intent, reason, isUndo }: Refused): boolean {
  const edited = textEditsIn(intent).map(({ field }) => field);
  return (
    !isUndo &&
    reason.status === CLASH_STATUS &&
    (reason.errors ?? []).some(({ field }) => edited.includes(field))
  );
}

function describeClash(refused: Refused, language: Language): Wording {
  const { intent, title = '', reason } = refused;
  const edit = textEditsIn(intent).find(({ field }) => field === reason.errors?.[0]?.field);
  const heading = edit?.isLong
    ? nameLongText(edit.field, shorten(title))
    : msg`Name of “${{ name: shorten(edit?.base ?? title) }}”`;
  return {
    heading: word(language, heading),
    detail: word(language, whoClashed(refused, edit?.isLong)),
  };
}

function nameLongText(field: string, name: string): Message {
  if (field === 'notes') return msg`Notes of “${name}”`;
  return field === 'body' ? msg`Your comment on “${name}”` : msg`Description of “${name}”`;
}

function whoClashed({ intent, meanwhile, by }: Refused, isLong = false): Message {
  // Only its author can edit a comment.
  if (argsOf(intent).cid || (meanwhile && by === undefined))
    return isLong
      ? msg`You changed the same line elsewhere. The other lines are merged.`
      : msg`You renamed it elsewhere too.`;
  if (by === undefined)
    return isLong
      ? msg`Someone changed the same line. The other lines are merged.`
      : msg`Someone renamed it too.`;
  return isLong
    ? msg`${by} changed the same line. The other lines are merged.`
    : msg`${by} renamed it too.`;
}

function nameChange({ intent, label, title }: Refused): Message {
  if (intent.type === 'task/create')
    return msg`“${{ name: shorten(intent.args.descr) }}” was not added`;
  if (label) return msg`Not saved: ${{ change: label }}`;
  // A form that is refused at once has had no toast.
  return title ? msg`Not saved: Your change to “${{ name: shorten(title) }}”` : msg`Not saved`;
}

/** Returns the cause, if it is one that only a new task can have. */
function whyNotAdded(
  { title, reason, meanwhile, by }: Refused,
  language: Language,
): Message | null {
  const parent = title
    ? quote(title, language)
    : word(
        language,
        msg({ message: 'the task', comment: 'Stands in for a {parent} of unknown title.' }),
      );
  const field = reason.errors?.[0]?.field;
  if (field === 'parent' && meanwhile?.fate === 'deleted')
    return by === undefined
      ? msg`You deleted ${parent}, which it was under.`
      : msg`${by} deleted ${parent}, which it was under.`;
  if (field === 'parent' && meanwhile?.fate === 'moved')
    return by === undefined
      ? msg`You moved ${parent}, which it was under, to another project.`
      : msg`${by} moved ${parent}, which it was under, to another project.`;
  if (field === 'parent' && !meanwhile)
    return msg`It was under ${parent}, which has been deleted or moved since.`;
  if (field === 'assignee') return msg`The person that it was for is no longer in the project.`;
  if (reason.status === 404 && !meanwhile)
    return msg`Its project has been deleted, or is no longer shared with you.`;
  return null;
}

function whyNotSaved({ intent, reason, meanwhile }: Refused, language: Language): string {
  const refusal = wordRefusal(reason, language);
  if (!meanwhile) return refusal;
  // This is a sentence of the history, which has no full stop.
  const event = meanwhile.text;
  const isGone = reason.status === 404 && (intent.type === 'task/create' || meanwhile.fate);
  return word(language, isGone ? msg`${event}.` : msg`${refusal} ${event}.`);
}
