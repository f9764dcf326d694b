import { isId } from '../../client/domain/ids';
import { ownUidOf } from '../icalendar/writeTodo';
import {
  findFile,
  findFiles,
  findFilesByUid,
  tidsByName,
  type CalendarFile,
} from '../queries/tasks/calendarFiles';
import type { Viewer } from '../queries/viewer';
import { notFound } from './errors';
import type { List } from './lists';
import { listCertainMoves } from './waitingMoves';

/** Returns the tasks that have these names in the list now. */
export async function filesNamed(
  viewer: Viewer,
  { project: { pid } }: List,
  names: string[],
): Promise<Map<string, CalendarFile>> {
  const tids = await tidsByName(viewer, pid, names);
  const files = await findFiles(viewer, pid, [...tids.values()]);
  return new Map(
    [...files.values()].flatMap((file) =>
      !file.task.deletedAt && tids.get(file.name) === file.task.tid ? [[file.name, file]] : [],
    ),
  );
}

export async function fileNamed(
  viewer: Viewer,
  list: List,
  name: string,
): Promise<CalendarFile | undefined> {
  return (await filesNamed(viewer, list, [name])).get(name);
}

/** Also returns a task whose move to the list is waiting, since a client fetches what it has put. */
export async function filesToFetch(
  viewer: Viewer,
  list: List,
  names: string[],
): Promise<Map<string, CalendarFile>> {
  const files = await filesNamed(viewer, list, names);
  if (files.size === names.length) return files;
  for (const { tid, name } of await listCertainMoves(viewer, list.project.pid)) {
    const file = names.includes(name) && !files.has(name) && (await findFile(viewer, tid));
    if (file && !file.task.deletedAt) files.set(name, { ...file, name });
  }
  return files;
}

/** Returns every task of the user's that has this UID, including those in the trash. */
export async function filesWithUid(viewer: Viewer, todoUid: string): Promise<CalendarFile[]> {
  const tid = todoUid.slice(0, -ownUidOf('').length);
  const own = isId(tid) && todoUid === ownUidOf(tid) ? await findFile(viewer, tid) : undefined;
  return [...(own?.todoUid === null ? [own] : []), ...(await findFilesByUid(viewer, todoUid))];
}

export async function currentFile(viewer: Viewer, tid: string): Promise<CalendarFile> {
  const file = await findFile(viewer, tid);
  if (!file) throw notFound();
  return file;
}
