import {
  editTasks,
  submitForTasks,
  toggleCompleted,
} from '../../../client/store/changes/taskActions.ts';
import { PRIORITIES } from '../model/filters.js';
import { completeAll, reopen } from '../model/tasks.js';
import { DAY } from '../model/time.js';
import { isOpen, PEOPLE, tasksOf } from '../model/world.js';
import { anyTask, LABELS, someTids, tasksIn } from './choices.js';

const LEADS = [0, 10, 60, 24 * 60, 7 * 24 * 60];

export const FIELDS = {
  completes: {
    canBeTakenBack: true,
    weight: 16,
    pick(scene, chance) {
      const isRepeat = chance.oneIn(3);
      const fits = (task) => isOpen(task) && Boolean(task.repeat) === isRepeat;
      return { tids: someTids(scene, chance, fits) };
    },
    allows: (scene, step) => tasksIn(scene, step).every(isOpen),
    model: (scene, step) => completeAll(scene, tasksIn(scene, step)),
    perform: (device, { tids }) => device.dispatch(toggleCompleted(tids)),
  },

  reopens: {
    canBeTakenBack: true,
    weight: 2,
    pick: (scene, chance) => ({
      tid: anyTask(scene, chance, ({ doneAt }) => doneAt > scene.now - 10 * DAY).tid,
    }),
    allows: ({ world }, { tid }) => !isOpen(world.tasks[tid]),
    model: (scene, { tid }) => reopen(scene, scene.world.tasks[tid]),
    perform: (device, { tid }) => device.dispatch(toggleCompleted([tid])),
  },

  retitles: {
    canBeTakenBack: true,
    weight: 2,
    merges: () => 'title',
    pick: (scene, chance) => ({
      tid: anyTask(scene, chance).tid,
      title: `Title t${chance.newId()}`,
    }),
    model: ({ world }, { tid, title }) => (world.tasks[tid].title = title),
    perform: (device, { tid, title }) =>
      device.submit('form/rename', { tid, descr: title, rejected: [] }),
  },

  prioritizes: {
    canBeTakenBack: true,
    weight: 2,
    pick: (scene, chance) => ({
      tids: someTids(scene, chance),
      priority: chance.pick([null, ...PRIORITIES]),
    }),
    model: (scene, { priority = null, ...step }) =>
      tasksIn(scene, step).forEach((task) => (task.priority = priority)),
    perform: (device, { tids, priority = null }) => device.dispatch(editTasks(tids, { priority })),
  },

  labels: {
    canBeTakenBack: true,
    weight: 3,
    merges: ({ add, remove }) => `label ${add ?? remove}`,
    pick: (scene, chance) => ({
      tid: anyTask(scene, chance).tid,
      [chance.pick(['add', 'add', 'remove'])]: chance.pick(LABELS),
    }),
    model({ world }, { tid, add, remove }) {
      const labels = [...world.tasks[tid].labels, ...(add ? [add] : [])];
      world.tasks[tid].labels = [...new Set(labels)].filter((label) => label !== remove);
    },
    perform: (device, { tid, add, remove }) =>
      device.dispatch(submitForTasks('task/label', [tid], add ? { add } : { remove })),
  },

  assigns: {
    canBeTakenBack: true,
    weight: 3,
    pick: (scene, chance) => ({ tids: someTids(scene, chance), to: chance.pick(PEOPLE) }),
    allows: (scene, step) =>
      tasksIn(scene, step).every(({ pid }) => scene.world.projects[pid].roles[step.to]),
    model: (scene, step) => tasksIn(scene, step).forEach((task) => (task.assignee = step.to)),
    perform: (device, { tids, to }) =>
      device.dispatch(editTasks(tids, { assignee: device.accounts[to].uid })),
  },

  setsReminder: {
    weight: 4,
    isForViewers: true,
    pick: (scene, chance) => ({
      tid: chance.pick(tasksOf(scene).filter((task) => isOpen(task) && task.due)).tid,
      minutes: chance.pick([null, ...LEADS]),
    }),
    model({ world, who }, { tid, minutes }) {
      if (minutes === undefined) delete world.tasks[tid].reminders[who];
      else world.tasks[tid].reminders[who] = minutes;
    },
    perform: (device, { tid, minutes = null }) =>
      device.dispatch(submitForTasks('reminder/set', [tid], { minutes })),
  },
};
