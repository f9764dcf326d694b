import { inspect } from 'node:util';
import { idsIn } from './steps/index.js';
import { Team } from './team.js';

/**
 * Shortens a story for as long as the same check still fails. `play` takes steps, and gives
 * `{ taken, fault }`, as `failure` is.
 */
export async function shrink(failure, play) {
  const tried = new Set();

  await tryInstead(stepsAbout(failure));
  for (let size = failure.taken.length >> 1; size > 1; size >>= 1) await tryRemoving(size);
  await trySmallerSelections();
  await tryRemoving(1);
  return failure;

  async function tryRemoving(size) {
    for (let end = failure.taken.length - 1; end > 0; end -= size) {
      const start = Math.max(0, end - size);
      await tryInstead(failure.taken.toSpliced(start, end - start));
    }
  }

  async function trySmallerSelections() {
    for (const step of failure.taken.filter(({ tids }) => tids?.length > 1))
      for (const tid of step.tids)
        await tryInstead(
          failure.taken.map((each) => (each === step ? { ...step, tids: [tid] } : each)),
        );
  }

  async function tryInstead(steps) {
    const possible = possibleAmong(steps);
    const story = tell(possible);
    if (tried.has(story) || story.length >= tell(failure.taken).length) return;
    tried.add(story);
    const outcome = await play(possible);
    if (outcome.fault?.check === failure.fault.check) failure = outcome;
  }
}

/** Writes steps as the items of a list, which `play` can take. */
export function tell(steps) {
  const options = { breakLength: Infinity, compact: Infinity, depth: Infinity };
  return steps.map((step) => `  ${inspect(step, options)},`).join('\n');
}

function possibleAmong(steps) {
  const team = new Team();
  return steps.filter((step) => team.take(step));
}

/** A first guess saves many replays. It drops the steps about tasks that the fault has no tie to. */
function stepsAbout({ taken, fault }) {
  const named = Array.from(fault.message.matchAll(/#(\w+)/g), ([, tid]) => tid);
  const tied = new Set([...named, ...taken.slice(-3).flatMap(idsIn)]);
  const isTied = (step) => idsIn(step).some((id) => tied.has(id));
  for (const step of taken.toReversed())
    if (isTied(step)) idsIn(step).forEach((id) => tied.add(id));

  const tids = tidsMadeBy(taken);
  return taken.filter((step) => isTied(step) || !idsIn(step).some((id) => tids.has(id)));
}

function tidsMadeBy(steps) {
  const team = new Team();
  return new Set(
    steps.flatMap((step) => {
      team.take(step);
      return Object.keys(team.sceneOf(step.who).world.tasks);
    }),
  );
}
