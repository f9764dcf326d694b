import type { Fields } from '../../history/entries';
import { added } from '../../history/lists';
import type { Project, Task } from '../../rows';
import { differences, type Change } from '../changes';
import type { Context } from '../effect';
import type { Activity, Reading } from '../questions';
import { tooLate, unseenOn } from './unseen';

const READ_FIRST = 5;

/**
 * An undo takes back its own gesture and nothing else. So it is refused if someone has since
 * touched what it would change, even where they left the value as it was.
 */
export function* refuseUndoingOthers(changes: Change[], context: Context): Reading<void> {
  if (!context.seen?.isUndo) return;
  const rows: (Task | Project)[] = [];
  const touched = new Map<string, string[]>();
  const fields = new Set<string>();
  for (const { kind, before, after } of changes) {
    if (kind === 'comment' || kind === 'profile' || !before || !after) continue;
    if (before.version === after.version) continue;
    rows.push(before);
    const id = 'tid' in before ? before.tid : `project ${before.pid}`;
    const previous = differences<Fields>(after, before);
    touched.set(id, partsOf(previous, after));
    for (const name in previous) fields.add(name);
  }

  const isInTheWay = ({ pid, tid, type, previous, current }: Activity) => {
    const own = touched.get(tid || `project ${pid}`) ?? [];
    return type === 'task/create' || partsOf(previous, current).some((part) => own.includes(part));
  };
  // Thousands of changes may have come since, and the first few nearly always settle it.
  for (const limit of [READ_FIRST, undefined]) {
    const unseen = yield* unseenOn(rows, context, { fields: [...fields], limit });
    if (unseen.some(isInTheWay)) throw tooLate('change.clashes');
    if (unseen.length < READ_FIRST) return;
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
