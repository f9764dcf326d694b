import type { Command } from '../../domain/commands/commandTypes';
import type { Typed } from '../../domain/forms/submission';

export interface OutboxEntry {
  command: Command;
  /** The device's time in milliseconds. It rises strictly, and so gives the outbox its order. */
  at: number;
  label: string;
  typed: Typed | null;
  /** The server has the command, but no pull has shown its effect yet. */
  accepted?: boolean;
}

/** A command that the first release stored has no time of its own, and takes that of its entry. */
export function commandIn({ command, at }: OutboxEntry): Command & { at: string } {
  return { ...command, at: command.at ?? new Date(at).toISOString() };
}
