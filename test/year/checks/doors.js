// Every door tells the same story, as far as its format can.

import { findTasks, textOf } from '../model/filters.js';
import { isFromCompletion } from '../model/repeats.js';
import { addDays } from '../model/time.js';
import { calendarOn, line, today, upcoming } from '../model/views.js';
import { isOpen, settingsOf, tasksOf, todayOf } from '../model/world.js';
import { doorsOf } from '../product/doors.js';
import { filterPath } from '../steps/filters.js';
import { expectLines } from './fault.js';

export async function checkDoors(stage, scene, { day }) {
  const { who, world } = scene;
  const doors = await doorsOf(stage, who);
  const { zone, filters } = settingsOf(scene);
  const lines = (tids) => tids.map((tid) => line(tid));
  const expectTasks = (door, what, tids, tasks) =>
    expectLines(door, `for ${who}, in ${what}`, lines(tids), lines(tasks.map(({ tid }) => tid)));
  const expectPage = async (path, tasks) =>
    expectTasks('page', path, await doors.page(path), tasks);

  // Unlike the pages, a program also gets the tasks of archived projects.
  const findAll = (filter) => findTasks(scene, filter, tasksOf(scene).filter(isOpen));

  await expectPage('/today', today(scene));
  await expectPage('/upcoming', upcoming(scene));
  await expectPage('/tasks?due=overdue', findTasks(scene, ['overdue']));

  for (const filter of [['on', day], ['overdue'], ...Object.values(filters)]) {
    const [text, tasks] = [textOf(filter), findTasks(scene, filter)];
    await expectPage(filterPath(filter), tasks);
    expectTasks('rest', text, await doors.rest({ filter: text }), findAll(filter));
    expectTasks('mcp', text, await doors.mcp(text), tasks);
  }

  const due = findTasks(scene, ['on', day]);
  const around = { dueAfter: addDays(day, -1), dueBefore: addDays(day, 1) };
  await expectPage(`/tasks?due=${day}`, due);
  expectTasks('rest', day, await doors.rest(around), findAll(['on', day]));
  expectTasks('caldav', day, await doors.caldav(day, zone), due);

  // The feed has a repeat from completion only on its next date. It gives other repeats as rules,
  // which say nothing of the rounds that were missed.
  const isComparable = (tid) => day > todayOf(scene) || !world.tasks[tid]?.repeat;
  const events = calendarOn(scene, day).filter(
    ({ tid, kind }) =>
      isComparable(tid) &&
      (kind === 'due' || (kind === 'later' && !isFromCompletion(world.tasks[tid].repeat))),
  );
  expectTasks('feed', day, (await doors.feed(day, zone)).filter(isComparable), events);
}
