import { inspect } from 'node:util';
import { idsIn, STEPS } from './steps/index.js';
import { Team } from './team.js';

/**
 * Removes steps for as long as the same check still fails. `play` takes steps, and gives
 * `{ taken, fault }`, as `failure` is.
 */
export async function shrink(failure, play) {
  const tried = new Set();

  async function tryOnly(steps) {
    const possible = possibleAmong(steps);
    const key = JSON.stringify(possible);
    if (tried.has(key) || possible.length >= failure.taken.length) return false;
    tried.add(key);
    const outcome = await play(possible);
    if (outcome.fault?.check !== failure.fault.check) return false;
    failure = outcome;
    return true;
  }

  await tryOnly(stepsAbout(failure));
  for (let size = failure.taken.length >> 1; size > 0; size >>= 1) {
    for (let end = failure.taken.length - 1; end > 0; end -= size) {
      const start = Math.max(0, end - size);
      await tryOnly(failure.taken.toSpliced(start, end - start));
    }
  }
  return failure;
}

/** Writes steps as the code of a list, which `play` can take. */
export function tell(steps) {
  const options = { breakLength: Infinity, compact: Infinity, depth: Infinity };
  return steps.map((step) => `  ${inspect(step, options)},`).join('\n');
}

function possibleAmong(steps) {
  const team = new Team();
  return steps.filter((step) => team.take(step));
}

/** A first guess saves many replays: it keeps what concerns the tasks of the fault, or no task. */
function stepsAbout({ taken, fault }) {
  const named = Array.from(fault.message.matchAll(/#(\w+)/g), ([, tid]) => tid);
  const ids = new Set([...named, ...idsIn(taken.at(-1))]);
  const isAbout = (step) => idsIn(step).some((id) => ids.has(id));
  for (const step of taken.toReversed())
    if (isAbout(step)) idsIn(step).forEach((id) => ids.add(id));

  const tasks = tasksMadeBy(taken);
  const isKept = (step) => isAbout(step) || !idsIn(step).some((id) => tasks.has(id));
  return taken.filter((step) => step === taken.at(-1) || (isKept(step) && !STEPS[step.does].check));
}

function tasksMadeBy(steps) {
  const team = new Team();
  return new Set(
    steps.flatMap((step) => {
      team.take(step);
      return Object.keys(team.sceneOf(step.who).world.tasks);
    }),
  );
}
