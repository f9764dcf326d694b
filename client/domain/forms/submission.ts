import type { CommandType } from '../commands/commandTypes';
import { isLocalPath } from '../paths';
import { englishRefusal } from '../refusal';
import { withPlainLineBreaks } from '../values/text';

/** What the user has typed into one field. */
export interface Draft {
  value: string;
  /** Tells this draft from an earlier one with the same text, in every tab alike. */
  id?: string;
  /** The saved value when the typing began, for a field that guards against clashes. */
  was?: string;
  /** The project whose members the text is meant for, which is the narrowest that it was typed in. */
  pid?: string;
  /** The phrases that the user has chosen to keep in a title. */
  rejected?: string[];
}

/** The typed part of a form, kept so that a refusal can hand it back. */
export interface Typed {
  form: string;
  /** The form is in a popover, where an error beside a field may go unseen. */
  isFolded?: true;
  /** A draft has a `form` of its own if its field has joined this form from another. */
  drafts: Record<string, Draft & { form?: string }>;
}

/** A command, or one of the forms that `intentsOf` turns into commands. */
export type FormType =
  | CommandType
  | 'form/quickAdd'
  | 'form/commands'
  | 'form/rename'
  | 'form/schedule'
  | 'form/remind'
  | 'form/repeat'
  | 'form/addMember'
  | 'form/catchUp'
  | 'form/checkItem';

export interface Submission {
  type: string;
  args: Record<string, unknown>;
  typed: Typed | null;
  /** Where to go once the command is accepted, if not the same page. */
  next: string | null;
}

const NEW_ID_ARGUMENT = new Map<string, string>([
  ['project/create', 'pid'],
  ['project/duplicate', 'copy'],
  ['section/create', 'sid'],
  ['task/create', 'tid'],
  ['task/duplicate', 'copy'],
  ['form/quickAdd', 'tid'],
  ['filter/create', 'fid'],
  ['folder/create', 'fid'],
  ['comment/create', 'cid'],
] satisfies [FormType, string][]);

/**
 * Reads a form's fields, on the server and in the browser alike. Of two equal names the last wins.
 *
 * - `_command` is the type, and `_form` names the form's drafts. `_form.NAME` does so for one field.
 * - `_next` is a path in which `:pid` stands for that argument.
 * - `_seen` is what the page had seen. Only the server reads it, since a tab knows better.
 * - `_row` is `tid`, a space and `_seen`, which saves a list one element in each of its rows.
 * - `_args` is a JSON object of arguments. There may be several.
 * - `text.NAME` is an argument that the user types, and `was.NAME` the value that it started from.
 * - `maybe.NAME` is an argument that is null when empty. A plain name is an argument as it is.
 * - `shown.NAME` is what the page showed in the control `NAME`. If the control still holds that, the
 *   argument is left out, so that it overwrites no change made elsewhere.
 * - `_folded` says that the form is in a popover, so a refusal must also be shown outside it.
 */
export function readSubmission(entries: Iterable<[string, string]>, newId: string): Submission {
  const all = Array.from(entries, ([name, value]) => [name, withPlainLineBreaks(value)] as const);
  const fields = new Map(all);
  const args = new Map(all.flatMap(([name, json]) => (name === '_args' ? entriesIn(json) : [])));
  const [rowTid] = fields.get('_row')?.split(' ') ?? [];
  if (rowTid) args.set('tid', rowTid);
  const drafts = new Map<string, Typed['drafts'][string]>();
  const was = new Map<string, string>();

  for (const [field, value] of fields) {
    const [, kind, name] = /^(?:(text|maybe)\.)?([a-z]\w*)$/.exec(field) ?? [];
    const before = kind === 'text' ? fields.get(`was.${name ?? ''}`) : undefined;
    // An untouched field is left out, so that edits to different fields merge.
    if (!name || value === (before ?? fields.get(`shown.${name}`))) continue;
    args.set(name, kind === 'maybe' && value === '' ? null : value);
    const form = fields.get(`_form.${name}`);
    if (kind === 'text') drafts.set(name, { value, was: before, ...(form && { form }) });
    if (before !== undefined) was.set(name, before);
  }
  if (was.size > 0) args.set('was', Object.fromEntries(was));

  const type = fields.get('_command') ?? '';
  const newIdArgument = NEW_ID_ARGUMENT.get(type);
  if (newIdArgument && !args.has(newIdArgument)) args.set(newIdArgument, newId);

  const form = fields.get('_form');
  const next = fields
    .get('_next')
    ?.replace(/:(pid|tid|copy|to)\b/g, (_, name: string) => inQuery(String(args.get(name)).trim()));
  return {
    type,
    args: Object.fromEntries(args),
    typed: form
      ? {
          form,
          drafts: Object.fromEntries(drafts),
          ...(fields.has('_folded') && { isFolded: true }),
        }
      : null,
    next: next && isLocalPath(next) ? next : null,
  };
}

function entriesIn(json: string): [string, unknown][] {
  try {
    return Object.entries(JSON.parse(json || '{}') as object);
  } catch {
    throw englishRefusal(
      400,
      'form.badArguments',
      'The field _args of the form is not a JSON object.',
    );
  }
}

/** Encodes any text for a query, whereas `encodeURIComponent` throws on a lone surrogate. */
function inQuery(value: string): string {
  return new URLSearchParams({ '': value }).toString().slice(1);
}
