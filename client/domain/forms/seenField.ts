import type { Seen } from '../commands/origin';

// A page repeats this field in every row, so it is short and holds nothing that HTML must escape:
// the epoch, the project in which the task was shown, and then `pid.cursor` for each project.

export function writeSeenField({ epoch, pid, cursors }: Seen): string {
  const pairs = Object.entries(cursors).map((pair) => pair.join('.'));
  return [epoch, pid, ...pairs].join('_');
}

/** The result is yet to be checked against the schema. */
export function readSeenField(text: string): unknown {
  const [epoch, pid, ...pairs] = text.split('_');
  const cursors = pairs.map((pair) => pair.split('.')).map(([id, cursor]) => [id, Number(cursor)]);
  if (pid === undefined) return null;
  return {
    epoch: epoch === '' ? null : epoch,
    pid: pid === '' ? undefined : pid,
    cursors: Object.fromEntries(cursors) as unknown,
  };
}
