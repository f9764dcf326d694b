import { Refusal } from '../../client/domain/refusal';
import { groupedBy } from '../base/groupedBy';
import {
  findFiles,
  listFileChanges,
  listGivenNames,
  ownNameOf,
  type FileChange,
} from '../queries/tasks/calendarFiles';
import type { Viewer } from '../queries/viewer';
import { fileHref, listHref, readHref, type Address } from './addresses';
import { DavRefusal } from './errors';
import { readFor, type Exchange } from './exchange';
import { filesNamed, filesToFetch } from './files';
import { fileResponse, inPortions, listFiles, type Listing } from './listing';
import { findList, readSyncToken, syncTokenOf, type List } from './lists';
import { responseFor, sendMultistatus, statusLine, wantedBy } from './multistatus';
import { visitOf, type Visit } from './properties';
import { readQueryFilter } from './queryFilter';
import { listCertainMoves } from './waitingMoves';
import { childOf, childrenOf, ownTextOf, parseXml, tagOf, xml, type Element } from './xml';

export async function report(exchange: Exchange, address: Address): Promise<void> {
  const root = parseXml(exchange.body);
  if (!root) throw new DavRefusal(400, 'The body must name a report.');
  if (!('list' in address)) throw unsupported();
  const wanted = wantedBy(root);

  const parts = await readFor(exchange, async (viewer) => {
    const list = await findList(viewer, address.list);
    const listing = { exchange, visit: await visitOf(exchange, viewer), list, wanted };
    const tag = tagOf(root);
    if (tag === 'c:calendar-multiget') return [multiget(listing, root)];
    if (address.kind !== 'list') throw unsupported();
    if (tag === 'd:sync-collection') return syncCollection(listing, viewer, root);
    if (tag !== 'c:calendar-query') throw unsupported();

    const isMatch = readQueryFilter(childOf(root, 'c:filter'), listing.visit.profile.zone);
    const tasks = await listFileChanges(viewer, list.project.pid);
    return [listFiles(listing, tasks, ({ calendar }) => isMatch(calendar))];
  });
  await sendMultistatus(exchange, ...parts);
}

/** Each address is answered in the client's own spelling, so that the client recognizes it. */
function multiget(listing: Listing, root: Element): AsyncGenerator<string> {
  const { exchange, visit, list } = listing;
  const hrefs = new Set(childrenOf(root, 'd:href').map((each) => ownTextOf(each).trim()));
  const nameIn = (href: string) => {
    const address = readHref(href, visit.basePath, listHref(visit.basePath, list.name));
    return address?.kind === 'file' && address.list === list.name ? address.name : '';
  };
  return inPortions([...hrefs], async (portion) => {
    const names = portion.map(nameIn);
    const files = await readFor(exchange, (viewer) => filesToFetch(viewer, list, names));
    return (href, index) => {
      const file = files.get(names[index] ?? '');
      return file ? fileResponse(listing, file, { href }) : responseFor(href, statusLine(404));
    };
  });
}

/**
 * The token is read together with the ids. A task that changes while the reply is being sent is
 * therefore in the next reply too.
 */
async function syncCollection(listing: Listing, viewer: Viewer, root: Element) {
  const { visit, list } = listing;
  const token = ownTextOf(childOf(root, 'd:sync-token')).trim();
  const since = token ? readSyncToken(list, token) : undefined;
  const all = await listFileChanges(viewer, list.project.pid, since);

  // A token cannot fall between the changes of one command, so a page may be over its limit.
  const limit = Number(ownTextOf(childOf(childOf(root, 'd:limit'), 'd:nresults')));
  const lastSeq = all[limit - 1]?.seq ?? Infinity;
  const page = all.filter(({ seq }) => seq <= lastSeq);
  const isCut = page.length < all.length;
  const more = responseFor(
    listHref(visit.basePath, list.name),
    statusLine(507),
    xml('d:error', xml('d:number-of-matches-within-limits')),
  );
  return [
    since === undefined ? listFiles(listing, page) : listChanges(listing, page),
    since === undefined ? '' : await listUnarrived(listing, viewer),
    isCut ? more : '',
    xml('d:sync-token', syncTokenOf(list, isCut ? lastSeq : undefined)),
  ];
}

/** Lists each changed task under its name, and every name that it no longer has as gone. */
function listChanges(listing: Listing, changes: FileChange[]): AsyncGenerator<string> {
  const { exchange, visit, list } = listing;
  const { pid } = list.project;
  return inPortions(changes, async (portion) => {
    const tids = portion.map(({ tid }) => tid);
    const [files, names] = await readFor(
      exchange,
      async (viewer) =>
        [
          await findFiles(viewer, pid, tids),
          groupedBy(await listGivenNames(viewer, pid, tids), ({ tid }) => tid),
        ] as const,
    );
    return ({ tid }) => {
      const file = files.get(tid);
      const live = file?.task.deletedAt === null ? file : undefined;
      const given = names.get(tid) ?? [];
      const own = given.some(({ isFormer }) => !isFormer) ? [] : [ownNameOf(tid)];
      const gone = [...new Set([...given.map(({ name }) => name), ...own])]
        .filter((name) => name !== live?.name)
        .map((name) => goneResponse(visit, list, name));
      return gone.join('') + (live ? fileResponse(listing, live) : '');
    };
  });
}

/** A client has the file of a waiting move already, and would keep it if that move never ends. */
async function listUnarrived({ visit, list }: Listing, viewer: Viewer): Promise<string> {
  const names = (await listCertainMoves(viewer, list.project.pid)).map(({ name }) => name);
  const taken = await filesNamed(viewer, list, names);
  return names
    .filter((name) => !taken.has(name))
    .map((name) => goneResponse(visit, list, name))
    .join('');
}

function goneResponse({ basePath }: Visit, list: List, name: string): string {
  return responseFor(fileHref(basePath, list.name, name), statusLine(404));
}

function unsupported(): Refusal {
  return new DavRefusal(403, 'That report is not supported here.', xml('d:supported-report'));
}
