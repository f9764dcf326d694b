// Each kind of step is described once:
//
// - `weight` says how often it is tried.
// - `pick(scene, chance)` chooses its arguments. They are plain data, so a story can be printed.
// - `allows(scene, step, situation)` adds to the usual conditions, which `isPossible` has.
// - `model(scene, step)` changes the model's world.
// - `perform(device, step)` does the same in the product, as its page would.
// - `check(stage, scene, step)` stands in for both, in a step that only looks.
// - `isForViewers` needs no right to edit, and `isOffDevice` goes straight to the server.
// - `canBeTakenBack` says that it leaves one entry in the history.
// - `merges`, `reachesProject` and `namesAll` say how it meets an offline device: see footprints.js.

import { isLive, mayEdit, roleIn } from '../model/world.js';
import { ADDING } from './adding.js';
import { COPIES } from './copies.js';
import { DATES } from './dates.js';
import { DEVICES } from './devices.js';
import { FIELDS } from './fields.js';
import { FILTERS } from './filters.js';
import { LOOKING } from './looking.js';
import { NOTES } from './notes.js';
import { PLACES } from './places.js';
import { PLANS } from './plans.js';
import { PROJECTS } from './projects.js';
import { RENAMES } from './renames.js';
import { REVERSALS } from './reversals.js';

export const STEPS = {
  ...ADDING,
  ...DATES,
  ...FIELDS,
  ...NOTES,
  ...PLACES,
  ...PLANS,
  ...COPIES,
  ...PROJECTS,
  ...FILTERS,
  ...RENAMES,
  ...DEVICES,
  ...REVERSALS,
  ...LOOKING,
};

/** The person must be able to see, and usually to edit, all that the step names. */
export function isPossible(scene, step, situation = {}) {
  const { allows = () => true, isForViewers = false } = STEPS[step.does];
  const mayUse = (pid) => (isForViewers ? roleIn(scene, pid) : mayEdit(scene, pid));
  const tasks = tidsIn(step).map((tid) => scene.world.tasks[tid]);
  return (
    tasks.every((task) => task && isLive(task) && mayUse(task.pid)) &&
    (!step.pid || mayUse(step.pid)) &&
    (!step.section || step.section in scene.world.projects[step.pid].sections) &&
    allows(scene, step, situation)
  );
}

/** Lists the tasks that a step needs. */
function tidsIn({ tids = [], tid, parent, other }) {
  return [...tids, tid, parent, other].filter(Boolean);
}

/** Lists all ids that a step names, also that of what it makes or restores. */
export function idsIn(step) {
  return [...tidsIn(step), ...(step.id ? [step.id] : [])];
}
