import { ancestorsOf, familyOf } from '../model/world.js';
import { viewsOn } from '../product/views.js';
import { STEPS } from '../steps/index.js';
import { expectLines } from './fault.js';

/** Subtasks go along with their parent, and links stay among tasks that move together. */
export function isLooseSelection({ world }, { tids = [] }) {
  const tasks = tids.map((tid) => world.tasks[tid]);
  const isTied = (task) =>
    ancestorsOf(world, task).some((each) => tasks.includes(each)) ||
    familyOf(world, task).some(({ waitsFor }) => waitsFor.length > 0);
  return tasks.length > 1 && !tasks.some(isTied);
}

/**
 * A selection equals doing each. The tasks are taken one by one on a twin of the device, which never
 * reaches the server. Call this before the step, and the function that it gives afterwards.
 */
export async function doEachOnTwin(device, step) {
  const twin = device.twin();
  for (const tid of step.tids) await STEPS[step.does].perform(twin, { ...step, tids: [tid] });
  return () =>
    expectLines('selection', 'against doing each', viewsOn(device).tasks, viewsOn(twin).tasks);
}
