import type { CommandType, UncheckedIntent } from './commands/vocabulary';
import { withPlainLineBreaks } from './text';

/** What the user has typed into one field. */
export interface Draft {
  value: string;
  /** The saved value when the typing began, for a field that guards against clashes. */
  was?: string;
}

/** The typed part of a form, kept so that a refusal can hand it back. */
export interface Typed {
  form: string;
  /** The address of the page that the form is on. */
  page?: string;
  drafts: Record<string, Draft>;
}

export interface Submission {
  intent: UncheckedIntent;
  typed: Typed | null;
  /** Where to go once the command is accepted, if not the same page. */
  next: string | null;
}

const NEW_ID_ARGUMENT = new Map<string, string>([
  ['project/create', 'pid'],
  ['task/create', 'tid'],
] satisfies [CommandType, string][]);

/**
 * Turns a form's fields into a command, on the server and in the browser alike.
 *
 * `_command` is the type, `_form` names the form's drafts, and `_next` is a path in which `:pid`
 * stands for that argument. `text.NAME` is an argument that the user types, and `was.NAME` the value
 * it started from. Other fields without an underscore are arguments. Of two equal names the last wins.
 */
export function readSubmission(entries: Iterable<[string, string]>, newId: string): Submission {
  const fields = new Map(
    Array.from(entries, ([name, value]) => [name, withPlainLineBreaks(value)]),
  );
  const type = fields.get('_command') ?? '';
  const args = new Map<string, unknown>();
  const drafts = new Map<string, Draft>();
  const was = new Map<string, string>();

  for (const [field, value] of fields) {
    if (/^[a-z]\w*$/.test(field)) args.set(field, value);
    if (!field.startsWith('text.')) continue;
    const name = field.slice('text.'.length);
    const before = fields.get(`was.${name}`);
    // An untouched field is left out, so that edits to different fields merge.
    if (value === before) continue;
    args.set(name, value);
    drafts.set(name, { value, was: before });
    if (before !== undefined) was.set(name, before);
  }
  if (was.size > 0) args.set('was', Object.fromEntries(was));

  const newIdArgument = NEW_ID_ARGUMENT.get(type);
  if (newIdArgument && !args.has(newIdArgument)) args.set(newIdArgument, newId);

  const form = fields.get('_form');
  return {
    intent: { type, args: Object.fromEntries(args) },
    typed: form ? { form, drafts: Object.fromEntries(drafts) } : null,
    next: localPath(
      fields.get('_next')?.replace(/:([pt]id)\b/g, (_, name: string) => String(args.get(name))),
    ),
  };
}

/** Browsers read `//host` and `/\host` as another site, and skip white space while they do. */
function localPath(path = ''): string | null {
  return /^\/(?![/\\])[!-~]*$/.test(path) ? path : null;
}
