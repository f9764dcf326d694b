import { addDays, DAY, offsetAt } from '../model/time.js';
import { ancestorsOf, isOpen, mayEdit, projectsOf, tasksOf, todayOf } from '../model/world.js';

export const LABELS = ['errand', 'home', 'phone', 'waiting'];

/** Clocks change at several of these, and others lie next to midnight. */
const TIMES = ['00:00', '00:30', '01:30', '02:30', '08:00', '09:00', '12:15', '17:00', '23:30'];

export const anyTime = (chance) => chance.pick(TIMES);

/** Most days are near. One on which someone's clock changes is likelier than the others. */
export function anyDay(scene, chance) {
  const today = todayOf(scene);
  const near = Array.from({ length: 15 }, (_, index) => addDays(today, index - 2));
  const changes = near.filter((day) => isClockChanged(scene.world, Date.parse(day)));
  if (changes.length > 0 && chance.oneIn(2)) return chance.pick(changes);
  return chance.oneIn(8) ? addDays(today, chance.between(-10, 70)) : chance.pick(near);
}

export function isClockChanged({ people }, instant) {
  return Object.values(people).some(
    ({ zone }) => offsetAt(instant - DAY, zone) !== offsetAt(instant + DAY, zone),
  );
}

export function anyProject(scene, chance) {
  return chance.pick(projectsOf(scene).filter(({ pid }) => mayEdit(scene, pid)));
}

export function hasRoomForProject({ world }) {
  return Object.values(world.projects).filter((each) => !each.deleted && !each.isInbox).length < 7;
}

export function anyPlace(scene, chance) {
  const { pid, sections } = anyProject(scene, chance);
  return { pid, section: chance.pick([null, ...Object.keys(sections)]) };
}

export function anyTask(scene, chance, fits = isOpen) {
  return chance.pick(tasksOf(scene).filter((task) => mayEdit(scene, task.pid) && fits(task)));
}

/** Chooses one task, or at times a selection. */
export function someTids(scene, chance, fits = isOpen) {
  const count = chance.pick([1, 1, 2, 3]);
  return [...new Set(Array.from({ length: count }, () => anyTask(scene, chance, fits).tid))];
}

export const tasksIn = ({ world }, { tids }) => tids.map((tid) => world.tasks[tid]);

/** The year does not move a single round of a repeat, and gives its subtasks no dates. */
export function isInRepeat({ world }, task) {
  return [task, ...ancestorsOf(world, task)].some(({ repeat }) => repeat);
}
