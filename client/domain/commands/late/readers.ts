import { added } from '../../history/lists';
import { isMember } from '../../projects';
import type { Project, Task } from '../../rows';
import type { Context } from '../effect';
import { liveProject } from '../lookups';
import { ask, type Activity, type Reading } from '../questions';
import { addsContent, tooLate, unseenOn } from './unseen';

// Only the user's own choice lets more people read a text. A change that they never saw must not.

export function hasMoreReaders(project: Project, than: Project): boolean {
  return project.members.some(({ uid }) => !isMember(than, uid));
}

/** Refuses to write a text on a task that has moved to where others would read it unexpectedly. */
export function* refuseNewReaders(task: Task, context: Context): Reading<void> {
  const { pid = task.pid, isUndo, reverting } = context.seen ?? {};
  // The earlier text of an entry could be read only in the project whose history holds it.
  const shownIn = reverting?.pid ?? pid;
  if (shownIn === task.pid && !isUndo) return;
  const project = yield* liveProject(task.pid);
  if (project.members.length === 1) return;
  const shown = yield* ask('project', shownIn);
  if (!shown || hasMoreReaders(project, shown))
    throw tooLate('The task has moved to a project that other people can read.');
  // An undo brings back a removed text, which a member who joined since could never read.
  if (isUndo) yield* refuseNewMembers(project, context);
}

/** Refuses a move to other readers unless the user saw both the tasks' content and the readers. */
export function* refuseUnseenSharing(tasks: Task[], to: Project, context: Context): Reading<void> {
  const addsLabel = ({ previous, current }: Activity) =>
    added(previous.labels, current.labels, (name) => name).length > 0;
  if ((yield* unseenOn(tasks, context)).some((each) => addsContent(each) || addsLabel(each)))
    throw tooLate('It was added to in the meantime, and the move would show that to other people.');
  yield* refuseNewMembers(to, context);
}

function* refuseNewMembers(project: Project, context: Context): Reading<void> {
  const newcomers = (yield* unseenOn([project], context)).flatMap(({ previous, current }) =>
    added(previous.members, current.members, ({ uid }) => uid),
  );
  if (newcomers.some(({ uid }) => uid !== context.uid && isMember(project, uid)))
    throw tooLate('The project has been shared with someone else in the meantime.');
}
