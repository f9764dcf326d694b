// The model is written from the user's guide, and imports nothing from the product. Its state is a
// world of plain objects. A scene is `{ world, who, now }`: one person, who looks at a world or
// changes it at an instant.

import { clockAt } from './time.js';

export const PEOPLE = ['ana', 'bo', 'cy', 'di'];

export function newWorld() {
  const world = { people: {}, projects: {}, tasks: {} };
  for (const who of PEOPLE) {
    const settings = { zone: 'UTC', weekStart: 'monday', reminderTime: '09:00' };
    world.people[who] = { ...settings, filters: {}, folders: {} };
    world.projects[inboxOf(who)] = newProject(who, {
      pid: inboxOf(who),
      name: 'Inbox',
      isInbox: true,
    });
  }
  return world;
}

export const inboxOf = (who) => `inbox of ${who}`;

export function newProject(owner, fields) {
  return { roles: { [owner]: 'owner' }, sections: {}, archived: false, deleted: false, ...fields };
}

export function newTask(fields) {
  return {
    section: null,
    parent: null,
    notes: '',
    start: null,
    due: null,
    time: null,
    zone: null,
    length: null,
    repeat: null,
    priority: null,
    assignee: null,
    /** Those who had the task when they left its project. */
    formerAssignees: [],
    labels: [],
    waitsFor: [],
    /** The lead in minutes, by person. */
    reminders: {},
    /** The completed rounds of a repeat, each `{ due, doneAt, pid }`. */
    rounds: [],
    doneAt: null,
    deletedAt: null,
    /** The task whose deletion took this one along. */
    deletedWith: null,
    ...fields,
  };
}

export const settingsOf = ({ world, who }) => world.people[who];
export const clockOf = (scene) => clockAt(scene.now, settingsOf(scene).zone);
export const todayOf = (scene) => clockOf(scene).day;

export const roleIn = ({ world: { projects }, who }, pid) =>
  projects[pid]?.deleted ? undefined : projects[pid]?.roles[who];
export const mayEdit = (scene, pid) => ['owner', 'editor'].includes(roleIn(scene, pid));

export function projectsOf(scene) {
  return Object.values(scene.world.projects).filter(({ pid }) => roleIn(scene, pid));
}

/** Lists all that the person may see outside the trash. */
export function tasksOf(scene) {
  return Object.values(scene.world.tasks).filter((task) => isLive(task) && roleIn(scene, task.pid));
}

/** Lists what the views across projects choose from. */
export function activeTasksOf(scene) {
  return tasksOf(scene).filter((task) => isOpen(task) && !scene.world.projects[task.pid].archived);
}

export const isLive = (task) => !task.deletedAt;
export const isOpen = (task) => isLive(task) && !task.doneAt;
export const isBlocked = (world, task) => task.waitsFor.some((tid) => isOpen(world.tasks[tid]));

export function ancestorsOf(world, { parent }) {
  return parent ? [world.tasks[parent], ...ancestorsOf(world, world.tasks[parent])] : [];
}

/** Lists a task and all its subtasks outside the trash, parents first. */
export function familyOf(world, task) {
  const children = Object.values(world.tasks).filter((each) => each.parent === task.tid);
  return [task, ...children.filter(isLive).flatMap((child) => familyOf(world, child))];
}

/** Leaves out the tasks that go along with another of the list anyway. */
export function topmostOf(world, tasks) {
  return tasks.filter((task) => !ancestorsOf(world, task).some((each) => tasks.includes(each)));
}
