import type { Position } from './order';

/** A repeating task stays open when it is ticked, so the logbook lists its occurrences from the history. */
export interface Occurrence {
  pid: string;
  tid: string;
  descr: string;
  /** The date that the task had, and when it was ticked. */
  due: string;
  doneAt: string;
  /** The date that the tick led to, and the rule from before it if the tick changed that. */
  nextDue: string | null;
  repeat?: string | null | undefined;
}

/** One page of occurrences, the latest first, with one extra if there are more. */
export interface OccurrencePage {
  after: Position;
  items: Occurrence[];
}

/** Subtracting from this makes later times sort first, and gives each the same number of digits. */
const FAR_FUTURE = 9e14;

export function latestFirstKey(time: string): string {
  return String(FAR_FUTURE - Date.parse(time));
}

/** Occurrences take places in the same order as the tasks of a query that is sorted by completion. */
export function positionOfOccurrence({ doneAt, pid, tid, due }: Occurrence): Position {
  return `0${latestFirstKey(doneAt)} ${pid} ${tid}-${due}`;
}

/** Returns null for the start of the list, and for anything else that is no place in the logbook. */
export function readLogbookPosition(
  position: Position,
): { time: string; pid: string; id: string } | null {
  const [, key, pid = '', id = ''] = /^0(8\d{14}) (\w+) (\w+)[\w-]*$/.exec(position) ?? [];
  return key ? { time: new Date(FAR_FUTURE - Number(key)).toISOString(), pid, id } : null;
}
