import { setTime } from '../model/dates.js';
import { PRIORITIES } from '../model/filters.js';
import { beginRepeat, isFromCompletion, REPEATS } from '../model/repeats.js';
import { addTask } from '../model/tasks.js';
import { addDays, spell } from '../model/time.js';
import { ancestorsOf, isOpen, tasksOf, todayOf } from '../model/world.js';
import { anyDay, anyPlace, anyTask, anyTime, isInRepeat, LABELS } from './choices.js';

/** Each word of quick add gives the day that it means on `today`. */
const DAY_WORDS = {
  today: (today) => today,
  tomorrow: (today) => addDays(today, 1),
  'in two weeks': (today) => addDays(today, 14),
};
const MOST_REPEATS = 4;

export const titleOf = (id) => `Task t${id}`;

export const ADDING = {
  adds: {
    weight: 14,
    pick(scene, chance) {
      const when = chance.pick([null, anyDay(scene, chance), ...Object.keys(DAY_WORDS)]);
      return {
        id: chance.newId(),
        ...anyPlace(scene, chance),
        when,
        time: when && chance.maybe(anyTime(chance)),
        priority: chance.maybe(chance.pick(PRIORITIES)),
        label: chance.maybe(chance.pick(LABELS)),
      };
    },
    model(scene, { id, pid, section = null, when, time = null, priority = null, label }) {
      const labels = label ? [label] : [];
      const task = addTask(scene, { tid: id, title: titleOf(id), pid, section, priority, labels });
      if (when) setTime(scene, task, DAY_WORDS[when]?.(todayOf(scene)) ?? when, time);
    },
    perform: (device, { when, time, priority, label, ...step }) =>
      quickAdd(device, step, [
        when && (when in DAY_WORDS ? when : spell(when)),
        time,
        priority && `p${PRIORITIES.indexOf(priority) + 1}`,
        label && `@${label}`,
      ]),
  },

  addsSubtask: {
    weight: 4,
    pick(scene, chance) {
      const parent = anyTask(scene, chance, (task) => isOpen(task) || chance.oneIn(20));
      const day = isInRepeat(scene, parent) ? null : chance.maybe(anyDay(scene, chance));
      return { id: chance.newId(), pid: parent.pid, parent: parent.tid, day };
    },
    allows: ({ world }, { pid, parent }) =>
      world.tasks[parent].pid === pid && ancestorsOf(world, world.tasks[parent]).length < 3,
    model: (scene, { id, pid, parent, day = null }) =>
      addTask(scene, { tid: id, title: titleOf(id), pid, parent, due: day }),
    perform: (device, { day, ...step }) => quickAdd(device, step, [day && spell(day)]),
  },

  addsRepeat: {
    weight: 2,
    pick: (scene, chance) => ({
      id: chance.newId(),
      ...anyPlace(scene, chance),
      phrase: chance.pick(Object.keys(REPEATS)),
      from: addDays(todayOf(scene), chance.between(0, 6)),
      time: chance.maybe(anyTime(chance)),
      times: chance.oneIn(3) ? 4 : null,
    }),
    allows: (scene, step) =>
      !(step.times && isFromCompletion(step)) &&
      tasksOf(scene).filter((task) => isOpen(task) && task.repeat).length < MOST_REPEATS,
    model(scene, { id, pid, section = null, phrase, from, time = null, times }) {
      const task = addTask(scene, { tid: id, title: titleOf(id), pid, section });
      beginRepeat(task, phrase, from, times);
      setTime(scene, task, task.due, time);
    },
    perform: (device, { phrase, from, time, times, ...step }) =>
      quickAdd(device, step, [
        phrase,
        `starting ${spell(from)}`,
        times && `for ${times} times`,
        time && `at ${time}`,
      ]),
  },
};

function quickAdd(device, { id, pid, section, parent }, phrases) {
  const descr = [titleOf(id), ...phrases.filter(Boolean)].join(' ');
  device.submit('form/quickAdd', { tid: id, pid, section, parent, descr });
}
