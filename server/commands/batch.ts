import { parseIntent } from '../../client/domain/commands/commandTypes';
import type {
  CommandResult,
  Intent,
  UncheckedIntent,
} from '../../client/domain/commands/commandTypes';
import type { Origin } from '../../client/domain/commands/origin';
import { englishRefusal, reasonOf, Refusal, type Reason } from '../../client/domain/refusal';
import { claimIds, fingerprintOf, recordRefusal, releaseIds } from './outcomes';
import type { Writer } from './writer';

export interface UncheckedCommand extends UncheckedIntent, Origin {
  id: string;
  /**
   * Decides whether this repeats an earlier command with the same id. By default, the type and the
   * arguments decide.
   */
  identity?: string;
}

interface Checked {
  id: string;
  intent: Intent;
  origin: Origin;
  fingerprint: string;
}

/** A command that does not parse is refused without claiming its id. */
type Parsed = Checked | { id: string; intent: null; fault: Reason };

export const NOT_RUN: Reason = englishRefusal(
  424,
  'command.notRun',
  'Another command of the atomic batch was refused.',
).reason;

const ID_REUSED = englishRefusal(
  422,
  'command.idReused',
  'This id was already used for a different command.',
).reason;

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

  const firsts = new Map<string, Checked>();
  for (const command of sound) if (!firsts.has(command.id)) firsts.set(command.id, command);
  const earlier = await claimIds(writer, [...firsts.values()]);
  const fresh = [...firsts.values()].filter(({ id }) => !earlier.has(id));
  const earlierRefusal = ({ id, fingerprint }: Checked) => {
    const first = (earlier.get(id) ?? firsts.get(id))?.fingerprint ?? fingerprint;
    return first === fingerprint ? earlier.get(id)?.refusal : ID_REUSED;
  };

  const isDoomed = atomic && sound.some(earlierRefusal);
  const refusals = isDoomed ? noneRun(fresh) : await run(writer, fresh, atomic);
  await recordRefusals(writer, refusals);

  return parsed.map((command) =>
    resultOf(
      command.id,
      command.intent ? (earlierRefusal(command) ?? refusals.get(command.id)) : command.fault,
    ),
  );
}

function parseCommand({ id, identity, type, args, ...origin }: UncheckedCommand): Parsed {
  try {
    const intent = parseIntent({ type, args });
    return { id, intent, origin, fingerprint: fingerprintOf(identity ?? [type, args]) };
  } catch (error) {
    return { id, intent: null, fault: reasonOf(error) };
  }
}

async function run(writer: Writer, commands: Checked[], atomic: boolean) {
  await writer.lockFor(commands.map(({ intent }) => intent));
  return atomic ? runTogether(writer, commands) : runApart(writer, commands);
}

async function runApart(writer: Writer, commands: Checked[]) {
  const refusals = new Map<string, Reason>();
  for (const { id, intent, origin } of commands) {
    await writer
      .runAt(new Date(), intent, origin)
      .catch((error: unknown) => refusals.set(id, reasonOf(error)));
  }
  return refusals;
}

async function runTogether(writer: Writer, commands: Checked[]) {
  let current = '';
  try {
    await writer.allOrNothing(async () => {
      for (const { id, intent, origin } of commands) {
        current = id;
        await writer.runAt(new Date(), intent, origin);
      }
    });
    return new Map<string, Reason>();
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    return noneRun(commands).set(current, error.reason);
  }
}

function noneRun(commands: Checked[]): Map<string, Reason> {
  return new Map(commands.map(({ id }) => [id, NOT_RUN]));
}

async function recordRefusals(writer: Writer, refusals: Map<string, Reason>) {
  const untried: string[] = [];
  for (const [id, reason] of refusals) {
    if (reason === NOT_RUN) untried.push(id);
    else await recordRefusal(writer, id, reason);
  }
  await releaseIds(writer, untried);
}

function resultOf(id: string, refusal: Reason | undefined): CommandResult {
  return refusal ? { id, ok: false, error: refusal } : { id, ok: true };
}
