import { added } from '../../history/lists';
import { hasMoreReaders } from '../../projects';
import type { Member, Project, Task } from '../../rows';
import { TEXT_FIELDS } from '../../tasks/fieldLists';
import type { Context } from '../effect';
import { LATE_COPY_MARK, LATE_PROJECT_MARK } from '../leavingProject';
import { liveProject } from '../lookups';
import { ask, type Activity, type Reading } from '../questions';
import { addsContent, isChangedUnseen, tooLate, unseenOn } from './unseen';

// Only the user's own choice lets more people read a text. A change that they never saw must not.

/** Refuses to write a text on a task that has moved to where others would read it unexpectedly. */
export function* refuseNewReaders(task: Task, context: Context): Reading<void> {
  const { pid = task.pid, isUndo, reverting } = context.seen ?? {};
  // The earlier text of an entry could be read only in the project whose history holds it.
  const shownIn = reverting?.pid ?? pid;
  if (shownIn === task.pid && !isUndo) return;
  const project = yield* liveProject(task.pid);
  if (project.members.length === 1) return;
  const shown = yield* ask('project', shownIn);
  if (!shown || hasMoreReaders(project, shown)) throw tooLate('task.movedToNewReaders');
  // An undo brings back a removed text, which a member who joined since could never read.
  if (isUndo) yield* refuseNewMembers(project, context);
}

/** Refuses a move to other readers unless the user saw both the tasks' content and the readers. */
export function* refuseUnseenSharing(tasks: Task[], to: Project, context: Context): Reading<void> {
  if (
    (yield* listUnseenAdditions(tasks, context)).length > 0 ||
    (context.seen?.isUndo && (yield* hasGainedSinceLeaving(to, tasks)))
  )
    throw tooLate('move.wouldReveal');
  yield* refuseNewMembers(to, context);
}

/**
 * Lists what has put something on the tasks that their user has not seen. The tab's own duplicate counts
 * too, if the copy took along more than the tab showed.
 */
export function* listUnseenAdditions(tasks: Task[], context: Context): Reading<Activity[]> {
  const addsLabel = ({ previous, current }: Activity) =>
    added(previous.labels, current.labels, (name) => name).length > 0;
  return [
    ...(yield* unseenOn(tasks, context)).filter((each) => addsContent(each) || addsLabel(each)),
    ...(yield* listUnseenCopying(tasks, [LATE_COPY_MARK], context)),
  ];
}

/**
 * Refuses a new member if the user's own copy or move has brought along more than they saw. What
 * was written in the project itself is for whoever joins it.
 */
export function* refuseUnseenArrivals(project: Project, context: Context): Reading<void> {
  const { pid } = project;
  if (context.seen?.isUndo || !(yield* isChangedUnseen(project, withoutTabs(context)))) return;
  const tasks = yield* ask('tasks', { pid });
  if (
    (yield* listUnseenCopying(tasks, [LATE_COPY_MARK, LATE_PROJECT_MARK], context)).length > 0 ||
    (yield* listUnseenAdditions(tasks, context)).some((each) => each.pid !== pid)
  )
    throw tooLate('sharing.wouldReveal');
}

/** Tells whether a project has a description or sections that its user has not seen. */
export function* isRewordedUnseen(
  project: Project,
  tasks: Task[],
  context: Context,
): Reading<boolean> {
  const changes = yield* unseenOn([project], context);
  return (
    changes.some(({ previous }) => 'descr' in previous || 'sections' in previous) ||
    (yield* listUnseenCopying(tasks, [LATE_PROJECT_MARK], context)).length > 0
  );
}

/** Lists the making of the copies with one of these marks, unless the user has pulled them since. */
function* listUnseenCopying(
  tasks: Task[],
  wanted: string[],
  context: Context,
): Reading<Activity[]> {
  const copies = tasks.filter(({ marks }) => marks.some((mark) => wanted.includes(mark)));
  return (yield* unseenOn(copies, withoutTabs(context))).filter(
    ({ type, previous }) => type.endsWith('/duplicate') && Object.keys(previous).length === 0,
  );
}

