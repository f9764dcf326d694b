import { setImmediate } from 'node:timers/promises';
import { inRevertOrder } from '../../client/domain/history/revert';
import type { Reversal, RevertReport } from '../../client/domain/history/revertible';
import { reasonOf, Refusal } from '../../client/domain/refusal';
import type { Database } from '../db/database';
import { listEntriesAt } from '../queries/activity';
import { findEntry } from '../queries/history';
import { listCommandsOf, type CommandPlace, type Period } from '../queries/sources';
import { revertCommand } from './revert';
import { writeAs } from './writePath';
import { Writer, type Actor } from './writer';

/** One transaction reverts this many commands, so that other writers get their turns. A preview is one. */
const PORTION = 100;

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
    items = await revertEach(writer, places.slice(0, PORTION));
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
  for (let start = 0; start < places.length; start += PORTION) {
    const results = await writeAs(database, actor, (writer) =>
      revertEach(writer, places.slice(start, start + PORTION)),
    );
    report.reverted += results.filter(({ refusal }) => !refusal).length;
    report.items = [...report.items, ...results.filter(({ refusal }) => refusal)].slice(0, PORTION);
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
    throw new Refusal(
      403,
      'A program can take back only what it did itself. Use Settings for the others.',
    );
  return {
    until,
    places: await database.read(({ db }) => listCommandsOf({ db, uid }, { via, since, until })),
  };
}

async function revertEach(writer: Writer, places: CommandPlace[]): Promise<Reversal[]> {
  const attempt = (place: CommandPlace) =>
    revertCommand(writer, place).then(
      () => null,
      (error: unknown) => reasonOf(error).detail,
    );
  const results = new Map<CommandPlace, Reversal>();
  for (const place of places) {
    const [main, ...others] = await writer.read(
      inRevertOrder(await listEntriesAt(writer.db, place)),
    );
    const entry = main && (await findEntry(writer, { ...place, tid: main.tid }));
    if (entry) results.set(place, { entry, others: others.length, refusal: await attempt(place) });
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
  return [...results.values()];
}
