import { sql } from 'kysely';
import { END } from '../../../client/domain/lists/conditions';
import { compareText } from '../../../client/domain/lists/order';
import type { Project, Task } from '../../../client/domain/rows';
import type { ChangeCursor, Followed } from './changeCursor';
import { listProjects } from '../projects/projects';
import { findTasks } from '../tasks/tasks';
import type { Viewer } from '../viewer';

export interface ChangePage {
  projects: Project[];
  tasks: Task[];
  removed: { kind: 'project' | 'task'; id: string }[];
  cursor: ChangeCursor;
  more: boolean;
}

/** Holds some ids of tasks to report, and where the next page goes on. Without `next`, the project is done with. */
interface Step {
  tids: string[];
  next?: Followed;
}

/**
 * Lists what changed after a cursor. Each task that comes up is reported as it is now, so the order
 * in which a move's two projects are read does not matter.
 */
export async function listChanges(
  viewer: Viewer,
  { projects: known }: ChangeCursor,
  limit: number,
): Promise<ChangePage> {
  const live = (await listProjects(viewer)).filter(({ deletedAt }) => !deletedAt);
  const visible = new Map(live.map((project) => [project.pid, project]));
  const followed = new Map(Object.entries(known));
  const [changed, lost, tids] = [new Set<Project>(), [] as string[], new Set<string>()];

  // A project is followed from the first page on, since any page may hold a task that moved there.
  for (const project of live) {
    const earlier = followed.get(project.pid);
    if (earlier && earlier.lostUpTo === undefined) continue;
    followed.set(project.pid, {
      seq: -1,
      floor: earlier ? (earlier.floor ?? earlier.seq - 1) : project.seq,
    });
    changed.add(project);
  }

  const isBehind = ([pid, { seq, tid }]: [string, Followed]) =>
    tid !== undefined || seq !== visible.get(pid)?.seq;
  for (const [pid, place] of [...followed].filter(isBehind)) {
    const [project, room] = [visible.get(pid), limit - tids.size];
    if (room <= 0) break;
    const step = project
      ? await stepThrough(viewer, project, place, room)
      : await stepThroughLost(viewer, pid, place, room);
    for (const tid of step.tids) tids.add(tid);
    if (project) changed.add(project);
    else if (place.lostUpTo === undefined) lost.push(pid);
    if (step.next) followed.set(pid, step.next);
    else followed.delete(pid);
  }

  for (const [pid, place] of [...followed].filter(isBehind))
    followed.set(pid, { ...place, ceiling: visible.get(pid)?.seq ?? place.ceiling });

  const tasks = (await findTasks(viewer, [...tids])).filter(
    ({ pid, deletedAt }) => !deletedAt && visible.has(pid),
  );
  for (const { tid } of tasks) tids.delete(tid);
  return {
    projects: [...changed],
    tasks,
    removed: [
      ...lost.map((id) => ({ kind: 'project' as const, id })),
      ...[...tids].map((id) => ({ kind: 'task' as const, id })),
    ],
    cursor: { projects: Object.fromEntries(followed) },
    more: [...followed].some(isBehind),
  };
}

async function stepThrough(
  { db }: Viewer,
  { pid, seq: latest }: Project,
  place: Followed,
  room: number,
): Promise<Step> {
  const { seq, tid = END, floor = seq } = place;
  // A program that has begun to catch up may hold any task, unless its cursor says otherwise.
  const ceiling = place.ceiling ?? (place.floor === undefined ? seq : latest);
  const isLater = (id: string) =>
    sql<boolean>`seq >= ${seq} and (seq > ${seq} or ${sql.ref(id)} > ${tid})`;
  // The program hears of a removal only if the task was there when it asked.
  const mayBeHeld = (id: string) =>
    sql<boolean>`exists (select 1 from past_stays as stay where stay.pid = ${pid}
      and stay.tid = ${sql.ref(id)} and "arrivedSeq" <= ${ceiling} and "leftSeq" > ${floor})`;
  const present = db
    .selectFrom('tasks')
    .select(['seq', 'tid'])
    .where('pid', '=', pid)
    .where(isLater('tid'))
    .where((row) =>
      row('deletedAt', 'is', null).or(row('seq', '>', floor).and(mayBeHeld('tasks.tid'))),
    );
  const gone = db
    .selectFrom('tombstones')
    .select(['seq', 'id as tid'])
    .where('pid', '=', pid)
    .where('kind', '=', 'task')
    .where(isLater('id'))
    .where('seq', '>', floor)
    .where(mayBeHeld('tombstones.id'));
  const found = [
    ...(await present.orderBy('seq').orderBy('tid').limit(room).execute()),
    ...(await gone.orderBy('seq').orderBy('id').limit(room).execute()),
  ];
  const page = found.sort((a, b) => a.seq - b.seq || compareText(a.tid, b.tid)).slice(0, room);
  const last = page[room - 1];
  return { tids: page.map((each) => each.tid), next: last ? { ...last, floor } : { seq: latest } };
}

/** Names the tasks of a lost project that the program may hold: those that were there when it asked. */
async function stepThroughLost(
  { db }: Viewer,
  pid: string,
  { lostUpTo = '', ...place }: Followed,
  room: number,
): Promise<Step> {
  const { seq, floor = seq, ceiling = Math.max(seq, floor) } = place;
  const arrivedIn = (table: 'tasks' | 'past_stays') =>
    db
      .selectFrom(table)
      .select('tid')
      .where('pid', '=', pid)
      .where('tid', '>', lostUpTo)
      .where('arrivedSeq', '<=', ceiling);
  const page = await arrivedIn('tasks')
    .where('deletedAt', 'is', null)
    .union(arrivedIn('past_stays').where('leftSeq', '>', floor))
    .orderBy('tid')
    .limit(room)
    .execute();
  const last = page[room - 1];
  return { tids: page.map(({ tid }) => tid), next: last && { ...place, lostUpTo: last.tid } };
}
