import { ask } from '../../client/domain/commands/questions';
import { hasMoreReaders, isEditable } from '../../client/domain/projects';
import { childrenNamed, nameOf } from '../icalendar/components';
import { hasLeft, type CalendarFile } from '../queries/tasks/calendarFiles';
import type { FileAddress } from './addresses';
import { applyUpload, createFromUpload } from './applyUpload';
import { Device } from './device';
import { checkPreconditions, writeFor, type Exchange } from './exchange';
import { currentFile, fileNamed, filesWithUid } from './files';
import { fieldOf, REVISION } from './kept';
import { lockList } from './lists';
import { refuseReservedName, takeInUpload, uidConflict } from './moveTask';
import { serveTask, todoUidOf } from './serveTask';
import { readUpload, type Upload } from './upload';
import { saveWaitingMove } from './waitingMoves';

export async function putTask(exchange: Exchange, address: FileAddress): Promise<void> {
  const { response, caller, body } = exchange;
  const { status, file } = await writeFor(exchange, async (writer) => {
    const device = new Device(exchange, writer, await lockList(writer, caller, address.list));
    const { isNew, tid } = await store(exchange, device, readUpload(body), address.name);
    return { status: isNew ? 201 : 204, file: await currentFile(writer, tid) };
  });
  // Without an ETag the client fetches the task again, and so learns what became of it.
  const { text, etag } = serveTask(file, caller.uid);
  if (text === body && status === 204) response.set('ETag', etag);
  response.status(status).end();
}

async function store(
  exchange: Exchange,
  device: Device,
  upload: Upload,
  name: string,
): Promise<{ tid: string; isNew: boolean }> {
  const { writer, list } = device;
  const named = await fileNamed(writer, list, name);
  const twins = await filesWithUid(writer, upload.todoUid);
  const here = twins.find(({ task }) => task.pid === list.project.pid && !task.deletedAt);

  // A subtask has come along with its parent, and the client now sends it as if it were new.
  const hasComeAlong =
    here?.task.parent && (await device.hasJustChanged(here.task.tid, 'pid', 'deletedAt'));
  if (
    here &&
    hasComeAlong &&
    (!named || named.task.tid === here.task.tid) &&
    !exchange.request.get('If-Match')
  ) {
    await takeInUpload(device, here, name, upload);
    return { tid: here.task.tid, isNew: !named || Boolean(exchange.request.get('If-None-Match')) };
  }

  checkPreconditions(exchange, named && serveTask(named, writer.uid).etag);
  const holder = named ?? here;
  if (holder && (!named || todoUidOf(named) !== upload.todoUid))
    throw uidConflict(exchange, list, holder);
  if (named) {
    await applyUpload(device, named, upload, /^[^*]/.test(exchange.request.get('If-Match') ?? ''));
    return { tid: named.task.tid, isNew: false };
  }

  for (const twin of twins.toSorted(
    (a, b) => Number(Boolean(a.task.deletedAt)) - Number(Boolean(b.task.deletedAt)),
  )) {
    if (await takeAsMove(exchange, device, twin.task.tid, { upload, name }))
      return { tid: twin.task.tid, isNew: true };
  }
  await refuseReservedName(device, name);
  return { tid: await createFromUpload(device, upload, name), isNew: true };
}

/** Returns false if the PUT cannot be about this task, which has its UID and is not in the list. */
async function takeAsMove(
  { request }: Exchange,
  device: Device,
  tid: string,
  { upload, name }: { upload: Upload; name: string },
): Promise<boolean> {
  const { writer, list } = device;
  const { pid } = list.project;
  const { project: from } = (await writer.read(ask('task', tid))) ?? {};
  if (!from || from.deletedAt || !isEditable(from)) return false;
  const file = await currentFile(writer, tid);
  const isWider = hasMoreReaders(list.project, from);

  if (file.task.deletedAt) {
    // Its comments are shown to more people only if this device deleted it, as half of a move.
    if (isWider && !(await device.hasJustChanged(tid, 'deletedAt'))) return false;
  } else {
    const isBack = await hasLeft(writer, tid, pid);
    if (isBack || isWider) {
      const isCertain = Number(!isBack || request.get('If-None-Match') === '*');
      await saveWaitingMove(writer, { tid, pid, name, isCertain, sent: upload.text });
      if (isCertain) return true;
      // The edit is the user's either way, but it was not written for any further readers.
      if (hasMoreReaders(from, list.project)) await applyUnwritten(device, file, upload);
      else await applyUpload(device, file, upload);
      return true;
    }
  }
  await takeInUpload(device, file, name, upload);
  return true;
}

/** Applies what a client did to a task, apart from all that its user can have written in words. */
function applyUnwritten(device: Device, file: CalendarFile, upload: Upload): Promise<void> {
  const { todo: served } = serveTask(file, device.writer.uid);
  const isUnwritten = (line: string) =>
    /^(status|due|start|repeat|priority)$/.test(fieldOf(line) ?? '') || nameOf(line) === REVISION;
  const lines = [
    ...served.lines.filter((line) => !isUnwritten(line)),
    ...upload.todo.lines.filter(isUnwritten),
  ];
  const zones = childrenNamed(upload.calendar, 'VTIMEZONE');
  return applyUpload(device, file, {
    ...upload,
    todo: { ...served, lines },
    calendar: { name: 'VCALENDAR', lines: [], children: zones },
  });
}
