import { setImmediate } from 'node:timers/promises';
import { chunksOf } from '../base/chunks';
import { findFiles, type CalendarFile, type FileChange } from '../queries/calendarFiles';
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

/** Reads and answers a portion at a time, and lets other requests in between. */
export async function* inPortions<Item>(
  items: Item[],
  answer: (portion: Item[]) => Promise<string[]>,
): AsyncGenerator<string> {
  for (const portion of chunksOf(items)) {
    yield (await answer(portion)).join('');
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
    return [...files.values()].flatMap((file) => {
      const served = file.task.deletedAt ? null : serveTask(file, exchange.caller.uid);
      return served && isMatch(served) ? fileResponse(listing, file, { served }) : [];
    });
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
