import type { Intent } from '../commands/commandTypes';
import { CLASH_STATUS } from '../commands/late/clashes';
import type { Meanwhile } from '../commands/origin';
import type { Language } from '../messages/languages';
import { wordRefusal } from '../messages/wordRefusal';
import type { Reason } from '../refusal';
import { quote } from '../values/text';
import { argsOf, textEditsIn } from './textEdits';

export interface Refused {
  intent: Intent;
  /** What the toast said of the change. */
  label?: string | undefined;
  /** The name of the task or project, or for a new subtask that of its parent. */
  title?: string | undefined;
  reason: Reason;
  meanwhile?: Meanwhile | undefined;
  isUndo?: boolean | undefined;
}

interface Wording {
  heading: string;
  detail: string;
}

/** Says what was not saved, what happened, and who did it. */
export function describeRefusal(refused: Refused, language: Language): Wording {
  const { intent, label, title, reason, meanwhile } = refused;
  if (isTextClash(refused)) return describeClash(refused);
  if (intent.type === 'task/create')
    return {
      heading: `${quote(intent.args.descr)} was not added`,
      detail: whyNotAdded(refused, language),
    };

  // A form that is refused at once has had no toast.
  const change = label || (title && `Your change to ${quote(title)}`);
  const heading = change ? `Not saved: ${change}` : 'Not saved';
  const detail = wordRefusal(reason, language);
  if (!meanwhile) return { heading, detail };
  const isGone = reason.status === 404 && meanwhile.fate;
  return { heading, detail: isGone ? `${meanwhile.text}.` : `${detail} ${meanwhile.text}.` };
}

export function describeOverwrite(title: string, { actorName }: Meanwhile): Wording {
  return {
    heading: `Title of ${quote(title)}`,
    detail:
      actorName === 'You'
        ? 'You renamed it elsewhere too. This is the title that was replaced:'
        : `${actorName} renamed it too. Yours is saved, and this was theirs:`,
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

function describeClash({ intent, title = '', reason, meanwhile }: Refused): Wording {
  const edit = textEditsIn(intent).find(({ field }) => field === reason.errors?.[0]?.field);
  const who = argsOf(intent).cid ? 'You' : (meanwhile?.actorName ?? 'Someone');
  if (!edit?.isLong) {
    return {
      heading: `Name of ${quote(edit?.base ?? title)}`,
      detail: who === 'You' ? 'You renamed it elsewhere too.' : `${who} renamed it too.`,
    };
  }
  const headings: Record<string, string> = {
    notes: `Notes of ${quote(title)}`,
    body: `Your comment on ${quote(title)}`,
    descr: `Description of ${quote(title)}`,
  };
  return {
    heading: headings[edit.field] ?? '',
    detail:
      who === 'You'
        ? 'You changed the same line elsewhere. The other lines are merged.'
        : `${who} changed the same line. The other lines are merged.`,
  };
}

function whyNotAdded({ title, reason, meanwhile }: Refused, language: Language): string {
  const parent = title ? quote(title) : 'the task';
  const field = reason.errors?.[0]?.field;
  if (field === 'parent' && meanwhile?.fate === 'deleted')
    return `${meanwhile.actorName} deleted ${parent}, which it was under.`;
  if (field === 'parent' && meanwhile?.fate === 'moved')
    return `${meanwhile.actorName} moved ${parent}, which it was under, to another project.`;
  if (field === 'parent' && !meanwhile)
    return `It was under ${parent}, which has been deleted or moved since.`;
  if (field === 'assignee') return 'The person that it was for is no longer in the project.';
  if (reason.status === 404)
    return meanwhile
      ? `${meanwhile.text}.`
      : 'Its project has been deleted, or is no longer shared with you.';
  const detail = wordRefusal(reason, language);
  return meanwhile ? `${detail} ${meanwhile.text}.` : detail;
}
