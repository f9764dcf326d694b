import { placeAt } from '../../../client/features/calendar/placing.ts';
import { dropTasks } from '../../../client/store/changes/drops.ts';
import { selectTask } from '../../../client/store/selectors.ts';
import { dayFor, setTime } from '../model/dates.js';
import { hasPlainChains, moveWhole, pushBack } from '../model/plans.js';
import { waitsFor } from '../model/tasks.js';
import { addDays, clockAt, daysBetween, instantAt } from '../model/time.js';
import { isOpen, settingsOf, tasksOf } from '../model/world.js';
import { anyDay, anyTask, anyTime, isInRepeat, someTids, tasksIn } from './choices.js';

const isInCalendar = (scene) => (task) => isOpen(task) && task.due && !isInRepeat(scene, task);

export const PLANS = {
  dragsToDay: {
    weight: 4,
    pick: (scene, chance) => ({
      tids: someTids(scene, chance, isInCalendar(scene)),
      day: anyDay(scene, chance),
    }),
    allows: (scene, step) => tasksIn(scene, step).every(isInCalendar(scene)),
    model: (scene, step) =>
      tasksIn(scene, step).forEach((task) => moveWhole(scene, task, step.day)),
    perform: (device, { tids, day }) => device.dispatch(dropTasks(tids, { day, movesStart: true })),
  },

  /** In the week, a task that was set in another zone keeps that zone. */
  dragsToHour: {
    weight: 3,
    pick: (scene, chance) => ({
      tid: anyTask(scene, chance, isInCalendar(scene)).tid,
      day: anyDay(scene, chance),
      time: anyTime(chance),
    }),
    allows: (scene, { tid }) => isInCalendar(scene)(scene.world.tasks[tid]),
    model(scene, { tid, day, time }) {
      const [task, own] = [scene.world.tasks[tid], settingsOf(scene).zone];
      const instant = instantAt(day, time, own);
      const shown = clockAt(instant, task.zone ?? own);
      // A task keeps its zone, except in the second pass of an hour that this zone repeats.
      const isSecondPass = instantAt(shown.day, shown.time, task.zone ?? own) !== instant;
      const zone = (!isSecondPass && task.zone) || own;
      const there = zone === own ? { day, time } : shown;
      task.start &&= addDays(task.start, daysBetween(dayFor(scene, task), day));
      setTime(scene, task, there.day, there.time, zone);
    },
    perform(device, { tid, day, time }) {
      const task = selectTask(device.state, undefined, tid);
      device.dispatch(placeAt(task, { day, time }, device.profile.zone));
    },
  },

  makesWait: {
    weight: 6,
    reachesProject: true,
    pick(scene, chance) {
      const { tid, pid } = anyTask(scene, chance);
      return { tid, other: anyTask(scene, chance, (task) => isOpen(task) && task.pid === pid).tid };
    },
    allows({ world }, { tid, other }) {
      const [task, blocker] = [world.tasks[tid], world.tasks[other]];
      const isLinked = task.waitsFor.includes(other) || waitsFor(world, blocker, task);
      return task.pid === blocker.pid && !isLinked && !task.repeat;
    },
    model: ({ world }, { tid, other }) => world.tasks[tid].waitsFor.push(other),
    perform: (device, { tid, other }) => device.submit('task/block', { tid, add: other }),
  },

  pushesBack: {
    weight: 5,
    reachesProject: true,
    pick(scene, chance) {
      const blockers = tasksOf(scene)
        .filter(isOpen)
        .flatMap((task) => task.waitsFor);
      const { tid, pid } = anyTask(scene, chance, (task) => blockers.includes(task.tid));
      return { tid, pid, workdays: chance.maybe(true) };
    },
    allows: ({ world }, { tid, pid }) =>
      isOpen(world.tasks[tid]) && world.tasks[tid].pid === pid && hasPlainChains(world, pid),
    model: (scene, { tid, workdays }) => pushBack(scene, scene.world.tasks[tid], workdays),
    perform: (device, { tid, pid, workdays }) =>
      device.submit('form/catchUp', { pid, tid, workdays }),
  },
};
