import { hasRole, isInbox } from '../projects';
import type { Reason } from '../refusal';
import type { Project, Role } from '../rows';
import { isDeparture, type HistoryEntry, type Source } from './entries';

/** What is deleted for good cannot come back, and a revert itself deletes nothing for good. */
const NEVER_REVERTED = /^(comment\/(edit|delete|restore)|attachment\/|reaction\/)|\/(purge|empty)$/;

export function isRevertible(
  entry: Pick<HistoryEntry, 'pid' | 'tid' | 'type' | 'current'>,
): boolean {
  // The tasks that an import puts in the Inbox have no entries, so they would stay without their sections.
  if (entry.type === 'import/finish' && isInbox(entry.pid)) return false;
  if (entry.type === 'comment/create') return entry.current.cid !== undefined;
  return !isDeparture(entry) && !NEVER_REVERTED.test(entry.type);
}

/** Tells whether this user has the right to take an entry back. `projectOf` finds their projects. */
export function mayRevert(
  entry: HistoryEntry,
  uid: string,
  projectOf: (pid: string) => Project | undefined,
): boolean {
  const { pid, type, actor, previous } = entry;
  if (entry.isReverted || entry.isCommentGone || !isRevertible(entry)) return false;
  // Only its author can delete a comment.
  if (type === 'comment/create' && actor !== uid) return false;
  // A move goes back into the project that it came from.
  return [pid, previous.pid ?? pid].every((each) => {
    const project = projectOf(each);
    return project !== undefined && hasRole(project, roleToRevert(entry));
  });
}

function roleToRevert({ pid, tid, previous }: HistoryEntry): Role {
  const isCreation = Object.keys(previous).length === 0 && !isInbox(pid);
  return !tid && (isCreation || 'members' in previous || 'deletedAt' in previous)
    ? 'owner'
    : 'editor';
}

/** Says what became of one command that was to be taken back, or in a preview what would. */
export interface Reversal {
  entry: HistoryEntry;
  /** Counts the further rows that the same command changed. */
  others: number;
  /** Says why it stays. This is null if it is taken back. */
  refusal: Reason | null;
}

/** A page shows this of each. */
export interface ReversalRecord extends Pick<Reversal, 'others'> {
  id: string;
  text: string;
  at: string;
  refusal: string | null;
}

export interface RevertReport<Item = ReversalRecord> {
  total: number;
  /** The latest come first, and only so many are listed. */
  items: Item[];
  /** Nothing after this time was looked at. */
  until: string;
}

export interface SourceSummary extends Source {
  lastChangeAt: string;
}
