import * as v from 'valibot';
import type { Reason } from './refusal';
import type { Task } from './rows';
import { oneOf } from './values/schemas';
import { countOf } from './values/text';

export const IMPORT_FORMATS = {
  lockstep: 'Lockstep export',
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
  github: 'GitHub issues',
  'google-tasks': 'Google Tasks',
  taskwarrior: 'Taskwarrior',
  todotxt: 'todo.txt or a plain list',
  ics: 'iCalendar',
  markdown: 'Markdown or Obsidian Tasks',
  taskpaper: 'TaskPaper',
  org: 'Org',
  csv: 'CSV or TSV',
  xlsx: 'Excel workbook',
} as const;
export type ImportFormat = keyof typeof IMPORT_FORMATS;

export const EXPORT_FORMATS = {
  json: 'JSON',
  csv: 'CSV',
  ics: 'iCalendar',
  todotxt: 'todo.txt',
} as const;
export type ExportFormat = keyof typeof EXPORT_FORMATS;

/** What a table's column can be taken for. */
export const COLUMN_USES = {
  title: 'Title',
  notes: 'Notes',
  done: 'Done or status',
  status: 'Status, also as the section',
  archived: 'Archived',
  start: 'Start date',
  due: 'Due date',
  time: 'Due time',
  zone: 'Time zone',
  duration: 'Length',
  repeat: 'Repeat',
  repeatStart: 'Start of the repeat',
  repeatFrom: 'Repeats from',
  priority: 'Priority',
  labels: 'Labels',
  project: 'Project',
  section: 'Section',
  id: 'Id',
  parent: 'Parent',
  outline: 'Outline number',
  subtasks: 'Subtasks',
  blockedBy: 'Waits for',
  assignee: 'Assignee, into the notes',
  comment: 'Comment',
  created: 'Created at',
  updated: 'Changed at',
  completedAt: 'Completed at',
  extra: 'Add to the notes',
  skip: 'Leave out',
} as const;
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

export function sharingAdvice(assignees: string[]): string {
  return `These assignees have an account here: ${assignees.join(', ')}. Share the new projects with them to assign their tasks.`;
}

export function describeAccount(account: NonNullable<ImportReport['account']>): string {
  const { inboxTasks, folders, filters, labelColors, views } = account;
  return `Your account gets ${countOf(inboxTasks, 'task')} in the Inbox, ${countOf(folders, 'folder')}, ${countOf(filters, 'saved filter')}, ${countOf(labelColors, 'label colour')} and ${countOf(views, 'view')}.`;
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
