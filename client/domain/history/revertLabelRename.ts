import { ask, type Activity, type Reading } from '../commands/questions';
import type { Rename } from '../filter/renaming';
import { added } from './lists';

/**
 * A label's rename goes back task by task, so no command tells the saved filters of it. This returns
 * the rename that those commands amount to, once they have run.
 */
export function* renameTakenBack(entries: Activity[]): Reading<Rename | undefined> {
  for (const { type, pid, previous, current } of entries) {
    const [from] = added(previous.labels, current.labels, String);
    const [to] = added(current.labels, previous.labels, String);
    if (type !== 'label/rename' || from === undefined || to === undefined) continue;
    // Viewers may not see a label that only tasks in the trash have.
    if (!(yield* isInUse(pid, to))) return undefined;
    const isSplit = (yield* isInUse(pid, from)) || undefined;
    return { kind: 'label', ids: [pid], from: [from], to: [to], isSplit };
  }
  return undefined;
}

function* isInUse(pid: string, label: string): Reading<boolean> {
  return (yield* ask('tasks', { pid, where: ['exactLabel', label] })).some(
    ({ deletedAt }) => !deletedAt,
  );
}
