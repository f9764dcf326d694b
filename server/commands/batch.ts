import { parseIntent } from '../../client/domain/commands/vocabulary';
import type {
  CommandResult,
  Intent,
  UncheckedIntent,
} from '../../client/domain/commands/vocabulary';
import { reasonOf, Refusal, type Reason } from '../../client/domain/refusal';

import { claimIds, recordRefusal, type Outcome } from './outcomes';
import type { Writer } from './writer';

export type UncheckedCommand = UncheckedIntent & { id: string };

/** A command that does not parse is refused without claiming its id. */
type Parsed = { id: string; intent: Intent } | { id: string; intent: null; fault: Reason };

export const NOT_RUN: Reason = {
  status: 424,
  detail: 'Another command of the atomic batch was refused.',
};

/** Runs commands in order, each at most once however often it is sent. */
export async function runBatch(
  writer: Writer,
  commands: UncheckedCommand[],
  atomic = false,
): Promise<CommandResult[]> {
  const parsed = commands.map(parseCommand);
  const sound = parsed.filter((command) => command.intent !== null);
  if (atomic && sound.length < parsed.length) {
    return parsed.map((command) => resultOf(command.id, command.intent ? NOT_RUN : command.fault));
  }

  const earlier = await claimIds(
    writer,
    sound.map(({ id }) => id),
  );
  const fresh = new Map<string, Intent>();
  for (const { id, intent } of sound) if (!earlier.has(id) && !fresh.has(id)) fresh.set(id, intent);

  await writer.lockFor([...fresh.values()]);
  const refusals = atomic
    ? await runTogether(writer, fresh, earlier)
    : await runApart(writer, fresh);
  for (const [id, reason] of refusals) await recordRefusal(writer, id, reason);

  return parsed.map(({ id, ...command }) =>
    resultOf(id, command.intent ? (earlier.get(id) ?? refusals.get(id) ?? null) : command.fault),
  );
}

function parseCommand({ id, ...unchecked }: UncheckedCommand): Parsed {
  try {
    return { id, intent: parseIntent(unchecked) };
  } catch (error) {
    return { id, intent: null, fault: reasonOf(error) };
  }
}

async function runApart(writer: Writer, intents: Map<string, Intent>) {
  const refusals = new Map<string, Reason>();
  for (const [id, intent] of intents) {
    await writer.run(intent).catch((error: unknown) => refusals.set(id, reasonOf(error)));
  }
  return refusals;
}

async function runTogether(
  writer: Writer,
  intents: Map<string, Intent>,
  earlier: Map<string, Outcome>,
) {
  const refusals = new Map([...intents.keys()].map((id) => [id, NOT_RUN]));
  if ([...earlier.values()].some(Boolean)) return refusals;

  let current = '';
  try {
    await writer.allOrNothing(async () => {
      for (const [id, intent] of intents) {
        current = id;
        await writer.run(intent);
      }
    });
    return new Map<string, Reason>();
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    return refusals.set(current, error.reason);
  }
}

function resultOf(id: string, outcome: Outcome): CommandResult {
  return outcome ? { id, ok: false, error: outcome } : { id, ok: true };
}
