import { msg } from '@lingui/core/macro';
import { added } from '../../history/lists';
import { positionOf } from '../../lists/order';
import type { Message } from '../../messages/i18n';
import { hasMoreReaders, isMember } from '../../projects';
import { badValues } from '../../refusal';
import type { Place, Project, Task } from '../../rows';
import { shorten } from '../../values/text';
import { hasDifferences, reviseTask, type Change } from '../changes';
import type { Args, Intent } from '../commandTypes';
import { cutLinks } from '../dependencies';
import type { Context, Decision } from '../effect';
import { ancestorsOf, generationsUnder, reopenAbove } from '../family';
import { refuseClashes } from '../late/clashes';
import { refuseUnseenSharing } from '../late/readers';
import { isArrival, tooLate, unseenOn } from '../late/unseen';
import { leaveBehind, takeAlong } from '../leavingProject';
import { destination, liveProject, liveTask } from '../lookups';
import { checkPlace, findAnchor, placeOf } from '../places';
import { ask, type Activity, type Reading } from '../questions';
import { lastRankIn, rankAt, rankBeside } from '../ranking';

export function* moveTask(args: Args<'task/move'>, context: Context): Decision {
  const { tid, after, before } = args;
  const { now } = context;
  if (after && before)
    throw badValues([{ field: 'before', message: 'must not be given with after' }]);
  const task = yield* liveTask(tid);
  const anchor =
    (after ?? before) === tid ? undefined : yield* findAnchor(after ?? before, args.pid);
  const wanted = wantedPlace(args, anchor && !anchor.deletedAt ? anchor : task);
  const { project, creation } = yield* destination(wanted.pid, now);
  const isLeaving = wanted.pid !== task.pid;

  const below = yield* generationsUnder(task);
  // What is in the trash cannot be seen on the task, so it does not go to another project.
  const generations = isLeaving ? outsideTrash(below) : below;
  const family = [task, ...generations.flat()];
  const place = yield* checkPlace(project, wanted, { tid, depth: generations.length });
  refuseClashes<Task>(task, args.was, place);
  yield* refuseLostPlace(args, { task, anchor, place }, context);
  if (isLeaving && hasMoreReaders(project, yield* liveProject(task.pid)))
    yield* refuseUnseenSharing(family, project, context);

  const { rank, spreading } =
    anchor?.pid === place.pid
      ? yield* rankBeside(anchor, after ? 'after' : 'before', task)
      : {
          rank:
            rankAt(args) ??
            (hasDifferences<Place>(task, place) ? yield* lastRankIn(place.pid) : task.rank),
          spreading: [],
        };
  const above = yield* reopenAbove({ ...task, ...place }, now);
  const unassigned = family.filter(({ assignee }) => assignee && !isMember(project, assignee));
  const left = isLeaving ? leaveBehind(family, below.flat(), args.marks) : undefined;
  const cut = isLeaving ? yield* cutLinks(family, now) : { changes: [], undo: [] };
  yield* refuseUnseenCuts(cut.changes, [task, ...below.flat()], context);
  const back = { tid, ...placeOf(task), ...(yield* spotOf(task)), was: place, marks: left?.marks };

  return {
    changes: [
      ...creation,
      ...spreading,
      ...reviseTask(task, { ...place, rank }, now),
      ...takeAlong(generations.flat(), place, rank, now),
      ...unassigned.flatMap((each) => reviseTask(each, { assignee: null }, now)),
      ...(left?.changes ?? []),
      ...cut.changes,
      ...above.changes,
    ],
    label: wordMove(task, place, project),
    undo: [
      { type: 'task/move', args: back },
      ...unassigned.map(({ tid, assignee }): Intent => ({
        type: 'task/edit',
        args: { tid, assignee, was: { assignee: null } },
      })),
      ...cut.undo,
      ...above.undo,
    ],
    // A neighbour that moves away in the meantime must not take the task with it.
    assumed: { ...place, was: args.was ?? placeOf(task) },
  };
}

