import { addDays } from '../dates/days';
import { minutesOf, type WallTime } from '../dates/zones';
import { DAY_MINUTES } from '../tasks/reminders';
import type { CalendarEntry } from './entries';
import { endIn, USUAL_LENGTH } from './hours';

/** The part of a timed entry that lies on one day. `from` and `until` are minutes from midnight. */
export interface Block {
  entry: CalendarEntry;
  end: WallTime;
  day: string;
  from: number;
  until: number;
  /** Blocks that overlap stand side by side, each in one of so many lanes. */
  lane: number;
  lanes: number;
}

/** A shorter block would have no room for its title. */
const SHORTEST = 20;
const MOST_LANES = 4;
const MOST_BLOCKS = 48;

/** Cuts a timed entry at each midnight that it runs over, for the days from `first` to `last`. */
export function blocksOf(entry: CalendarEntry, first: string, last: string, zone: string): Block[] {
  const end = endIn({ ...entry.task, due: entry.due }, entry.task.duration ?? USUAL_LENGTH, zone);
  const blocks: Block[] = [];
  for (let day = entry.day > first ? entry.day : first; day <= last; day = addDays(day, 1)) {
    const from = day === entry.day ? Math.min(minutesOf(entry.time), DAY_MINUTES - SHORTEST) : 0;
    const until = day < end.day ? DAY_MINUTES : minutesOf(end.time);
    if (day > entry.day && (day > end.day || until === 0 || !entry.task.duration)) break;
    blocks.push({
      entry,
      end,
      day,
      from,
      until: Math.max(until, from + SHORTEST),
      lane: 0,
      lanes: 1,
    });
  }
  return blocks;
}

/** Gives a day's blocks their lanes. Those that find no room are left out. */
export function inLanes(blocks: Block[]): Block[] {
  const placed: Block[] = [];
  let cluster: Block[] = [];
  let laneEnds: number[] = [];
  for (const block of blocks.toSorted((a, b) => a.from - b.from || b.until - a.until)) {
    if (laneEnds.every((end) => end <= block.from)) [cluster, laneEnds] = [[], []];
    const lane = [...laneEnds, 0].findIndex((end) => end <= block.from);
    if (lane >= MOST_LANES || placed.length >= MOST_BLOCKS) continue;
    laneEnds[lane] = block.until;
    const own = { ...block, lane };
    placed.push(own);
    cluster.push(own);
    for (const each of cluster) each.lanes = laneEnds.length;
  }
  return placed;
}
