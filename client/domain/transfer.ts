import { msg, plural } from '@lingui/core/macro';
import * as v from 'valibot';
import { word } from './messages/i18n';
import type { Language } from './messages/languages';
import type { Reason } from './refusal';
import type { Task } from './rows';
import { oneOf } from './values/schemas';
import { formatList } from './values/text';

/** A product's own name is the same in every language. */
export const IMPORT_FORMATS = {
  lockstep: msg`Lockstep export`,
  todoist: 'Todoist',
  trello: 'Trello',
  'trello-csv': 'Trello CSV',
  asana: 'Asana',
  jira: 'Jira',
  linear: 'Linear',
  planner: 'Microsoft Planner',
  omnifocus: 'OmniFocus',
  kanboard: 'Kanboard',
  ticktick: 'TickTick',
  vikunja: 'Vikunja',
  wekan: 'Wekan',
  deck: 'Nextcloud Deck',
  notion: 'Notion',
  github: msg`GitHub issues`,
  'google-tasks': 'Google Tasks',
  taskwarrior: 'Taskwarrior',
  todotxt: msg`todo.txt or a plain list`,
  ics: 'iCalendar',
  markdown: msg`Markdown or Obsidian Tasks`,
  taskpaper: 'TaskPaper',
  org: 'Org',
  csv: msg`CSV or TSV`,
  xlsx: msg`Excel workbook`,
} as const;
export type ImportFormat = keyof typeof IMPORT_FORMATS;

export function nameFormat(format: ImportFormat, language: Language): string {
  const name = IMPORT_FORMATS[format];
  return typeof name === 'string' ? name : word(language, name);
}

export const EXPORT_FORMATS = {
  json: 'JSON',
  csv: 'CSV',
  ics: 'iCalendar',
  todotxt: 'todo.txt',
} as const;
export type ExportFormat = keyof typeof EXPORT_FORMATS;

/** What a table's column can be taken for. */
export const COLUMN_USES = {
  title: msg`Title`,
  notes: msg`Notes`,
  done: msg`Done or status`,
  status: msg`Status, also as the section`,
  archived: msg`Archived`,
  start: msg`Start date`,
  due: msg`Due date`,
  time: msg`Due time`,
  zone: msg`Time zone`,
  duration: msg`Length`,
  repeat: msg({ message: 'Repeat', comment: 'A noun: the rule by which a task comes back.' }),
  repeatStart: msg`Start of the repeat`,
  repeatFrom: msg`Repeats from`,
  priority: msg`Priority`,
  labels: msg`Labels`,
  project: msg`Project`,
  section: msg`Section`,
  id: msg`Id`,
  parent: msg`Parent`,
  outline: msg`Outline number`,
  subtasks: msg`Subtasks`,
  blockedBy: msg`Waits for`,
  assignee: msg`Assignee, into the notes`,
  comment: msg`Comment`,
  created: msg`Created at`,
  updated: msg`Changed at`,
  completedAt: msg`Completed at`,
  extra: msg`Add to the notes`,
  skip: msg`Leave out`,
};
export type ColumnUse = keyof typeof COLUMN_USES;

const Once = v.string('must be given once');

/** The options are all text, because they come from a query or the command line. */
export const ImportOptions = v.object({
  filename: v.optional(v.pipe(Once, v.maxLength(2_000, 'must be at most 2,000 characters'))),
  format: v.optional(oneOf(Object.keys(IMPORT_FORMATS) as ImportFormat[])),
  dateOrder: v.optional(oneOf(['dmy', 'mdy'])),
  account: v.optional(
    v.pipe(
      oneOf(['true', 'false']),
      v.description("With Lockstep's export, also restores the Inbox, folders, filters and views"),
    ),
  ),
  encoding: v.optional(
    v.pipe(Once, v.description('Of a text file that is not Unicode, such as `windows-1250`')),
  ),
  columns: v.optional(
    v.pipe(
      Once,
      v.description(
        `The use of each column, joined by commas: ${Object.keys(COLUMN_USES).join(', ')}`,
      ),
      v.transform((list) => list.split(',')),
      v.array(oneOf(Object.keys(COLUMN_USES) as ColumnUse[])),
    ),
  ),
});
export type ImportOptions = v.InferOutput<typeof ImportOptions>;

/** Reads the options in the import page's address, where each column has its own `use`. */
export function heldImportIn(query: URLSearchParams): Record<string, string> {
  const named = ['upload', 'filename', 'format', 'dateOrder', 'encoding', 'account'].map((name) => [
    name,
    query.get(name),
  ]);
  const all = [...named, ['columns', query.getAll('use').join()]];
  return Object.fromEntries(all.filter(([, value]) => value)) as Record<string, string>;
}

export interface Warning {
  /** This is null if the format has no meaningful lines, or the warning is about the whole file. */
  line: number | null;
  message: string;
}

export interface Column {
  header: string;
  use: ColumnUse;
  example: string;
  /** The file's format settles the use, so the `columns` option cannot change it. */
  isFixed: boolean;
}

export interface ImportReport {
  format: ImportFormat;
  projects: { pid: string; name: string }[];
  counts: { projects: number; tasks: number; completed: number };
  attachments: number;
  /** Is there if the account is restored. The tasks for the Inbox are among `counts.tasks`. */
  account?: Record<'inboxTasks' | 'folders' | 'filters' | 'labelColors' | 'views', number>;
  /** Lists the file's assignees who have an account here, as the file names them. */
  assignees: string[];
  /** Of several tables in one file, these are the last one's. */
  columns: Column[];
  warnings: Warning[];
}

export function sharingAdvice(assignees: string[], language: Language): string {
  const names = formatList(assignees, language, 'commas');
  return word(
    language,
    msg`These assignees have an account here: ${names}. Share the new projects with them to assign their tasks.`,
  );
}

export function describeAccount(
  account: NonNullable<ImportReport['account']>,
  language: Language,
): string {
  const { inboxTasks, folders, filters, labelColors, views } = account;
  return word(
    language,
    msg`Your account gets ${plural(inboxTasks, { one: '# task', other: '# tasks' })} in the Inbox, ${plural(folders, { one: '# folder', other: '# folders' })}, ${plural(filters, { one: '# saved filter', other: '# saved filters' })}, ${plural(labelColors, { one: '# label colour', other: '# label colours' })} and ${plural(views, { one: '# view', other: '# views' })}.`,
  );
}

/** What importing a file would do, or why it cannot be done as the options stand. */
export type ImportPreview = { columns: Column[] } & (
  { report: ImportReport; samples: Task[] } | { problem: Reason }
);

export interface PastImport {
  iid: string;
  filename: string;
  at: string;
  pids: string[];
  tasks: number;
  /** Counts the tasks that are stored so far, and is null once the import is finished. */
  written: number | null;
}
