import type { Args, Command } from '../../domain/commands/commandTypes';
import type { Meanwhile } from '../../domain/commands/origin';
import type { Typed } from '../../domain/forms/submission';
import type { DueDate } from '../../domain/tray/refusedChange';

export interface OutboxEntry {
  command: Command;
  /** The device's time in milliseconds. It rises strictly, and so gives the outbox its order. */
  at: number;
  /** The label of its rule, worded when the change was made. It is empty if the rule has none. */
  label: string;
  typed: Typed | null;
  /** The title that the user saw on the command's task, or for a new subtask on its parent. */
  title?: string | undefined;
  /** The date that the user saw on the command's task, if the command builds on that. */
  date?: DueDate | undefined;
  /** What would take back a tick of a repeat. The logbook lists the round from it until the server does. */
  rewind?: Args<'task/rewind'> | undefined;
  /** The server has the command, but no pull has shown its effect yet. */
  accepted?: boolean;
}

/** A command that the first release stored has no time of its own, and takes that of its entry. */
export function commandIn({ command, at }: OutboxEntry): Command & { at: string } {
  return { ...command, at: command.at ?? new Date(at).toISOString() };
}

/** Tells whether an accepted rename has replaced another title than the one that its user saw. */
export function overwritesUnseen(
  { title }: OutboxEntry,
  meanwhile: Meanwhile | undefined,
): meanwhile is Meanwhile & { replaced: string } {
  return title !== undefined && meanwhile?.replaced !== undefined && meanwhile.replaced !== title;
}
