import { hasDifferences } from '../../client/domain/commands/changes';
import { parseIntent } from '../../client/domain/commands/commandTypes';
import { ask } from '../../client/domain/commands/questions';
import { newId } from '../../client/domain/ids';
import { isInbox, leastUsedColor } from '../../client/domain/projects';
import { refusal } from '../../client/domain/refusal';
import type { Project } from '../../client/domain/rows';
import { refuseReadOnly } from '../accounts/caller';
import { Writer } from '../commands/writer';
import { HOME_PATH, type Address } from './addresses';
import { DavRefusal } from './errors';
import { writeFor, type Exchange } from './exchange';
import { lockList, readLists, saveList, type List, type ListExtras } from './lists';
import { KINDS, refuseOtherKinds, settingsFrom, updatesIn } from './listUpdates';
import { propstat, responseFor, sendMultistatus } from './multistatus';
import { escaped, parseXml, xml } from './xml';

export async function createList(exchange: Exchange, address: Address): Promise<void> {
  const { request, response, caller, body } = exchange;
  const updates = updatesIn(parseXml(body), ['c:mkcalendar', 'd:mkcol']);
  refuseReadOnly(caller);
  if (address.kind !== 'list')
    throw new DavRefusal(
      403,
      `Lists are made directly under ${HOME_PATH}.`,
      xml('c:calendar-collection-location-ok'),
    );
  refuseOtherKinds(updates, request.method);

  await writeFor(exchange, async (writer) => {
    // Locking the user keeps two requests from making a list at one address.
    await writer.read(ask('profile', true));
    const lists = await readLists(writer);
    if (lists.some(({ name }) => name === address.list))
      throw new DavRefusal(
        405,
        'There is a list at this address already.',
        xml('d:resource-must-be-null'),
      );
    const { fields, extras, faults } = settingsFrom(
      updates.filter(({ tag }) => !KINDS.includes(tag)),
      {},
    );
    const [fault] = faults.values();
    if (fault) throw new DavRefusal(403, fault, '');

    const pid = newId();
    const color = leastUsedColor(lists.map(({ project }) => project));
    const args = { pid, color, name: address.list, ...fields };
    await writer.run(parseIntent({ type: 'project/create', args }));
    await saveExtras(writer, { pid, name: address.list, extras }, lists);
  });
  response.status(201).end();
}

/** As WebDAV demands, either all properties are set or none is. */
export async function proppatch(exchange: Exchange, address: Address): Promise<void> {
  const { request, services, caller, body } = exchange;
  const updates = updatesIn(parseXml(body), ['d:propertyupdate']);
  if (updates.length === 0) throw new DavRefusal(400, 'The body names no property to change.');

  const faults = await writeFor(exchange, async (writer) => {
    const list = 'list' in address ? await lockList(writer, caller, address.list) : undefined;
    if (!list || address.kind !== 'list')
      return new Map(updates.map(({ tag }) => [tag, 'Only a list has properties to set.']));

    const { pid } = list.project;
    const { fields, extras, faults } = settingsFrom(updates, list.extras);
    const isStored = Boolean(await writer.read(ask('project', pid)));
    if (hasDifferences<Project>(list.project, fields) && !isStored)
      for (const { tag } of updates)
        faults.set(tag, 'The Inbox can be changed once it has a task.');
    if (faults.size > 0) return faults;

    if (isStored) await writer.run({ type: 'project/edit', args: { pid, ...fields } });
    const isOrdered = isStored && updates.some(({ tag }) => tag === 'apple:calendar-order');
    await saveExtras(
      writer,
      { pid, name: list.name, extras },
      isOrdered ? await readLists(writer) : undefined,
    );
    return faults;
  });

  const results = [...new Set(updates.map(({ tag }) => tag))].map((tag) => {
    const fault = faults.get(tag);
    if (fault) return propstat(403, [xml(tag)], xml('d:responsedescription', escaped(fault)));
    return propstat(faults.size > 0 ? 424 : 200, [xml(tag)]);
  });
  await sendMultistatus(
    exchange,
    responseFor(services.settings.basePath + request.originalUrl, ...results),
  );
}

export async function deleteList(exchange: Exchange, name: string): Promise<void> {
  await writeFor(exchange, async (writer) => {
    const { pid } = (await lockList(writer, exchange.caller, name)).project;
    if (isInbox(pid)) throw refusal(403, 'inbox.cannotDelete');
    await writer.run({ type: 'project/delete', args: { pid } });
  });
  exchange.response.status(204).end();
}

/** With `lists`, the project also takes the place among them that its order gives it. */
async function saveExtras(
  writer: Writer,
  { pid, name, extras }: { pid: string; name: string; extras: ListExtras },
  lists?: List[],
): Promise<void> {
  await saveList(writer, pid, name, extras);
  const { order } = extras;
  if (!lists || order === undefined) return;
  const next = lists.find(
    (each) =>
      each.project.pid !== pid &&
      !isInbox(each.project.pid) &&
      (each.extras.order ?? each.order) >= order,
  );
  await writer.run({ type: 'project/move', args: { pid, before: next?.project.pid } });
}
