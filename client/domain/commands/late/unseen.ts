import { isDeparture } from '../../history/entries';
import { added } from '../../history/lists';
import { Refusal, refusal, type Coded } from '../../refusal';
import type { Project, Task } from '../../rows';
import { TEXT_FIELDS } from '../../tasks/fieldLists';
import type { Context } from '../effect';
import { ask, type Activity, type Reading, type UnseenScope } from '../questions';
import { CLASH_STATUS } from './clashes';

// A command can arrive days late. These functions tell a rule what its user never saw happen.

export function* unseenOn(
  rows: (Task | Project)[],
  { seen }: Context,
  narrowing?: Pick<UnseenScope, 'fields' | 'limit' | 'isOfMembers'>,
): Reading<Activity[]> {
  if (!seen || rows.length === 0) return [];
  const pids = [...new Set(rows.map(({ pid }) => pid))];
  const tids = [...new Set(rows.map((row) => ('tid' in row ? row.tid : '')))];
  const found = yield* ask('unseen', { seen, pids, tids, ...narrowing });
  return found.filter((each) => each.tid !== '' || (pids.includes(each.pid) && !isDeparture(each)));
}

export function* isChangedUnseen({ pid }: Project, { seen }: Context): Reading<boolean> {
  return seen !== undefined && (yield* ask('unseen', { seen, pids: [pid] })).length > 0;
}

export function* hasWorkOfOthers({ pid }: Project): Reading<boolean> {
  const seen = { epoch: null, cursors: {} };
  return (yield* ask('unseen', { seen, pids: [pid], isOthersWork: true })).length > 0;
}

/** Tells whether the activity added a task, restored it, or moved it from elsewhere. */
export function isArrival({ type, previous, current }: Activity): boolean {
  return (
    type === 'task/create' ||
    (type === 'task/duplicate' && Object.keys(previous).length === 0) ||
    'pid' in previous ||
    'parent' in previous ||
    current.deletedAt === null
  );
}

/** Tells whether the activity added a task, text or file, which must not be lost or leaked. */
export function addsContent(activity: Activity): boolean {
  const { type, previous, current } = activity;
  return (
    isArrival(activity) ||
    (type.startsWith('comment/') && type !== 'comment/delete') ||
    TEXT_FIELDS.some((name) => name in previous) ||
    added(previous.attachments, current.attachments, ({ aid }) => aid).length > 0
  );
}

export function tooLate(...coded: Coded): Refusal {
  return refusal(CLASH_STATUS, ...coded);
}
