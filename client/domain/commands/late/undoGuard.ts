import type { Fields } from '../../history/entries';
import { added } from '../../history/lists';
import type { Project, Task } from '../../rows';
import { differences, type Change } from '../changes';
import type { Context } from '../effect';
import type { Reading } from '../questions';
import { tooLate, unseenOn } from './unseen';

/**
 * An undo takes back its own gesture and nothing else. So it is refused if someone has since
 * touched what it would change, even where they left the value as it was.
 */
export function* refuseUndoingOthers(changes: Change[], context: Context): Reading<void> {
  if (!context.seen?.isUndo) return;
  const rows: (Task | Project)[] = [];
  const touched = new Map<string, string[]>();
  for (const { kind, before, after } of changes) {
    if (kind === 'comment' || kind === 'profile' || !before || !after) continue;
    if (before.version === after.version) continue;
    rows.push(before);
    const id = 'tid' in before ? before.tid : `project ${before.pid}`;
    touched.set(id, partsOf(differences<Fields>(after, before), after));
  }

  for (const { pid, tid, type, previous, current } of yield* unseenOn(rows, context)) {
    const own = touched.get(tid || `project ${pid}`) ?? [];
    if (type === 'task/create' || partsOf(previous, current).some((part) => own.includes(part)))
      throw tooLate('It was changed elsewhere in the meantime.');
  }
}

/**
 * Names the changed fields. Each label, blocker, member and section counts separately, because changes to
 * different ones merge.
 */
function partsOf(
  { labels, blockedBy, members, sections, ...fields }: Fields,
  current: Fields,
): string[] {
  return [
    ...Object.keys(fields),
    ...itemsOf('label', labels, current.labels, (name) => name),
    ...itemsOf('blocker', blockedBy, current.blockedBy, (tid) => tid),
    ...itemsOf('member', members, current.members, ({ uid }) => uid),
    ...itemsOf('section', sections, current.sections, ({ sid }) => sid),
  ];
}

function itemsOf<Item>(
  kind: string,
  before: Item[] | undefined,
  after: Item[] | undefined,
  idOf: (item: Item) => string,
): string[] {
  if (!before) return [];
  const content = (item: Item) => JSON.stringify(item);
  const changed = [...added(before, after, content), ...added(after, before, content)];
  return changed.length > 0 ? changed.map((item) => `${kind} ${idOf(item)}`) : [`${kind} order`];
}
