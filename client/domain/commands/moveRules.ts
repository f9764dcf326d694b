import { positionOf } from '../order';
import { isMember } from '../projects';
import { badValues } from '../refusal';
import type { Place, Task } from '../rows';
import { quote } from '../text';
import { hasDifferences, reviseTask, type Change } from './changes';
import { refuseClashes } from './clashes';
import type { Context, Decision } from './effect';
import { generationsUnder, reopenAbove } from './family';
import { destination, liveTask } from './lookups';
import { checkPlace, findAnchor } from './places';
import { ask, type Reading } from './questions';
import { rankAfter, lastRankIn, rankBeside } from './ranking';
import type { Args, Intent } from './vocabulary';

export function* moveTask(args: Args<'task/move'>, { now }: Context): Decision {
  const { tid, after, before } = args;
  if (after && before)
    throw badValues([{ field: 'before', message: 'must not be given with after' }]);
  const task = yield* liveTask(tid);
  const anchor =
    (after ?? before) === tid ? undefined : yield* findAnchor(after ?? before, args.pid);
  const wanted = wantedPlace(args, anchor && !anchor.deletedAt ? anchor : task);
  const { project, creation } = yield* destination(wanted.pid, now);
  const generations = yield* generationsUnder(task);
  const place = yield* checkPlace(project, wanted, { tid, depth: generations.length });
  refuseClashes<Task>(task, args.was, place);

  const { rank, spreading } =
    anchor?.pid === place.pid
      ? yield* rankBeside(anchor, after ? 'after' : 'before', task)
      : {
          rank: hasDifferences<Place>(task, place) ? yield* lastRankIn(place.pid) : task.rank,
          spreading: [],
        };
  const above = yield* reopenAbove({ ...task, ...place }, now);
  const { pid, section, parent } = task;
  const unassigned = [task, ...generations.flat()].filter(
    ({ assignee }) => assignee && !isMember(project, assignee),
  );
  const name = project.sections.find(({ sid }) => sid === place.section)?.name ?? project.name;
  const isFar = place.pid !== pid || place.section !== section;

  return {
    changes: [
      ...creation,
      ...spreading,
      ...reviseTask(task, { ...place, rank }, now),
      ...takeAlong(generations.flat(), place, rank, now),
      ...unassigned.flatMap((each) => reviseTask(each, { assignee: null }, now)),
      ...above.changes,
    ],
    label: `Moved ${quote(task.descr)}${isFar ? ` to ${quote(name)}` : ''}`,
    undo: [
      {
        type: 'task/move',
        args: { tid, pid, section, parent, ...(yield* spotOf(task)), was: place },
      },
      ...unassigned
        .filter(({ deletedAt }) => !deletedAt)
        .map(({ tid, assignee }): Intent => ({
          type: 'task/edit',
          args: { tid, assignee, was: { assignee: null } },
        })),
      ...above.undo,
    ],
  };
}

/** What the command leaves open is taken from `model`, as far as that fits what it names. */
function wantedPlace(args: Args<'task/move'>, model: Place): Place {
  const { pid = model.pid } = args;
  const { section = pid === model.pid ? model.section : null } = args;
  const { parent = pid === model.pid && section === model.section ? model.parent : null } = args;
  return { pid, section, parent };
}

function takeAlong(
  descendants: Task[],
  { pid, section }: Place,
  rank: string,
  now: string,
): Change[] {
  let last = rank;
  return descendants.flatMap((each) =>
    reviseTask(
      each,
      { pid, section, rank: each.pid === pid ? each.rank : (last = rankAfter(last)) },
      now,
    ),
  );
}

/** A neighbour by which the task can be put back. */
function* spotOf(task: Task): Reading<{ after?: string; before?: string }> {
  const stretch = { pid: task.pid, from: positionOf(task), limit: 1 };
  const [previous] = yield* ask('neighbours', { ...stretch, direction: 'before' });
  if (previous) return { after: previous.tid };
  const [next] = yield* ask('neighbours', { ...stretch, direction: 'after' });
  return next ? { before: next.tid } : {};
}