/** Takes what the command leaves open from `model`, as far as that fits what the command names. */
function wantedPlace(args: Args<'task/move'>, model: Place): Place {
  const { pid = model.pid } = args;
  const { section = pid === model.pid ? model.section : null } = args;
  const { parent = pid === model.pid && section === model.section ? model.parent : null } = args;
  return { pid, section, parent };
}

function outsideTrash(generations: Task[][]): Task[][] {
  return generations
    .map((generation) => generation.filter(({ deletedAt }) => !deletedAt))
    .filter((generation) => generation.length > 0);
}

/** Refuses a move whose chosen spot is gone, rather than put the task somewhere else. */
function* refuseLostPlace(
  { section, after, before }: Args<'task/move'>,
  { task, anchor, place }: { task: Task; anchor: Task | undefined; place: Place },
  context: Context,
): Reading<void> {
  const { seen } = context;
  if (!seen) return;
  if (section && !place.section && !place.parent) throw tooLate('section.deletedMeanwhile');
  const isReorder =
    (after ?? before ?? task.tid) !== task.tid && !hasDifferences<Place>(task, place);
  if (!isReorder) return;
  // An undo goes by the nearest task in the whole project, which need not be in the same list.
  const isBeside = anchor && (seen.isUndo ?? (yield* isStillBeside(anchor, place, context)));
  if (!isBeside) throw tooLate('task.neighbourMoved');
}

/** Refuses to end a link that the user could not see ending. Neither a selection nor an undo would make it again. */
function* refuseUnseenCuts(cuts: Change[], family: Task[], context: Context): Reading<void> {
  if (!context.seen) return;
  const ended = new Map<string, string[]>();
  for (const { kind, before, after } of cuts) {
    if (kind !== 'task' || !before || !after) continue;
    const links = added(after.blockedBy, before.blockedBy, String);
    if (links.length > 0) ended.set(before.tid, links);
  }
  // Whether a task goes or stays also depends on those above it.
  const deciding: Task[] = [];
  for (const tid of new Set([...ended].flat(2)))
    deciding.push(...(yield* ancestorsOf({ parent: tid })));
  const kin = new Set(family.map(({ tid }) => tid));
  function isCut(activity: Activity): boolean {
    const { tid, previous, current } = activity;
    // A deleted subtask stays behind.
    if (current.deletedAt && kin.has(tid)) return true;
    // A task that arrives brings its links along, and its entry does not list them.
    // One that has only become a subtask of another that stays has changed nothing.
    if (isArrival(activity) && (kin.has(tid) || previous.parent !== null)) return true;
    return added(previous.blockedBy, current.blockedBy, String).some((each) =>
      ended.get(tid)?.includes(each),
    );
  }
  if ((yield* unseenOn(deciding, context)).some(isCut)) throw tooLate('move.wouldEndDependency');
}

/** A filtered list shows tasks of different parents side by side. */
function* isStillBeside(anchor: Task, place: Place, context: Context): Reading<boolean> {
  if (anchor.pid !== place.pid || anchor.section !== place.section) return false;
  if (anchor.parent === place.parent) return true;
  return !(yield* unseenOn([anchor], context)).some(({ previous }) => 'parent' in previous);
}

function wordMove(task: Task, { pid, section }: Place, project: Project): Message {
  const name = shorten(task.descr);
  const place = shorten(project.sections.find(({ sid }) => sid === section)?.name ?? project.name);
  const isFar = pid !== task.pid || section !== task.section;
  return isFar ? msg`Moved “${name}” to “${place}”` : msg`Moved “${name}”`;
}

/** Names a neighbour beside which the undo can put the task back. */
function* spotOf(task: Task): Reading<{ after?: string; before?: string }> {
  const stretch = { pid: task.pid, from: positionOf(task), limit: 1 };
  const [previous] = yield* ask('neighbours', { ...stretch, direction: 'before' });
  if (previous) return { after: previous.tid };
  const [next] = yield* ask('neighbours', { ...stretch, direction: 'after' });
  return next ? { before: next.tid } : {};
}
