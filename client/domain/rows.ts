/** Times are ISO 8601 in UTC. */
export interface Row {
  /** Rises with each change to the row's own fields. */
  version: number;
  createdAt: string;
  updatedAt: string;
  /** Set while the row is in the trash. */
  deletedAt: string | null;
}

export type Role = 'owner' | 'editor' | 'viewer';

/** A project as one member sees it: `role` and `rank` are that member's own. */
export interface Project extends Row {
  pid: string;
  name: string;
  descr: string;
  /** How many tasks are open, and how many completed, outside the trash. */
  pending: number;
  done: number;
  /** Rises with each change to the project or to anything in it. */
  seq: number;
  role: Role;
  rank: string;
}

export interface Task extends Row {
  tid: string;
  pid: string;
  descr: string;
  rank: string;
  completedAt: string | null;
}

export interface User {
  uid: string;
  email: string | null;
  name: string;
  zone: string;
}
