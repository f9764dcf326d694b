import type { IdKind } from '../../client/domain/commands/questions';
import type { NewNotification } from '../../client/domain/people/notifications';
import type { Comment, Person, Project, Role, Task } from '../../client/domain/rows';

/** A row as it is stored, with each list as JSON and each boolean as 0 or 1. */
export type Stored<Row> = {
  [Field in keyof Row]: Row[Field] extends unknown[]
    ? string
    : Row[Field] extends boolean
      ? number
      : Row[Field];
};

export function toStored<Row extends object>(row: Row): Stored<Row> {
  const stored = { ...row } as Record<string, unknown>;
  for (const field in stored) {
    const value = stored[field];
    if (Array.isArray(value)) stored[field] = JSON.stringify(value);
    else if (typeof value === 'boolean') stored[field] = Number(value);
  }
  return stored as Stored<Row>;
}

export function listFrom<Item>(json: string): Item[] {
  return json === '[]' ? [] : (JSON.parse(json) as Item[]);
}

/** The tables, as the migrations leave them. */
export interface Schema {
  migrations: { version: number };
  /** One row. */
  instance: { epoch: string };
  /** `preferences` is JSON, in which a missing field has its default. */
  users: Person & { zone: string; seq: number; preferences: string };
  /** While this is empty, the one user needs no sign-in. Flags are 0 or 1. */
  accounts: {
    uid: string;
    passwordHash: string | null;
    /** The issuer and the subject of the single sign-on identity that is linked. */
    ssoSubject: string | null;
    isAdmin: number;
    /** An administrator set the address. One that users gave themselves proves nothing. */
    isEmailVouched: number;
    disabledAt: string | null;
  };
  /** Secrets that let their holder in, by SHA-256. `id` names one without giving it away. */
  credentials: {
    hash: string;
    id: string;
    uid: string;
    kind: 'session' | 'token' | 'welcome' | 'setup' | 'feed';
    name: string;
    isReadOnly: number;
    lastUsedAt: string;
    expiresAt: string | null;
  };
  projects: Stored<Omit<Project, 'role' | 'rank' | 'members'>>;
  members: { uid: string; pid: string; role: Role; rank: string };
  /** `seq` is the project's, at the task's last change. */
  tasks: Stored<Omit<Task, 'reminder'>> & { seq: number };
  /** `seq` is that of its task's project. `signature` is the author's name in an imported file. */
  comments: Stored<Omit<Comment, 'authorName'>> & { seq: number; signature: string | null };
  /** Every file in the file store. One without a task is removed after `keepUntil`. */
  files: {
    aid: string;
    uid: string;
    tid: string | null;
    size: number;
    type: string;
    keepUntil: string | null;
  };
  /** Until it is finished it has a `keepUntil`, after which it is taken for dead and removed. */
  imports: {
    iid: string;
    uid: string;
    at: string;
    digest: string;
    filename: string;
    pids: string;
    tasks: number;
    written: number;
    keepUntil: string | null;
  };
  /** Only on PostgreSQL. */
  file_chunks: { aid: string; place: number; bytes: Buffer };
  /** `firedFor` is the date and the time of the task when it last fired. */
  reminders: { tid: string; uid: string; minutes: number; firedFor: string };
  notifications: NewNotification & { id: number; actor: string | null; at: string };
  /** One row, by which push services know this instance. */
  push_keys: { publicKey: string; privateKey: string };
  /** It counts only while the session or token that made it does. */
  push_subscriptions: {
    endpoint: string;
    uid: string;
    credential: string | null;
    p256dh: string;
    auth: string;
  };
  /** Where a row once was. Kept for good, so that its id is never used again. A section has one from the start. */
  tombstones: { kind: IdKind; id: string; pid: string; seq: number };
  activity: {
    pid: string;
    seq: number;
    /** A task's id, or empty for the project itself. */
    tid: string;
    uid: string;
    type: string;
    at: string;
    /** JSON, as in a `HistoryEntry`. */
    previous: string;
    current: string;
    /** The tab that made the command, which has therefore seen its effect. */
    tab: string | null;
  };
  /** Every command id that has a result. */
  outcomes: {
    uid: string;
    id: string;
    /** A JSON `Reason`, or null for a command that ran. */
    refusal: string | null;
    /** A hash of the type and the arguments. Ids from before schema 5 have none. */
    fingerprint: string | null;
  };
  /** Replies to requests that carried an `Idempotency-Key`, as JSON. */
  replies: { uid: string; key: string; fingerprint: string; reply: string; createdAt: string };
}
