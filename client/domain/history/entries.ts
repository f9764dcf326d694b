import type { Project, Task } from '../rows';

export type Fields = Partial<Task & Project>;

export interface HistoryEntry {
  /** Its place in the history, after which a later page starts. */
  id: string;
  pid: string;
  /** Null for a change to the project itself. */
  tid: string | null;
  /** The task's title today. */
  title: string | null;
  actor: string;
  actorName: string;
  /** The command's. */
  type: string;
  at: string;
  /** The fields that changed. `current` leaves out long text, which the next entry or the row holds. */
  previous: Fields;
  current: Fields;
}

export interface HistoryPage {
  pid: string;
  tid?: string | undefined;
  before: string;
  /** For the pane: a few entries, without earlier notes, and none about comments. */
  isBrief: boolean;
}

export const HISTORY_PLACE_PATTERN = /^([\dT:.-]{23}Z_[0-9a-z]{1,32}_\d{1,9}_[0-9a-z]{0,32})?$/;

/** An entry of a project's own, which says that a task was moved out of it. */
export function isDeparture({ tid, type }: Pick<HistoryEntry, 'tid' | 'type'>): boolean {
  return !tid && type === 'task/move';
}

export function briefHistoryOf({ pid, tid }: Task): HistoryPage {
  return { pid, tid, before: '', isBrief: true };
}

export function entriesPerPage({ isBrief }: HistoryPage): number {
  return isBrief ? 5 : 50;
}

export function historyKey({ pid, tid, before, isBrief }: HistoryPage): string {
  return [pid, tid, before, isBrief].join();
}
