import { CALDAV_PATH } from '../../client/domain/paths';
import { isActive } from '../../client/domain/projects';
import { listFileChanges } from '../queries/tasks/calendarFiles';
import { HOME_PATH, listHref, PRINCIPAL_PATH, type Address } from './addresses';
import { DavRefusal, notFound } from './errors';
import { readFor, type Exchange } from './exchange';
import { filesToFetch } from './files';
import { fileResponse, listFiles } from './listing';
import { findList, readLists, type List } from './lists';
import { responseWith, sendMultistatus, wantedBy } from './multistatus';
import {
  homeProperties,
  listProperties,
  principalProperties,
  rootProperties,
  visitOf,
} from './properties';
import { parseXml, tagOf } from './xml';

/** Nothing lies deeper than a list's tasks, so any depth but 0 is taken as 1. */
export async function propfind(exchange: Exchange, address: Address): Promise<void> {
  const { request, body } = exchange;
  const root = parseXml(body);
  if (root && tagOf(root) !== 'd:propfind')
    throw new DavRefusal(400, 'The body must be a propfind.');
  const wanted = wantedBy(root);
  const isDeep = request.get('Depth') !== '0';

  const parts = await readFor(exchange, async (viewer) => {
    const visit = await visitOf(exchange, viewer);
    const { basePath } = visit;
    const principal = () =>
      responseWith(basePath + PRINCIPAL_PATH, principalProperties(visit), wanted);
    const home = () => responseWith(basePath + HOME_PATH, homeProperties(visit), wanted);
    const listResponse = (list: List) =>
      responseWith(listHref(basePath, list.name), listProperties(visit, list), wanted);

    switch (address.kind) {
      case 'root': {
        const href = basePath + (request.originalUrl.startsWith('/dav') ? CALDAV_PATH : '/');
        const own = responseWith(href, rootProperties(visit), wanted);
        return isDeep ? [own, principal(), home()] : [own];
      }
      case 'principal':
        return [principal()];
      case 'home': {
        // An archived project is not offered, but a client that knows it can still reach it.
        const lists = isDeep ? await readLists(viewer) : [];
        return [home(), ...lists.filter(({ project }) => isActive(project)).map(listResponse)];
      }
      case 'list': {
        const list = await findList(viewer, address.list);
        const tasks = isDeep ? await listFileChanges(viewer, list.project.pid) : [];
        return [listResponse(list), listFiles({ exchange, visit, list, wanted }, tasks)];
      }
      case 'file': {
        const list = await findList(viewer, address.list);
        const file = (await filesToFetch(viewer, list, [address.name])).get(address.name);
        if (!file) throw notFound();
        return [fileResponse({ exchange, visit, list, wanted }, file)];
      }
    }
  });
  await sendMultistatus(exchange, ...parts);
}
