import { msg, plural } from '@lingui/core/macro';
import { LIMITS } from '../../client/domain/limits';
import { word, type Message } from '../../client/domain/messages/i18n';
import type { Language } from '../../client/domain/messages/languages';
import type { Profile } from '../../client/domain/people/profile';
import type { Color, Reaction } from '../../client/domain/rows';
import type { ValuesOfKind } from '../../client/domain/tasks/fieldLists';
import type { Column, ImportOptions, Warning } from '../../client/domain/transfer';
import { normalizeText, shorten } from '../../client/domain/values/text';
import type { Arrangements } from './account/arrangements';
import { importRefusal } from './refusals';

// Every format's reader yields these types. A draft may break any rule or limit, since `plan` makes
// it fit.

export interface DraftComment {
  body: string;
  authorName?: string;
  createdAt?: string;
  cid?: string;
  editedAt?: string | null;
  reactions?: Reaction[];
}

export interface DraftTask extends Partial<
  Omit<ValuesOfKind<'plain' | 'schedule'>, 'assignee' | 'blockedBy'>
> {
  line: number | null;
  descr: string;
  /** Holds values that Lockstep has no field for. They go at the end of the notes. */
  extras?: [name: string, value: string][];
  parent?: DraftTask;
  /** The tasks that it waits for. */
  blockers?: DraftTask[];
  section?: DraftSection;
  completed?: boolean;
  completedAt?: string | null;
  createdAt?: string;
  updatedAt?: string;
  comments?: DraftComment[];
  reminder?: number | null;
  /** A file has no bytes if the export only names it. */
  files?: { name: string; bytes: Uint8Array | undefined }[];
  /** Only Lockstep's own export has these fields. */
  kept?: {
    tid: string;
    version: number;
    assignee: string | null;
    reactions: Reaction[];
  };
}

export interface DraftSection {
  name: string;
  sid?: string;
}

export interface DraftProject {
  name: string;
  descr?: string;
  color?: Color;
  archived?: boolean;
  sections: DraftSection[];
  /** The tasks are in order, but a subtask may come before its parent. */
  tasks: DraftTask[];
  kept?: { pid: string; version: number; createdAt: string; updatedAt: string };
}

const WARNINGS_LISTED = 200;
const ASSIGNEES_KEPT = 200;

/** Holds what is known about one imported file, and what has been found in it so far. */
export class Draft {
  readonly options: ImportOptions;
  readonly user: Profile;
  readonly now: number;
  /** The warnings are in this language. What goes into the user's tasks is always English. */
  readonly language: Language;
  readonly projects: DraftProject[] = [];
  columns: Column[] = [];
  /** These are set once an export has been read whose account is to be restored. */
  arrangements: Arrangements | undefined;
  /** Names the file that is being read. In a ZIP that is an entry, not the file that was sent. */
  filename: string;
  /** Holds the entries of the ZIP that was sent, if it was one. */
  packed: Map<string, Buffer> = new Map();
  /** Holds the assignees as the file names them. */
  readonly assignees = new Set<string>();
  private readonly byName = new Map<string, DraftProject>();
  private readonly listed: Warning[] = [];
  private counts = { warnings: 0, tasks: 0, archived: 0 };

  constructor(options: ImportOptions, user: Profile, now: number, language: Language) {
    this.options = options;
    this.user = user;
    this.now = now;
    this.language = language;
    this.filename = options.filename ?? '';
  }

  get warnings(): Warning[] {
    const more = this.counts.warnings - this.listed.length;
    const rest = msg`${plural(more, { other: 'There are # more warnings.' })}`;
    return [
      ...this.listed.toSorted((a, b) => (a.line ?? 0) - (b.line ?? 0)),
      ...(more > 0 ? [{ line: null, message: word(this.language, rest) }] : []),
    ];
  }

  warn(line: number | null, ...sentences: Message[]): void {
    if (++this.counts.warnings > WARNINGS_LISTED) return;
    const { filename, language } = this;
    const warning = sentences.map((sentence) => word(language, sentence)).join(' ');
    const isInZip = filename !== (this.options.filename ?? '');
    this.listed.push({
      line,
      message: isInZip ? word(language, msg`${filename}: ${warning}`) : warning,
    });
  }

