import type { Project, Role, Task, User } from '../../client/domain/rows';

/** The tables, as the migrations leave them. */
export interface Schema {
  migrations: { version: number };
  /** One row. */
  instance: { epoch: string };
  users: User;
  projects: Omit<Project, 'role' | 'rank'>;
  members: { uid: string; pid: string; role: Role; rank: string };
  /** `seq` is the project's, at the task's last change. */
  tasks: Task & { seq: number };
  /** Where a row once was. Kept for good, so that its id is never used again. */
  tombstones: { kind: 'project' | 'task'; id: string; pid: string; seq: number };
  activity: {
    pid: string;
    seq: number;
    /** A task's id, or empty for the project itself. */
    tid: string;
    uid: string;
    type: string;
    at: string;
    /** JSON: the earlier value of each field that changed. */
    previous: string;
  };
  /** Every command id seen. `refusal` is a JSON `Reason`, or null for a command that ran. */
  outcomes: { uid: string; id: string; refusal: string | null };
  /** Replies to requests that carried an `Idempotency-Key`, as JSON. */
  replies: { uid: string; key: string; fingerprint: string; reply: string; createdAt: string };
}
