import { createAction } from '@reduxjs/toolkit';
import type { Action } from 'redux';
import { commandRefused, commandsQueued, pulled } from '../events';
import type { OutboxEntry } from './outboxEntry';

export const commandsAccepted = createAction<string[]>('outbox/commandsAccepted');

/** The tab takes on commands that a closed or offline tab left in the browser's storage. */
export const commandsAdopted = createAction<OutboxEntry[]>('outbox/commandsAdopted');

/** A command leaves the outbox only when the replica holds its effect, or when it is refused. */
export function outboxReducer(outbox: OutboxEntry[] = [], action: Action): OutboxEntry[] {
  if (commandsQueued.match(action)) return [...outbox, ...action.payload.entries];
  if (commandsAdopted.match(action)) {
    const adopted = without(
      action.payload,
      outbox.map(({ command }) => command.id),
    );
    return adopted.length > 0 ? [...outbox, ...adopted].sort((a, b) => a.at - b.at) : outbox;
  }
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
