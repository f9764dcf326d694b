// A filter is a tree such as `['&', ['today'], ['!', ['@', 'errand']]]`.

import { dayFor, isOverdue } from './dates.js';
import { addDays, daysBetween, partsOf, spell, weekAround } from './time.js';
import { activeTasksOf, isBlocked, settingsOf, todayOf } from './world.js';

export const PRIORITIES = ['urgent', 'high', 'medium', 'low'];

const isInWeek = (weeks) => (scene, day) =>
  weekAround(addDays(todayOf(scene), 7 * weeks), settingsOf(scene).weekStart).includes(day);
const monthOf = (day) => partsOf(day)[0] * 12 + partsOf(day)[1];
const isInMonth = (months) => (scene, day) => monthOf(day) === monthOf(todayOf(scene)) + months;

export const PERIODS = {
  'last week': isInWeek(-1),
  'this week': isInWeek(0),
  'next week': isInWeek(1),
  'this month': isInMonth(0),
  'next month': isInMonth(1),
};

/** Each term has the text that a person types, and the test that the guide gives for it. */
const TERMS = {
  '&': {
    text: (a, b) => `(${textOf(a)} & ${textOf(b)})`,
    test: (scene, task, a, b) => matches(scene, task, a) && matches(scene, task, b),
  },
  '|': {
    text: (a, b) => `(${textOf(a)} | ${textOf(b)})`,
    test: (scene, task, a, b) => matches(scene, task, a) || matches(scene, task, b),
  },
  '!': { text: (a) => `!${textOf(a)}`, test: (scene, task, a) => !matches(scene, task, a) },

  today: { test: (scene, task) => dayFor(scene, task) === todayOf(scene) },
  tomorrow: { test: (scene, task) => dayFor(scene, task) === addDays(todayOf(scene), 1) },
  overdue: { test: isOverdue },
  on: { text: spell, test: (scene, task, day) => dayFor(scene, task) === day },
  days: {
    text: (days) => `${days} days`,
    test(scene, task, days) {
      const away = daysBetween(todayOf(scene), dayFor(scene, task));
      return away >= Math.min(days, 0) && away < Math.max(days, 0);
    },
  },
  during: {
    text: (period) => (period.startsWith('this') ? period : `during: ${period}`),
    test: (scene, task, period) => task.due !== null && PERIODS[period](scene, dayFor(scene, task)),
  },
  'due before': {
    text: (day) => `due before: ${spell(day)}`,
    test: (scene, task, day) => dayFor(scene, task) < day,
  },
  'due after': {
    text: (day) => `due after: ${spell(day)}`,
    test: (scene, task, day) => dayFor(scene, task) > day,
  },
  'start before': {
    text: (day) => `start before: ${spell(day)}`,
    test: (_, task, day) => task.start < day,
  },
  'no date': { test: (_, task) => !task.due },
  'no time': { test: (_, task) => !task.time },
  deferred: { test: (scene, task) => task.start > todayOf(scene) },

  recurring: { test: (_, task) => task.repeat !== null },
  subtask: { test: (_, task) => task.parent !== null },
  blocked: { test: ({ world }, task) => isBlocked(world, task) },
  priority: {
    text: (priority) => `p${PRIORITIES.indexOf(priority) + 1}`,
    test: (_, task, priority) => task.priority === priority,
  },
  'no priority': { test: (_, task) => !task.priority },
  'no labels': { test: (_, task) => task.labels.length === 0 },
  assigned: { test: (_, task) => task.assignee !== null },
  'assigned to: me': { test: ({ who }, task) => task.assignee === who },
  'assigned to: others': { test: ({ who }, task) => ![null, who].includes(task.assignee) },
  shared: { test: ({ world }, task) => Object.keys(world.projects[task.pid].roles).length > 1 },

  '@': { text: (name) => `@${name}`, test: (_, task, name) => task.labels.includes(name) },
  '#': {
    text: (name) => `#${name}`,
    test: ({ world }, task, name) => world.projects[task.pid].name === name,
  },
  '##': {
    text: (name) => `##${name}`,
    test: (scene, { pid }, name) =>
      scene.world.projects[pid].name === name ||
      Object.values(settingsOf(scene).folders).some(
        (folder) => folder.name === name && folder.pids.includes(pid),
      ),
  },
  '/': {
    text: (name) => `/${name}`,
    test: ({ world }, task, name) => world.projects[task.pid].sections[task.section] === name,
  },
};

/** These terms take no value, and are typed as they are named. */
export const PLAIN_TERMS = Object.keys(TERMS).filter((name) => !TERMS[name].text);

export function textOf([name, ...values]) {
  return TERMS[name].text?.(...values) ?? name;
}

export function findTasks(scene, filter, among = activeTasksOf(scene)) {
  return among.filter((task) => matches(scene, task, filter));
}

function matches(scene, task, [name, ...values]) {
  return TERMS[name].test(scene, task, ...values);
}
