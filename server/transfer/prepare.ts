import { msg } from '@lingui/core/macro';
import { loadLanguage } from '../../client/domain/messages/i18n';
import { ENGLISH, type Language } from '../../client/domain/messages/languages';
import type { Profile } from '../../client/domain/people/profile';
import { isInbox } from '../../client/domain/projects';
import { quickAddParser } from '../../client/domain/quickAdd/parser';
import { reasonOf } from '../../client/domain/refusal';
import type { Project } from '../../client/domain/rows';
import type { ImportOptions, ImportPreview, ImportReport } from '../../client/domain/transfer';
import type { Portion } from '../commands/staging';
import type { Arrangements } from './account/arrangements';
import { Restoring } from './account/restoring';
import { checkResult } from './checks/result';
import { Draft } from './draft';
import type { PlannedFile } from './planning/files';
import { plan, type Plan } from './planning/plan';
import { readFile } from './reading/readFile';
import { importRefusal } from './refusals';

export interface Job {
  bytes: Uint8Array;
  options: ImportOptions;
  user: Profile;
  now: number;
  /** No task of the user's Inbox has a later rank. */
  inboxRank?: string;
  /** The language of the warnings. */
  language?: Language;
}

export interface Prepared {
  preview: ImportPreview;
  projects: Project[];
  /** Each is a `Portion` as JSON, which crosses from one thread to another at next to no cost. */
  portions: string[];
  files: PlannedFile[];
  arrangements?: Arrangements | undefined;
}

const SAMPLES = 10;
/** Limits what one transaction stores, so that other requests never wait for more than that. */
const PORTION = { rows: 500, characters: 1_000_000 };

/** Does all the work of an import that needs no database. */
export async function prepare({
  bytes,
  options,
  user,
  now,
  inboxRank,
  language = ENGLISH,
}: Job): Promise<Prepared> {
  const draft = new Draft(options, user, now, language);
  try {
    await Promise.all([quickAddParser.load(), loadLanguage(language)]);
    const format = await readFile(Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length), draft);
    if (draft.projects.length === 0) throw importRefusal(400, 'import.noTasks');
    checkResult(draft);
    const { projects, rows, files } = plan(draft, inboxRank ?? null);
    const account = reportAccount(draft, rows);
    const added = projects.filter(({ pid }) => !isInbox(pid));
    const report = {
      format,
      projects: added.map(({ pid, name }) => ({ pid, name })),
      counts: {
        projects: added.length,
        tasks: rows.length,
        completed: rows.filter(({ task }) => task.completedAt).length,
      },
      attachments: files.length,
      ...(account && { account }),
      assignees: [...draft.assignees],
      columns: draft.columns,
      warnings: draft.warnings,
    };
    const samples = rows.slice(0, SAMPLES).map(({ task }) => ({
      ...task,
      notes: Array.from(task.notes.slice(0, 400)).slice(0, 200).join(''),
    }));
    return {
      preview: { columns: draft.columns, report, samples },
      projects,
      portions: [...portionsOf(rows)],
      files,
      arrangements: draft.arrangements,
    };
  } catch (error) {
    return {
      preview: { columns: draft.columns, problem: reasonOf(error) },
      projects: [],
      portions: [],
      files: [],
    };
  }
}

/** Counts what the account would gain, and warns of what it would not. */
function reportAccount(draft: Draft, rows: Plan['rows']): ImportReport['account'] {
  if (!draft.arrangements) {
    if (draft.options.account === 'true')
      draft.warn(null, msg`Only Lockstep's own export holds an account, so none is restored.`);
    return undefined;
  }
  const { intents, warnings } = new Restoring(draft.user, draft.arrangements);
  for (const message of warnings) draft.warn(null, message);
  const count = (type: string) => intents.filter((intent) => intent.type === type).length;
  return {
    inboxTasks: rows.filter(({ task }) => isInbox(task.pid)).length,
    folders: count('folder/create'),
    filters: count('filter/create'),
    labelColors: count('label/color'),
    views: count('view/remember'),
  };
}

function* portionsOf(rows: Plan['rows']): Generator<string> {
  let [portion, characters] = [{ tasks: [], comments: [] } as Portion, 0];
  for (const [index, { task, comments }] of rows.entries()) {
    portion.tasks.push(task);
    for (const comment of comments) portion.comments.push(comment);
    characters += comments.reduce((sum, { body }) => sum + body.length, task.notes.length);
    const isFull =
      portion.tasks.length + portion.comments.length >= PORTION.rows ||
      characters >= PORTION.characters;
    if (!isFull && index < rows.length - 1) continue;
    yield JSON.stringify(portion);
    [portion, characters] = [{ tasks: [], comments: [] }, 0];
  }
}