  /** Keeps a value that could not be read in the task's notes, and says so. */
  setAside(task: DraftTask, name: string, value: string): void {
    addExtra(task, name, value);
    const [text, title] = [shorten(value), shorten(task.descr)];
    this.warn(
      task.line,
      msg({
        message: `${name} “${text}” of “${title}” was not understood, and is in the notes.`,
        comment: 'The name is that of the line in the notes: a header of the file, or English.',
      }),
    );
  }

  /** Finds or adds the project of that name. Without a name, it is named after the file. */
  project(name = ''): DraftProject {
    const key = `${this.filename}/${normalizeText(name.trim())}`;
    const project = this.byName.get(key) ?? this.addProject(name);
    this.byName.set(key, project);
    return project;
  }

  /** Returns the project for what was archived within another, since a task cannot be archived by itself. */
  archiveOf({ name }: DraftProject): DraftProject {
    this.counts.archived++;
    return Object.assign(this.project(`${name} (archived cards)`), { archived: true });
  }

  get archivedCount(): number {
    return this.counts.archived;
  }

  noteAssignees(task: DraftTask, label: string, names: string[]): void {
    addExtra(task, label, names.filter(Boolean).join(', '));
    for (const name of names)
      if (name && this.assignees.size < ASSIGNEES_KEPT) this.assignees.add(name);
  }

  addProject(name: string): DraftProject {
    if (this.projects.length >= LIMITS.importProjects)
      throw importRefusal(413, 'import.tooManyProjects', { limit: LIMITS.importProjects });
    const project = {
      name: name.trim() ? name : nameOfFile(this.filename),
      sections: [],
      tasks: [],
    };
    this.projects.push(project);
    return project;
  }

  add(project: DraftProject, task: DraftTask): DraftTask {
    if (++this.counts.tasks > LIMITS.importTasks)
      throw importRefusal(413, 'import.tooManyTasks', { limit: LIMITS.importTasks });
    project.tasks.push(task);
    return task;
  }
}

export function addExtra(task: DraftTask, name: string, value: string): void {
  if (value.trim()) (task.extras ??= []).push([name, value]);
}

export function joinedLines(before: string | undefined, line: string): string {
  return before ? `${before}\n${line}` : line;
}

export function addFile(task: DraftTask, name: string, bytes: Uint8Array | undefined): void {
  (task.files ??= []).push({ name, bytes });
}

export function addLabel(task: DraftTask, name: string): void {
  task.labels = [...(task.labels ?? []), name];
}

const sectionsByName = new WeakMap<DraftProject, Map<string, DraftSection>>();

export function sectionIn(project: DraftProject, name: string): DraftSection | undefined {
  if (!name) return undefined;
  const known = sectionsByName.get(project) ?? new Map<string, DraftSection>();
  const key = normalizeText(name);
  const section = known.get(key) ?? { name };
  if (!known.has(key)) project.sections.push(section);
  sectionsByName.set(project, known.set(key, section));
  return section;
}

/** Gives each task the parent that it names by a key. The parent may come later in the file. */
export function linkParents(
  draft: Draft,
  links: [task: DraftTask, key: string][],
  find: (key: string, task: DraftTask) => DraftTask | undefined,
): void {
  for (const [task, key] of links) {
    task.parent = find(key, task);
    if (task.parent) continue;
    addExtra(task, 'Parent', key);
    draft.warn(
      task.line,
      msg`The parent “${{ key: shorten(key) }}” of “${{ title: shorten(task.descr) }}” is not in the file, so the task has none.`,
    );
  }
}

/** Makes a task wait for those that the keys name. A key that names none goes into the notes. */
export function linkBlockers(
  task: DraftTask,
  keys: string[],
  find: (key: string) => DraftTask | undefined,
): void {
  for (const key of keys) {
    const blocker = find(key);
    if (blocker) (task.blockers ??= []).push(blocker);
    else addExtra(task, 'Waits for', key);
  }
}

/** Todoist ends a file's name with the project's id in brackets. */
function nameOfFile(filename: string): string {
  const last = filename.split(/[/\\]/).at(-1) ?? '';
  return (
    last
      .replace(/\.\w{1,8}$/, '')
      .replace(/ ?\[\w+\]$/, '')
      .trim() || 'Imported'
  );
}
