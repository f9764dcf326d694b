import type { Project, Task } from '../rows';

export type Fields = Partial<Task & Project & { cid: string }>;

/** A source is a token, or without accounts a door, through which a program made a change. */
export interface Source {
  id: string;
  name: string;
}

export interface HistoryEntry {
  /** The id is the entry's place in the history, after which a later page starts. */
  id: string;
  pid: string;
  /** This is null for a change to the project itself. */
  tid: string | null;
  /** The task's current title, not the one that it had at the time. */
  title: string | null;
  actor: string;
  actorName: string;
  /** The type of the command that made the change. */
  type: string;
  at: string;
  /**
   * These hold the changed fields. `current` leaves out long text, which the next entry or the row
   * holds.
   */
  previous: Fields;
  current: Fields;
  /** A change that was made in the app has no source. */
  via?: Source;
  isReverted?: true;
  /** The comment that this entry added has been deleted since. */
  isCommentGone?: true;
  /** The earlier notes are left out, because they are long. A page of only this entry has them. */
  hasLongNotes?: true;
}

export interface HistoryPage {
  pid: string;
  tid?: string | undefined;
  before: string;
  /** With the id of an entry, the page holds that one alone, and whole. */
  only?: string | undefined;
  /** A brief page is for the task pane. It has a few entries, none about comments, and no long notes. */
  isBrief: boolean;
}

export const HISTORY_PLACE_PATTERN = /^([\dT:.-]{23}Z_[0-9a-z]{1,32}_\d{1,9}_[0-9a-z]{0,32})?$/;

/** A departure is an entry of the project itself, which says that a task was moved out of it. */
export function isDeparture({ tid, type }: Pick<HistoryEntry, 'tid' | 'type'>): boolean {
  return !tid && type === 'task/move';
}

export function briefHistoryOf({ pid, tid }: Task): HistoryPage {
  return { pid, tid, before: '', isBrief: true };
}

export function entriesPerPage({ isBrief }: HistoryPage): number {
  return isBrief ? 5 : 50;
}

export function historyKey({ pid, tid, before, only, isBrief }: HistoryPage): string {
  return [pid, tid, before, isBrief, ...(only ? [only] : [])].join();
}
