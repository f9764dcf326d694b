import { ancestorsOf } from '../../client/domain/commands/family';
import { ask } from '../../client/domain/commands/questions';
import { isEditable } from '../../client/domain/projects';
import { Refusal } from '../../client/domain/refusal';
import { renameFile, saveGiven } from '../commands/saveCalendarFiles';
import { Writer } from '../commands/writer';
import {
  findFile,
  hasLeft,
  ownNameOf,
  tidsByName,
  type CalendarFile,
} from '../queries/tasks/calendarFiles';
import { fileHref, readHref, type FileAddress } from './addresses';
import { applyUpload, editsToMoveWith } from './applyUpload';
import { Device } from './device';
import { DavRefusal, notFound } from './errors';
import { checkPreconditions, writeFor, type Exchange } from './exchange';
import { currentFile, fileNamed, filesWithUid } from './files';
import { lockList, readLists, type List } from './lists';
import { adoptChildren } from './nesting';
import { serveTask, todoUidOf } from './serveTask';
import type { Edits } from './taskEdits';
import { readUpload, type Upload } from './upload';
import { cancelWaitingMove, takeWaitingMove } from './waitingMoves';
import { escaped, xml } from './xml';

export async function moveFile(exchange: Exchange, address: FileAddress): Promise<void> {
  const { request, response, services, caller } = exchange;
  const to = readHref(request.get('Destination') ?? '', services.settings.basePath, '/');

  await writeFor(exchange, async (writer) => {
    const file = await fileNamed(
      writer,
      await lockList(writer, caller, address.list),
      address.name,
    );
    if (!file) throw notFound();
    if (to?.kind !== 'file')
      throw new DavRefusal(400, 'The Destination must be a file in one of your lists.');
    checkPreconditions(exchange, serveTask(file, writer.uid).etag);

    const device = new Device(exchange, writer, await lockList(writer, caller, to.list));
    const obstacle = await obstacleIn(device, file, to.name);
    if (obstacle?.name === to.name)
      throw new DavRefusal(412, 'There is a task at the Destination already.');
    if (obstacle) throw uidConflict(exchange, device.list, obstacle);
    await takeIn(device, file, to.name);
  });
  response.status(201).end();
}

/** Puts a task in the trash, unless the client is finishing a move. */
export async function deleteFile(
  exchange: Exchange,
  { list: listName, name }: FileAddress,
): Promise<void> {
  await writeFor(exchange, async (writer) => {
    const list = await lockList(writer, exchange.caller, listName);
    const file = await fileNamed(writer, list, name);
    if (!file) {
      // A task may have left already, by the client's own PUT or along with its parent.
      if (
        (await cancelWaitingMove(writer, list.project.pid, name)) ||
        (await wasIn(writer, list, name))
      )
        return;
      throw notFound();
    }
    if (await finishMove(exchange, writer, file)) return;
    checkPreconditions(exchange, serveTask(file, writer.uid).etag);
    await new Device(exchange, writer, list).run({
      type: 'task/delete',
      args: { tid: file.task.tid },
    });
  });
  exchange.response.status(204).end();
}

/** Takes in a task that the client has sent to this list, along with what it has changed in it. */
export async function takeInUpload(
  device: Device,
  file: CalendarFile,
  name: string,
  upload: Upload,
): Promise<void> {
  const isLeaving = file.task.pid !== device.list.project.pid;
  const edit = isLeaving ? await editsToMoveWith(device, file, upload) : undefined;
  await applyUpload(device, await takeIn(device, file, name, edit), upload);
}

/** Brings a task from any list or trash into the device's list, under this name. */
async function takeIn(
  device: Device,
  { task }: CalendarFile,
  name: string,
  edit?: Edits,
): Promise<CalendarFile> {
  const { writer, list } = device;
  const [{ tid }, { pid }] = [task, list.project];
  await refuseReservedName(device, name, tid);
  await takeWaitingMove(writer, tid);

  // A subtask can leave the trash only under a parent that is outside it, so those come back briefly.
  const trashed = (await writer.read(ancestorsOf(task)))
    .filter(({ deletedAt }) => deletedAt)
    .reverse();
  for (const each of [...trashed, task]) {
    const found = await writer.read(ask('task', each.tid));
    if (found?.task.deletedAt) await device.run({ type: 'task/restore', args: { tid: each.tid } });
  }
  const [top] = trashed;
  if (top || task.pid !== pid)
    await device.run({ type: 'task/move', args: { tid, pid, parent: null, edit } });
  if (top) await device.run({ type: 'task/delete', args: { tid: top.tid } });

  const file = await currentFile(writer, tid);
  await adoptChildren(device, tid, todoUidOf(file));
  if (file.name === name) return file;
  await renameFile(writer, file.task, { from: file.name, to: name });
  await saveGiven(writer, tid, { todoUid: todoUidOf(file), kept: file.kept ?? '{}' });
  return { ...file, name };
}

/** A task that no client has named is served under its id, so that name is never another's. */
export async function refuseReservedName(
  { writer, list }: Device,
  name: string,
  tid?: string,
): Promise<void> {
  const holder = (await tidsByName(writer, list.project.pid, [name])).get(name);
  const isReserved = holder && holder !== tid && name === ownNameOf(holder);
  if (isReserved && (await findFile(writer, holder))?.task.pid === list.project.pid)
    throw new DavRefusal(409, 'That file name belongs to a task in the trash.');
}

export function uidConflict({ services }: Exchange, list: List, holder: CalendarFile): Refusal {
  const href = fileHref(services.settings.basePath, list.name, holder.name);
  return new DavRefusal(
    409,
    'A file has one UID, and a UID has one file in a list.',
    xml('c:no-uid-conflict', xml('d:href', escaped(href))),
  );
}

async function finishMove(
  exchange: Exchange,
  writer: Writer,
  file: CalendarFile,
): Promise<boolean> {
  const move = await takeWaitingMove(writer, file.task.tid);
  const list = move && (await readLists(writer)).find(({ project }) => project.pid === move.pid);
  if (!list || move.pid === file.task.pid) return false;
  // The user did not mean to delete the task, so it stays where it is if it cannot go on.
  if (!isEditable(list.project)) return true;
  const device = new Device(exchange, writer, await lockList(writer, exchange.caller, list.name));
  if (await obstacleIn(device, file, move.name)) return true;
  await takeInUpload(device, file, move.name, readUpload(move.sent));
  return true;
}

/** Finds the task in the device's list that has the wanted name, or another that has the file's UID. */
async function obstacleIn(
  { writer, list }: Device,
  file: CalendarFile,
  name: string,
): Promise<CalendarFile | undefined> {
  const twins = await filesWithUid(writer, todoUidOf(file));
  return (
    (await fileNamed(writer, list, name)) ??
    twins.find(
      ({ task }) => task.pid === list.project.pid && !task.deletedAt && task.tid !== file.task.tid,
    )
  );
}

async function wasIn(writer: Writer, { project: { pid } }: List, name: string): Promise<boolean> {
  const tid = (await tidsByName(writer, pid, [name])).get(name);
  if (!tid) return false;
  return (await hasLeft(writer, tid, pid)) || (await findFile(writer, tid))?.task.pid === pid;
}
