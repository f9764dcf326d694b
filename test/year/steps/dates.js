import { submitForTasks } from '../../../client/store/changes/taskActions.ts';
import { dayFor, removeDate, setDay, setStart, setTime } from '../model/dates.js';
import { isOpen } from '../model/world.js';
import { anyDay, anyTime, isInRepeat, someTids, tasksIn } from './choices.js';

/** A choice in the date picker, for one task or a selection. `change` is what its form sends. */
function inDatePicker({ weight, pick, fits = () => true, model, change, ...flags }) {
  const isFit = (scene) => (task) => isOpen(task) && !isInRepeat(scene, task) && fits(task);
  return {
    weight,
    ...flags,
    pick: (scene, chance) => ({
      tids: someTids(scene, chance, isFit(scene)),
      ...pick(scene, chance),
    }),
    allows: (scene, step) => tasksIn(scene, step).every(isFit(scene)),
    model: (scene, step) => tasksIn(scene, step).forEach((task) => model(scene, task, step)),
    perform: (device, step) =>
      device.dispatch(submitForTasks('form/schedule', step.tids, change(step))),
  };
}

export const DATES = {
  schedules: inDatePicker({
    canBeTakenBack: true,
    weight: 8,
    pick: (scene, chance) => ({ day: anyDay(scene, chance) }),
    model: (scene, task, { day }) => setDay(scene, task, day),
    change: ({ day }) => ({ due: day }),
  }),

  setsTime: inDatePicker({
    weight: 5,
    pick: (_, chance) => ({ time: chance.oneIn(5) ? null : anyTime(chance) }),
    fits: ({ due }) => due !== null,
    model: (scene, task, { time = null }) => setTime(scene, task, dayFor(scene, task), time),
    change: ({ time = null }) => ({ dueTime: time }),
  }),

  setsStart: inDatePicker({
    canBeTakenBack: true,
    weight: 5,
    pick: (scene, chance) => ({ day: chance.oneIn(6) ? null : anyDay(scene, chance) }),
    model: (scene, task, { day = null }) => setStart(scene, task, day),
    change: ({ day = null }) => ({ start: day }),
  }),

  setsLength: inDatePicker({
    weight: 2,
    pick: (_, chance) => ({ minutes: chance.pick([15, 60, 150, 5 * 24 * 60]) }),
    model: (_, task, { minutes }) => (task.length = minutes),
    change: ({ minutes }) => ({ duration: minutes }),
  }),

  removesDate: {
    weight: 1,
    pick: (scene, chance) => ({ tids: someTids(scene, chance) }),
    model: (scene, step) => tasksIn(scene, step).forEach(removeDate),
    perform: (device, { tids }) =>
      device.dispatch(submitForTasks('form/schedule', tids, { due: null })),
  },
};
