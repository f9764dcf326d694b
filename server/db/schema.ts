import type { Generated } from 'kysely';
import type { IdKind } from '../../client/domain/commands/questions';
import type { NewNotification } from '../../client/domain/people/notifications';
import type { Comment, Person, Project, Role, Task } from '../../client/domain/rows';
import type { StopReason } from '../../client/domain/webhooks';

/** A stored row has each list as JSON, and each boolean as 0 or 1. */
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

/** Describes the tables as they are after all migrations. */
export interface Schema {
  migrations: { version: number };
  /** This table has exactly one row. Only PostgreSQL has a `lastBackupAt`. */
  instance: { epoch: string; signingKey: string; lastBackupAt: string | null };
  /** `preferences` is JSON, in which a missing field has its default. `digestDay` is that of the last digest. */
  users: Person & { zone: string; seq: number; preferences: string; digestDay: Generated<string> };
  /** While this table is empty, the one user needs no sign-in. Its flags are 0 or 1. */
  accounts: {
    uid: string;
    passwordHash: string | null;
    /** Holds the issuer and the subject of the linked single sign-on identity. */
    ssoSubject: string | null;
    isAdmin: number;
    /** Says whether an administrator set the email. One that a user set proves nothing. */
    isEmailVouched: number;
    disabledAt: string | null;
  };
  /** Holds the SHA-256 of each secret that lets someone in. `id` names one without revealing it. */
  credentials: {
    hash: string;
    id: string;
    uid: string;
    /** With `halfway`, the password was right, and the second factor is still to come. */
    kind: 'session' | 'halfway' | 'token' | 'welcome' | 'setup' | 'feed';
    name: string;
    isReadOnly: number;
    lastUsedAt: string;
    expiresAt: string | null;
  };
  second_factors: {
    uid: string;
    secret: string;
    /** This is set until a first code has shown that the user's app has the secret. */
    pendingUntil: string | null;
    /** No code of this half minute or an earlier one is taken again. */
    lastStep: number;
    /** Holds the SHA-256 of each unused recovery code, as JSON. */
    recoveryHashes: string;
  };
  /** Counts attempts for all processes together. A key is a hash, so it names no person or address. */
  guesses: { key: string; count: number; expiresAt: string };
  /** Holds the last failure of each service or mailbox that has not worked since. */
  faults: { topic: 'mail' | 'signOn' | `mailbox ${string}`; at: string; message: string };
  projects: Stored<Omit<Project, 'role' | 'rank' | 'members' | 'labelCounts'>>;
  /** `key` is the SHA-256 of the name, which itself can be too long for an index of PostgreSQL. */
  label_counts: { pid: string; key: string; name: string; count: number };
  members: { uid: string; pid: string; role: Role; rank: string };
  /**
   * `seq` is the value of the project's counter at the task's last change, and `arrivedSeq` the value
   * when it was last added, moved in or restored.
   */
  tasks: Stored<Omit<Task, 'reminder'>> & { seq: number; arrivedSeq: number };
  /** Records for good between which values of a project's counter a task was in it, outside the trash. */
  past_stays: { pid: string; tid: string; arrivedSeq: number; leftSeq: number };
  /**
   * `seq` comes from the counter of the task's project. `signature` is the author's name as an
   * imported file gave it.
   */
  comments: Stored<Omit<Comment, 'authorName' | 'isImported'>> & {
    seq: number;
    signature: string | null;
  };
  /** Lists every file in the file store. One without a task is removed after `keepUntil`. */
  files: {
    aid: string;
    uid: string;
    tid: string | null;
    size: number;
    type: string;
    keepUntil: string | null;
  };
  /** A copy of a task shares its files. It becomes a file's `tid` when the task named there lets go. */
  file_copies: { aid: string; tid: string };
  /**
   * Holds what a CalDAV client wrote beside a task's fields. `awaitedParent` is the UID of a parent
   * that has not arrived yet, and `kept` is JSON that only the CalDAV door reads.
   */
  caldav_tasks: { tid: string; todoUid: string; awaitedParent: string | null; kept: string };
  /**
   * Holds the file names that clients gave to tasks. A name outlives its task's stay in the list, so
   * that a client can be told that the file is gone.
   */
  caldav_names: { pid: string; name: string; tid: string; isFormer: number };
  /** A client has put a task into another list, and the move waits for it to delete the old file. */
  caldav_moves: {
    tid: string;
    uid: string;
    pid: string;
    name: string;
    /** This is 0 if the client may merely have missed that the task left that list. */
    isCertain: number;
    keepUntil: string;
    sent: string;
  };
  /** Holds the path and the further properties that one user's clients gave to a list. */
  caldav_lists: { uid: string; pid: string; name: string; kept: string };
  /** An unfinished import has a `keepUntil`, after which it counts as abandoned and is removed. */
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
  /** This table exists only on PostgreSQL. */
  file_chunks: { aid: string; place: number; bytes: Buffer };
  /** `firedFor` is the due date, time and zone that the task had when the reminder last fired. */
  reminders: { tid: string; uid: string; minutes: number; firedFor: string };
  notifications: NewNotification & { id: number; actor: string | null; at: string };
  /** This is the queue of all that the server sends by itself. `content` and `attempts` are JSON. */
  deliveries: {
    /** Ids sort in the order of their making. */
    id: string;
    channel: 'webhook' | 'push' | 'ntfy' | 'mail' | 'digest' | 'passwordLink';
    /** Names the receiver within its channel. */
    target: string;
    createdAt: string;
    /** This is when to try next. It is null once a webhook's delivery is over, and only kept to be shown. */
    dueAt: string | null;
    /** A process is sending it. If that one dies, another may after this time. */
    leasedUntil: string | null;
    failures: number;
    attempts: string;
    content: string;
  };
  /** `uid` is the owner on whose behalf it sends, and `events` is JSON. */
  webhooks: {
    wid: string;
    pid: string;
    uid: string;
    createdAt: string;
    url: string;
    events: string;
    secret: string;
    /** Holds the id of the token through which its maker acted, even once that is revoked. */
    token: string | null;
    stoppedBecause: StopReason | null;
  };
  ntfy_topics: { uid: string; url: string; token: string };
  /** Holds the one key pair by which push services know this instance. */
  push_keys: { publicKey: string; privateKey: string };
  /** A subscription is valid only as long as the session or token that made it. */
  push_subscriptions: {
    endpoint: string;
    uid: string;
    credential: string | null;
    p256dh: string;
    auth: string;
  };
  /**
   * Records for good where a row once was, so that its id is never used again. A section gets its
   * tombstone as soon as it is created.
   */
  tombstones: { kind: IdKind; id: string; pid: string; seq: number };
  activity: {
    pid: string;
    seq: number;
    /** This is empty if the entry is about the project itself. */
    tid: string;
    uid: string;
    type: string;
    at: string;
    /** `previous` and `current` are JSON, as in a `HistoryEntry`. */
    previous: string;
    current: string;
    /** Names the fields, joined by commas, that are empty here because they are in `long_values`. */
    longFields: string | null;
    /** Names the browser tab that made the command, which has therefore seen its effect. */
    tab: string | null;
    /** If the entry completed an occurrence of a repeat, this is when the user did so. An undo clears it. */
    doneAt: string | null;
    /** These name the token or program that made the command. The name outlives a revoked token. */
    via: string | null;
    viaName: string | null;
    /** An entry and its revert cancel out, so neither stands in the way of reverting an earlier one. */
    cancelled: 'reverted' | 'revert' | null;
  };
  /**
   * Holds a long field of an entry of `activity`, either whole or as a patch. A whole `value` is
   * `{ previous, current }` as JSON, and its `patches` counts the patch rows just before it. In a patch
   * row `patches` is null, and `value` is a `Patch` to apply to the whole value of the next row.
   */
  long_values: {
    tid: string;
    pid: string;
    field: string;
    seq: number;
    patches: number | null;
    value: string;
  };
  /** Holds the result of each command by its id, so that a command never runs twice. */
  command_outcomes: {
    /** Holds 96 bits of a hash of the user and the id. Rows stay for good, so they are kept short. */
    key: string;
    /** Holds a `Reason` as JSON, or null if the command ran. */
    refusal: string | null;
    /** Holds a hash of the type and the arguments. Rows written before schema 5 have none. */
    fingerprint: string | null;
  };
  /** Holds, as JSON, the replies to requests that carried an `Idempotency-Key`. */
  replies: { uid: string; key: string; fingerprint: string; reply: string; createdAt: string };
}
