import { useMemo, type ReactNode } from 'react';
import { isTooEarly, spanOf } from '../../domain/calendars/spans';
import type { Task } from '../../domain/rows';
import type { ListItem } from '../tasks/listItems';
import { edgesOf, ROW_HEIGHT, widthOf, type Scale } from './scale';
import styles from './Drawing.module.css';

interface Props {
  items: ListItem[];
  /** Only the arrows with an end among these items are drawn. */
  start: number;
  end: number;
  scale: Scale;
  zone: string;
}

interface Arrow {
  from: number;
  to: number;
  blocker: Task;
  waiter: Task;
}

const MOST_ARROWS = 300;

/** Draws an arrow from each task to those that wait for it. */
export function Arrows({ items, start, end, scale, zone }: Props): ReactNode {
  const arrows = useMemo(() => arrowsAmong(items), [items]);
  const isShown = (row: number) => row >= start && row < end;
  const yOf = (row: number) => (row - start + 0.5) * ROW_HEIGHT;
  const width = widthOf(scale);

  return (
    <svg
      className={styles.arrows}
      width={width}
      viewBox={`0 0 ${width} ${(end - start) * ROW_HEIGHT}`}
      preserveAspectRatio="none"
      aria-hidden
    >
      {arrows
        .filter(({ from, to }) => isShown(from) || isShown(to))
        .slice(0, MOST_ARROWS)
        .map(({ from, to, blocker, waiter }) => {
          const [earlier, later] = [spanOf(blocker, zone), spanOf(waiter, zone)];
          if (!earlier || !later) return null;
          const [tail, head] = [
            edgesOf(scale, earlier, !blocker.start),
            edgesOf(scale, later, !waiter.start),
          ];
          return (
            <path
              key={`${blocker.tid} ${waiter.tid}`}
              d={pathOf(tail.right, yOf(from), head, yOf(to))}
              data-arrow={
                !blocker.completedAt && isTooEarly(waiter, blocker, zone) ? 'conflict' : ''
              }
            />
          );
        })}
    </svg>
  );
}

function arrowsAmong(items: ListItem[]): Arrow[] {
  const rows = new Map(items.map(({ key }, index) => [key, index]));
  return items.flatMap((item, to) =>
    (item.kind === 'task' ? item.task.blockedBy : []).flatMap((tid) => {
      const from = rows.get(tid) ?? -1;
      const other = items[from];
      return item.kind === 'task' && other?.kind === 'task'
        ? { from, to, blocker: other.task, waiter: item.task }
        : [];
    }),
  );
}

function pathOf(
  x: number,
  y: number,
  { left, right }: { left: number; right: number },
  toY: number,
): string {
  const down = Math.sign(toY - y);
  const pointingRight = `H${left - 1}m-4 -4l4 4l-4 4`;
  if (left - x >= 20) return `M${x} ${y}h8V${toY}${pointingRight}`;
  // A bar that follows at once has no room before it, so the arrow lands on it.
  if (left > x - 4)
    return `M${x} ${y}H${Math.min(left + 9, right - 2)}V${toY - 13 * down}m-4 ${-4 * down}l4 ${4 * down}l4 ${-4 * down}`;
  return `M${x} ${y}h8V${toY - (down * ROW_HEIGHT) / 2}H${left - 12}V${toY}${pointingRight}`;
}
