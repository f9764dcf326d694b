import * as v from 'valibot';
import { liveTask } from '../../client/domain/commands/lookups';
import { ask } from '../../client/domain/commands/questions';
import { newId } from '../../client/domain/ids';
import type { Task } from '../../client/domain/rows';
import { BLANK_TASK, UNSCHEDULED } from '../../client/domain/tasks/fieldLists';
import { Timestamp } from '../../client/domain/values/schemas';
import { renameFile, saveGiven } from '../commands/saveCalendarFiles';
import type { Component } from '../icalendar/components';
import { textIn } from '../icalendar/readProperties';
import type { Surroundings } from '../icalendar/readTimes';
import { readTodo } from '../icalendar/readTodo';
import { findFile, type CalendarFile } from '../queries/tasks/calendarFiles';
import { LONGEST_NAME } from './addresses';
import { COMPARED_FIELDS, differs, isEdited, withPercentRead } from './comparison';
import { Device } from './device';
import { currentFile } from './files';
import { keepRest, reminderIn, type PutOutcome } from './keepRest';
import { keptOf, REVISION, type Field } from './kept';
import { adoptChildren, findParent, placeTask } from './nesting';
import { hasLeftDay, readOccurrences, type Tick } from './occurrences';
import { serveTask, todoUidOf, type Served } from './serveTask';
import { plainEdits, scheduleEdits, titleOf, type Edits } from './taskEdits';
import { withForgottenParts, type Upload } from './upload';

// An upload becomes commands for just the fields that the client has edited. So it shows live, is in
// history, and leaves alone whatever CalDAV cannot say, such as an assignee or a section.

const NOTHING: Component = { name: 'VTODO', lines: [], children: [] };

/** Returns the new task's id. */
export async function createFromUpload(
  device: Device,
  upload: Upload,
  name: string,
): Promise<string> {
  const { writer, list } = device;
  const surroundings = await surroundingsOf(device, upload);
  const { ticks, current = upload.todo } = readOccurrences(upload, surroundings);
  const [sent, blank] = [readTodo(current, surroundings), readTodo(NOTHING, surroundings)];
  const comparison = { sent, served: blank, known: blank };
  const [tid, { pid }] = [newId(), list.project];
  const parent = await findParent(device, pid, sent.parent);

  const args = {
    tid,
    pid,
    descr: titleOf(''),
    ...plainEdits(comparison, BLANK_TASK),
    ...scheduleEdits(comparison, UNSCHEDULED),
    sortOrder: sent.sortOrder ?? undefined,
    completed: sent.isDone,
  };
  const at = sent.isDone ? sent.completedAt : sent.createdAt;
  const isNested =
    parent && (await device.attempt({ type: 'task/create', args: { ...args, parent } }, at));
  if (!isNested) await device.run({ type: 'task/create', args }, at);
  await renameFile(writer, { pid, tid }, { to: name });
  await tickOccurrences(device, tid, ticks);

  const overruled = new Set<Field>(parent && !isNested ? ['parent'] : []);
  await finish(device, tid, { upload: { ...upload, todo: current }, sent, overruled });
  await adoptChildren(device, tid, upload.todoUid);
  return tid;
}

/** With `isCurrent`, the client has proved that it edited what is served now. */
export async function applyUpload(
  device: Device,
  file: CalendarFile,
  sentUpload: Upload,
  isCurrent = false,
): Promise<void> {
  const { writer, list } = device;
  const { task } = file;
  const { tid } = task;
  const served = serveTask(file, writer.uid);
  if (sentUpload.text === served.text) return;

  const { upload, ticks, current, comparison } = await compare(device, file, sentUpload, isCurrent);
  const { sent } = comparison;
  const overruled = new Set(
    COMPARED_FIELDS.filter(
      (field) => differs(field, sent, comparison.served) && !isEdited(field, comparison),
    ),
  );

  // A completion that is sent twice still has the date that the first one has left behind.
  const isTicked = sent.isDone && isEdited('status', comparison);
  const isLate =
    Boolean(sent.repeat) &&
    (isTicked || ticks.length > 0) &&
    (await hasLeftDay(device, task, sent.due?.day));
  const plain = plainEdits(comparison, task);
  const schedule = isLate ? {} : scheduleEdits(comparison, task, Boolean(current));
  if (isEdited('priority', comparison) && plain.priority === undefined) overruled.add('priority');
  await device.run({ type: 'task/edit', args: { tid, ...plain, ...schedule } });

  // A parent and a place in the order mean something only in the list that the client sent them to.
  const isHere = task.pid === list.project.pid;
  if (!isHere || !(await placeTask(device, task, comparison))) overruled.add('parent');
  if (isTicked)
    await device.attempt(
      { type: 'task/complete', args: { tid, due: sent.repeat ? sent.due?.day : undefined } },
      sent.completedAt,
    );
  else if (isEdited('status', comparison)) await device.run({ type: 'task/reopen', args: { tid } });
  await tickOccurrences(device, tid, ticks);

  const after = await finish(device, tid, { upload, sent, overruled }, file);
  const hasDiffered =
    ticks.length > 0 || COMPARED_FIELDS.some((field) => differs(field, sent, comparison.served));
  if (hasDiffered && serveTask(after, writer.uid).etag === served.etag)
    await markDiscarded(device, after);
}

