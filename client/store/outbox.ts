import { createAction } from '@reduxjs/toolkit';
import type { Action } from 'redux';
import { commandQueued, commandRefused, pulled, type OutboxEntry } from './events';

export const commandsAccepted = createAction<string[]>('outbox/commandsAccepted');

/** A command leaves only when the replica holds its effect, or when it is refused. */
export function outboxReducer(outbox: OutboxEntry[] = [], action: Action): OutboxEntry[] {
  if (commandQueued.match(action)) return [...outbox, action.payload];
  if (commandRefused.match(action)) return without(outbox, [action.payload.entry.command.id]);

  if (commandsAccepted.match(action)) {
    const ids = new Set(action.payload);
    return outbox.map((entry) =>
      ids.has(entry.command.id) ? { ...entry, accepted: true } : entry,
    );
  }
  if (pulled.match(action)) {
    const { settled, epochChanged } = action.payload;
    // A restored backup may lack what was accepted before, so all of it is sent again.
    return epochChanged ? outbox.map(({ accepted, ...entry }) => entry) : without(outbox, settled);
  }
  return outbox;
}

function without(outbox: OutboxEntry[], ids: string[]): OutboxEntry[] {
  const gone = new Set(ids);
  return gone.size > 0 ? outbox.filter(({ command }) => !gone.has(command.id)) : outbox;
}
