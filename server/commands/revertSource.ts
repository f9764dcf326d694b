import { setImmediate } from 'node:timers/promises';
import { inRevertOrder } from '../../client/domain/history/revert';
import type { Reversal, RevertReport } from '../../client/domain/history/revertible';
import { englishRefusal, reasonOf } from '../../client/domain/refusal';
import type { Database } from '../db/database';
import { listEntriesAt } from '../queries/history/activity';
import { findEntry } from '../queries/history/history';
import { listCommandsOf, type CommandPlace, type Period } from '../queries/history/sources';
import { revertCommand } from './revert';
import { writeAs } from './writePath';
import { Writer, type Actor } from './writer';

/** A preview tries this many commands, and a report lists no more. */
const LISTED = 100;
/** One transaction reverts for about this long, so that other writers get their turns. */
const PORTION_MS = 40;

export interface RevertRequest extends Omit<Period, 'until'> {
  until?: string | undefined;
}

class RollBack extends Error {}

/** Says what `revertSource` would do to the latest commands, by doing it and rolling it back. */
export async function previewRevert(
  database: Database,
  actor: Actor,
  request: RevertRequest,
): Promise<RevertReport<Reversal>> {
  const { places, until } = await commandsIn(database, actor, request);
  let items: Reversal[] = [];
  await writeAs(database, actor, async (writer) => {
    items = (await revertEach(writer, places.slice(0, LISTED))).results;
    throw new RollBack();
  }).catch((error: unknown) => {
    if (!(error instanceof RollBack)) throw error;
  });
  return { total: places.length, items, until };
}

/** Takes back what a source did in a period, the latest first. The report lists what had to stay. */
export async function revertSource(
  database: Database,
  actor: Actor,
  request: RevertRequest,
): Promise<RevertReport<Reversal> & { reverted: number }> {
  const { places, until } = await commandsIn(database, actor, request);
  const report = { total: places.length, reverted: 0, items: [] as Reversal[], until };
  for (let start = 0; start < places.length;) {
    const { results, tried } = await writeAs(database, actor, (writer) =>
      revertEach(writer, places.slice(start, start + LISTED), PORTION_MS),
    );
    start += tried;
    report.reverted += results.filter(({ refusal }) => !refusal).length;
    report.items = [...report.items, ...results.filter(({ refusal }) => refusal)].slice(0, LISTED);
    await setImmediate();
  }
  return report;
}

async function commandsIn(
  database: Database,
  { uid, via: own }: Actor,
  { via, since, until = new Date().toISOString() }: RevertRequest,
) {
  if (own && own.id !== via)
    throw englishRefusal(
      403,
      'revert.notYours',
      'A program can take back only what it did itself. Use Settings for the others.',
    );
  return {
    until,
    places: await database.read(({ db }) => listCommandsOf({ db, uid }, { via, since, until })),
  };
}

/** Reverts the commands in order until the time is up, but never stops among those of one millisecond. */
async function revertEach(
  writer: Writer,
  places: CommandPlace[],
  milliseconds = Infinity,
): Promise<{ results: Reversal[]; tried: number }> {
  const deadline = performance.now() + milliseconds;
  const attempt = (place: CommandPlace) => revertCommand(writer, place).then(() => null, reasonOf);
  const results = new Map<CommandPlace, Reversal>();
  let tried = 0;
  for (const place of places) {
    if (performance.now() > deadline && tried > 0 && place.at !== places[tried - 1]?.at) break;
    tried++;
    const entries = await writer.read(inRevertOrder(await listEntriesAt(writer.db, place)));
    // The report names a command by the first of its entries that the user can still see.
    for (const { tid } of entries) {
      const entry = await findEntry(writer, { ...place, tid });
      if (!entry) continue;
      results.set(place, { entry, others: entries.length - 1, refusal: await attempt(place) });
      break;
    }
  }

  // Commands of one millisecond in different projects have no known order, so one may have come too early.
  const isTied = (place: CommandPlace) =>
    places.some(({ at, pid }) => at === place.at && pid !== place.pid);
  for (
    let isMoving = [...results].some(([place, { refusal }]) => refusal && isTied(place));
    isMoving;
  ) {
    isMoving = false;
    for (const [place, result] of results) {
      if (!result.refusal) continue;
      result.refusal = await attempt(place);
      isMoving ||= !result.refusal;
    }
  }
  return { results: [...results.values()], tried };
}
