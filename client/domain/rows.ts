import type { FieldName, Values, ValuesOfKind } from './tasks/fieldLists';

/** Times are ISO 8601 in UTC. */
export interface Row {
  /** The version rises with each change that a user makes to the row's own fields. */
  version: number;
  createdAt: string;
  updatedAt: string;
  /** This is set while the row is in the trash. */
  deletedAt: string | null;
}

/** Roles are listed from the least power to the most. */
export const ROLES = ['viewer', 'editor', 'owner'] as const;
export type Role = (typeof ROLES)[number];

export interface Person {
  uid: string;
  name: string;
  /** Only the single user of an instance without accounts has no email. */
  email: string | null;
}

export interface Member extends Person {
  role: Role;
  /** A member with a disabled account can do nothing, and cannot be given a task. */
  disabled?: true;
}

export const COLORS = [
  'blue',
  'teal',
  'green',
  'yellow',
  'orange',
  'red',
  'pink',
  'purple',
  'grey',
] as const;
export type Color = (typeof COLORS)[number];

export const PRIORITIES = ['urgent', 'high', 'medium', 'low'] as const;
export type Priority = (typeof PRIORITIES)[number];

export interface Section {
  sid: string;
  name: string;
  /** A deleted section keeps its place for a while, so that it can be restored. */
  isDeleted?: true;
  /** Rises with each deletion in the project, so that the oldest is forgotten first. */
  deletion?: number;
}

/** A project as one member sees it: `role` and `rank` are that member's own. */
export interface Project extends Row {
  pid: string;
  name: string;
  descr: string;
  color: Color;
  archivedAt: string | null;
  sections: Section[];
  /** Members are sorted by id, and at least one is an owner. */
  members: Member[];
  /** How many tasks are open, and how many completed, outside the trash. */
  pending: number;
  done: number;
  /**
   * Counts the tasks outside the trash that carry each label. There can be thousands, so the server
   * reads them only with the list of all projects, and not for a project that is looked up by itself.
   */
  labelCounts?: [name: string, count: number][];
  /** This counter rises with each change to the project or to anything in it. */
  seq: number;
  role: Role;
  rank: string;
}

export type Schedule = ValuesOfKind<'schedule'>;
export type Place = ValuesOfKind<'place'>;

export type Reaction = [emoji: string, uid: string];

export interface Attachment {
  aid: string;
  name: string;
  size: number;
  /**
   * The type is found from the bytes. It is `application/octet-stream` for all but pictures that
   * are safe to show.
   */
  type: string;
}

/** A deleted comment keeps its place but not its text, which only the undo holds. */
export interface Comment {
  cid: string;
  tid: string;
  author: string;
  /** The author's name, or for an imported comment the one in the file. */
  authorName: string;
  /** It was imported under another's name. Its `author` is the importer, who cannot reword it. */
  isImported?: true;
  /** Once such a comment is deleted, this stands for its text, so that only that text can come back. */
  digest?: string;
  body: string;
  reactions: Reaction[];
  createdAt: string;
  editedAt: string | null;
  deletedAt: string | null;
}

/** A task as one member sees it. Its other fields are declared in `tasks/taskFields.ts`. */
export interface Task extends Values<FieldName> {
  /** This member is reminded so many minutes before the task is due. */
  reminder: number | null;
}
