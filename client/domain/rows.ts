import type { FieldName, Values, ValuesOfKind } from './tasks/fieldLists';

/** Times are ISO 8601 in UTC. */
export interface Row {
  /** Rises with each change that a user makes to the row's own fields. */
  version: number;
  createdAt: string;
  updatedAt: string;
  /** Set while the row is in the trash. */
  deletedAt: string | null;
}

/** From the least power to the most. */
export const ROLES = ['viewer', 'editor', 'owner'] as const;
export type Role = (typeof ROLES)[number];

export interface Person {
  uid: string;
  name: string;
  /** Null for the one user of an instance without accounts. */
  email: string | null;
}

export interface Member extends Person {
  role: Role;
  /** Their account is disabled, so they can do nothing, and are given no task. */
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
}

/** A project as one member sees it: `role` and `rank` are that member's own. */
export interface Project extends Row {
  pid: string;
  name: string;
  descr: string;
  color: Color;
  archivedAt: string | null;
  sections: Section[];
  /** In the order of their ids. At least one is an owner. */
  members: Member[];
  /** How many tasks are open, and how many completed, outside the trash. */
  pending: number;
  done: number;
  /** How many of those carry each label. */
  labelCounts: [name: string, count: number][];
  /** Rises with each change to the project or to anything in it. */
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
  /** Found from the bytes: that of a picture which is safe to show, or `application/octet-stream`. */
  type: string;
}

/** A deleted comment keeps its place but not its text, which only the undo holds. */
export interface Comment {
  cid: string;
  tid: string;
  author: string;
  /** The author's name, or for an imported comment the one in the file. */
  authorName: string;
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
