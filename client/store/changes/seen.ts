import { weakMapMemoize } from '@reduxjs/toolkit';
import type { Seen } from '../../domain/commands/origin';
import { LIMITS } from '../../domain/limits';
import type { State } from '../reducer';
import type { Replica } from '../replica/replica';

const cursorsIn = weakMapMemoize(({ epoch, copies }: Replica): Seen => {
  const cursors = Object.entries(copies).map(([pid, { cursor }]): [string, number] => [
    pid,
    cursor,
  ]);
  return { epoch, cursors: Object.fromEntries(cursors) };
});

/** Returns how much of every project the store has seen. */
export function selectSeen({ replica }: State): Seen {
  return cursorsIn(replica);
}

/** Keeps only the cursors of the projects that a command is about, so that it stays small. */
export function narrowSeen({ epoch, cursors }: Seen, pids: Iterable<string>, pid?: string): Seen {
  const kept = Array.from(pids, (each): [string, number] => [each, cursors[each] ?? 0]);
  return { epoch, cursors: Object.fromEntries(kept), pid };
}

/** Returns the ids of this tab and of the tabs whose commands it has taken on. */
export function selectTabs({ session, outbox }: State): string[] {
  const others = outbox.flatMap(({ command }) => command.seen?.tabs?.[0] ?? []).reverse();
  return [...new Set([session.pageId, ...others])].slice(0, LIMITS.seenTabs);
}

/** Until a move is sent, the server may still have its task in one of these projects. */
export function selectProjectsOfUnsentMoves({ outbox }: State): string[] {
  const pids = outbox.flatMap(({ command: { type, seen } }) =>
    type === 'task/move' ? Object.keys(seen?.cursors ?? {}) : [],
  );
  return [...new Set(pids)];
}
