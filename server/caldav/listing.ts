import { setImmediate } from 'node:timers/promises';
import { chunksOf } from '../base/chunks';
import { inPieces } from '../base/timeSlice';
import { findFiles, type CalendarFile, type FileChange } from '../queries/tasks/calendarFiles';
import { fileHref } from './addresses';
import { readFor, type Exchange } from './exchange';
import type { List } from './lists';
import { responseWith, type Wanted } from './multistatus';
import { fileProperties, type Visit } from './properties';
import { serveTask, type Served } from './serveTask';

/** Holds a request for some properties of many of a list's tasks. */
export interface Listing {
  exchange: Exchange;
  visit: Visit;
  list: List;
  wanted: Wanted;
}

/**
 * Reads a portion at a time, and lets other requests in between. `read` returns the function that
 * answers for one item of its portion.
 */
export async function* inPortions<Item>(
  items: Item[],
  read: (portion: Item[]) => Promise<(item: Item, index: number) => string>,
): AsyncGenerator<string> {
  for (const portion of chunksOf(items)) {
    const answer = await read(portion);
    const answers = function* () {
      for (const [index, item] of portion.entries()) yield answer(item, index);
    };
    yield* inPieces(answers());
    await setImmediate();
  }
}

/** Lists those of the tasks that are still in the list when their turn comes, and that match. */
export function listFiles(
  listing: Listing,
  changes: FileChange[],
  isMatch: (served: Served) => boolean = () => true,
): AsyncGenerator<string> {
  const { exchange, list } = listing;
  return inPortions(changes, async (portion) => {
    const tids = portion.map(({ tid }) => tid);
    const files = await readFor(exchange, (viewer) => findFiles(viewer, list.project.pid, tids));
    return ({ tid }) => {
      const file = files.get(tid);
      if (!file || file.task.deletedAt) return '';
      const served = serveTask(file, exchange.caller.uid);
      return isMatch(served) ? fileResponse(listing, file, { served }) : '';
    };
  });
}

export function fileResponse(
  { exchange, visit, list, wanted }: Listing,
  file: CalendarFile,
  {
    served = serveTask(file, exchange.caller.uid),
    href = fileHref(visit.basePath, list.name, file.name),
  }: { served?: Served; href?: string } = {},
): string {
  return responseWith(href, fileProperties(visit, list, file, served), wanted);
}