/** Makes the tab's own changes count as unseen until it has pulled them. */
function withoutTabs(context: Context): Context {
  return { ...context, seen: context.seen && { ...context.seen, tabs: [] } };
}

/** Refuses to undo a deletion for a viewer who has joined since, and so could never read the task. */
export function* refuseNewViewers({ pid }: Task, context: Context): Reading<void> {
  if (!context.seen?.isUndo) return;
  const project = yield* liveProject(pid);
  const viewers = project.members.filter(({ role }) => role === 'viewer');
  if (viewers.length > 0) yield* refuseNewMembers({ ...project, members: viewers }, context);
}

/**
 * Tells whether a task and its subtasks hold more than when they left that project.
 * The tab's own changes count as seen, and reverts as cancelled. Yet a change whose undo was refused is
 * still there, and so is what a revert has brought back.
 */
function* hasGainedSinceLeaving(home: Project, tasks: Task[]): Reading<boolean> {
  const histories = new Map<string, Map<string, Activity[]>>();
  function* entriesOf(tid: string, pid: string): Reading<Activity[]> {
    if (!histories.has(pid)) histories.set(pid, yield* historiesIn(pid, tasks));
    return histories.get(pid)?.get(tid) ?? [];
  }
  // A tab holds no history, and leaves this to the server.
  if (!tasks[0] || (yield* entriesOf(tasks[0].tid, tasks[0].pid)).length === 0) return false;

  for (const task of tasks) {
    // This goes back through the task's changes, and through each project that it has been in.
    const then = { ...task };
    const comments = new Map<string, number>();
    for (;;) {
      const entry = (yield* entriesOf(task.tid, then.pid)).pop();
      if (!entry) return true;
      if (entry.previous.pid === home.pid) break;
      // The history keeps no text of a comment, so it cannot tell whether an edit has been undone.
      if (entry.type === 'comment/edit' && task.comments > 0) return true;
      const { cid } = entry.current;
      if (cid)
        comments.set(cid, (comments.get(cid) ?? 0) + (entry.type === 'comment/delete' ? -1 : 1));
      Object.assign(then, entry.previous);
    }
    if (
      (task !== tasks[0] && task.parent !== then.parent) ||
      (task.comments > 0 && [...comments.values()].some((gain) => gain > 0)) ||
      added(then.labels, task.labels, String).length > 0 ||
      TEXT_FIELDS.some((name) => task[name] && task[name] !== then[name])
    )
      return true;
  }
  return false;
}

/** Returns all that happened to each of the tasks in one project, the latest last. */
function* historiesIn(pid: string, tasks: Task[]): Reading<Map<string, Activity[]>> {
  const histories = new Map(tasks.map(({ tid }): [string, Activity[]] => [tid, []]));
  const seen = { epoch: null, cursors: {} };
  const entries = yield* ask('unseen', { seen, pids: [pid], tids: [...histories.keys()] });
  for (const entry of entries.toSorted((a, b) => a.seq - b.seq))
    histories.get(entry.tid)?.push(entry);
  return histories;
}

/** A member is new if the first unseen change to their membership let them in. */
function* refuseNewMembers(project: Project, context: Context): Reading<void> {
  // The tab's own sharing counts for an undo too, since the undo of that may have been refused.
  const viewpoint = context.seen?.isUndo ? withoutTabs(context) : context;
  const entries = yield* unseenOn([project], viewpoint, { isOfMembers: true });
  const hasJoined = new Map<string, boolean>();
  for (const { previous, current } of entries.toSorted((a, b) => b.seq - a.seq)) {
    for (const { uid } of added(previous.members, current.members, uidOf)) hasJoined.set(uid, true);
    for (const { uid } of added(current.members, previous.members, uidOf))
      hasJoined.set(uid, false);
  }
  if (project.members.some(({ uid }) => uid !== context.uid && hasJoined.get(uid)))
    throw tooLate('project.sharedMeanwhile');
}

function uidOf({ uid }: Member): string {
  return uid;
}
