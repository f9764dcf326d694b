import { useState } from 'react';
import { useAppSelector } from '../../store/hooks';
import type { ListItem } from './listItems';

/**
 * Returns the items of a list, together with those that a tick has just taken out of it. A change
 * of `listKey` means another list, which has nothing to keep.
 */
export function useLingering(items: ListItem[], listKey: string): ListItem[] {
  const tids = useAppSelector((state) => state.justTicked.tids);
  const [last, setLast] = useState({ items, tids, listKey, shown: items });
  if (last.items === items && last.tids === tids && last.listKey === listKey) return last.shown;

  const isLingering = tids.length > 0 && last.listKey === listKey;
  // A long list changes a moment after the tick, and the tick's own frame must not walk through it.
  const isSame = last.items === items;
  const shown = !isLingering
    ? items
    : isSame
      ? last.shown
      : withLeaving(last.shown, items, new Set(tids));
  setLast({ items, tids, listKey, shown });
  return shown;
}

function withLeaving(before: ListItem[], items: ListItem[], ticked: Set<string>): ListItem[] {
  const places = new Map(items.map(({ key }, index) => [key, index]));
  const leavingAfter = new Map<string | undefined, ListItem[]>();
  const leaving = new Set<string>();
  let anchor: string | undefined;

  for (const item of before) {
    const place = places.get(item.key);
    const now = items[place ?? -1];
    // A repeat stays in many lists, and leaves only its old place among the dates.
    const hasMovedOn =
      item.kind === 'task' &&
      now?.kind === 'task' &&
      now.task.due !== item.task.due &&
      items[(place ?? 0) - 1]?.key !== anchor;
    const goesAlong = item.kind === 'heading' || leaving.has(item.task.parent ?? '');
    if (ticked.has(item.key) ? !now || hasMovedOn : !now && goesAlong) {
      leaving.add(item.key);
      leavingAfter.set(anchor, [...(leavingAfter.get(anchor) ?? []), { ...item, isLeaving: true }]);
    } else if (now) {
      anchor = item.key;
    }
  }
  if (leaving.size === 0) return items;
  return (leavingAfter.get(undefined) ?? []).concat(
    items.flatMap((item) =>
      leaving.has(item.key) ? [] : [item, ...(leavingAfter.get(item.key) ?? [])],
    ),
  );
}
