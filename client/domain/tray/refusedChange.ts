import type { Intent } from '../commands/commandTypes';
import type { Task } from '../rows';

export type DueDate = Pick<Task, 'due' | 'dueTime' | 'dueZone'>;

/**
 * A change that was not saved, or that overwrote someone else's. It is stored on the device, and
 * one from an earlier release has only the first four fields.
 */
export interface RefusedChange {
  id: string;
  heading: string;
  detail: string;
  /** What the user had typed. */
  texts: string[];
  /** Changes of one group are one entry of the tray, and are settled together. By default it is the id. */
  group?: string;
  /** The device's time in milliseconds, by which changes keep their order. */
  at?: number;
  /** The ways on are made from this. Without it, the change can only be dismissed. */
  intent?: Intent;
  status?: number;
  /** The task's title as the user knew it, which outlasts the task. */
  title?: string;
  /** The task's date as the user knew it, if the intent builds on that. */
  date?: DueDate;
  /** The project in which the user saw the task, whose members the texts were meant for. */
  pid?: string;
  /** The name of whoever got there first, unless that was the user. */
  by?: string;
  /** Both sides changed the same line or name. */
  isClash?: boolean;
  /** The user's change was saved, and the intent brings back what it replaced. */
  isOverwrite?: true;
  /** The intent holds a title whose phrases are yet to be read, with these arguments of its form. */
  titleForm?: { was: { descr: string }; rejected?: string[] };
}

export function groupOf({ group, id }: RefusedChange): string {
  return group ?? id;
}

/** An entry of the tray. Its first change says what happened, and the others went down with it. */
export type TrayEntry = [RefusedChange, ...RefusedChange[]];

export function entriesOf(changes: RefusedChange[]): TrayEntry[] {
  const entries = new Map<string, TrayEntry>();
  for (const change of changes.toSorted((a, b) => (a.at ?? 0) - (b.at ?? 0))) {
    if (!entries.get(groupOf(change))?.push(change)) entries.set(groupOf(change), [change]);
  }
  return [...entries.values()];
}