/** Returns the edits that can go with a move, so that neither list sees the task as it is in the other. */
export async function editsToMoveWith(
  device: Device,
  file: CalendarFile,
  upload: Upload,
): Promise<Edits> {
  return plainEdits((await compare(device, file, upload, false)).comparison, file.task);
}

async function compare(device: Device, file: CalendarFile, sentUpload: Upload, isCurrent: boolean) {
  const { uid } = device.writer;
  const served = serveTask(file, uid);
  const whole = withForgottenParts(sentUpload, served.todo);
  const surroundings = await surroundingsOf(device, whole, file.task);
  const { ticks, current } = readOccurrences(whole, surroundings);
  const upload = { ...whole, todo: current ?? whole.todo };
  const read = ({ todo, calendar }: Served) => readTodo(todo, { ...surroundings, calendar });
  const known = isCurrent ? served : serveTask(await fileAsKnown(device, file, upload), uid);
  const sent = withPercentRead(readTodo(upload.todo, surroundings), read(known));
  return { upload, ticks, current, comparison: { sent, served: read(served), known: read(known) } };
}

/** Changes a task's ETag and nothing else. Tasks.org would otherwise keep its own version for good. */
async function markDiscarded({ writer }: Device, file: CalendarFile): Promise<void> {
  const kept = keptOf(file);
  await saveGiven(writer, file.task.tid, {
    todoUid: todoUidOf(file),
    kept: JSON.stringify({ ...kept, discarded: (kept.discarded ?? 0) + 1 }),
  });
}

async function tickOccurrences(device: Device, tid: string, ticks: Tick[]): Promise<void> {
  for (const { due, at } of ticks) {
    const task = await device.writer.read(liveTask(tid));
    if (task.repeat && task.due === due)
      await device.attempt({ type: 'task/complete', args: { tid, due } }, at);
  }
}

/** Sets the reminder, keeps what the task cannot hold, and returns the file as it then is. */
async function finish(
  device: Device,
  tid: string,
  outcome: Omit<PutOutcome, 'reminder'>,
  before?: CalendarFile,
): Promise<CalendarFile> {
  const { writer } = device;
  const { upload, sent, overruled } = outcome;
  const reminder = reminderIn(upload.todo, sent, before);
  const minutes = reminder?.minutes ?? null;
  if (minutes !== (before?.task.due ? before.task.reminder : null))
    await device.run({ type: 'reminder/set', args: { tid, minutes } });

  const file = await currentFile(writer, tid);
  const kept = JSON.stringify(keepRest(file, writer.uid, { ...outcome, reminder }));
  const isAwaiting =
    !file.task.parent && !overruled.has('parent') && (sent.parent ?? '').length <= LONGEST_NAME;
  const awaitedParent = isAwaiting ? sent.parent : null;
  const { todoUid } = upload;
  if (kept !== file.kept) await saveGiven(writer, tid, { todoUid, awaitedParent, kept });
  return { ...file, todoUid, kept };
}

/** A client that sends no If-Match may have edited an older state, which its to-do then names. */
async function fileAsKnown(
  device: Device,
  file: CalendarFile,
  { todo }: Upload,
): Promise<CalendarFile> {
  const [time = ''] = textIn(todo, REVISION).split('/');
  if (!v.is(Timestamp, time)) return file;
  const task = await device.knownState(file.task, time);
  if (task.parent === file.task.parent) return { ...file, task };
  const parent = task.parent ? await findFile(device.writer, task.parent) : undefined;
  return { ...file, task, parentUid: parent?.todoUid ?? null };
}

async function surroundingsOf(
  { writer }: Device,
  { calendar }: Upload,
  task?: Task,
): Promise<Surroundings> {
  const { zone } = await writer.read(ask('profile', false));
  return { calendar, zone, homeZone: task?.dueZone ?? zone };
}
