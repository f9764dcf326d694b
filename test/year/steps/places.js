import { dropTasks } from '../../../client/store/changes/drops.ts';
import { moveTasks } from '../../../client/store/changes/moveTasks.ts';
import { deleteTasks } from '../../../client/store/changes/taskActions.ts';
import { move, putInColumn, restore, trash } from '../model/tasks.js';
import * as views from '../model/views.js';
import { ancestorsOf, familyOf, isLive, isOpen } from '../model/world.js';
import { anyPlace, anyTask, isInRepeat, someTids, tasksIn } from './choices.js';

export const PLACES = {
  moves: {
    weight: 4,
    pick: (scene, chance) => ({ tids: someTids(scene, chance), ...anyPlace(scene, chance) }),
    model: (scene, step) => move(scene, tasksIn(scene, step), step),
    perform: (device, { tids, pid, section = null }) =>
      device.dispatch(moveTasks(tids, { pid, section, parent: null })),
  },

  nests: {
    weight: 2,
    pick(scene, chance) {
      const { tid, pid } = anyTask(scene, chance);
      return { tid: anyTask(scene, chance).tid, pid, parent: tid };
    },
    allows(scene, { tid, pid, parent }) {
      const { world } = scene;
      const [family, above] = [familyOf(world, world.tasks[tid]), world.tasks[parent]];
      return (
        above.pid === pid &&
        !family.includes(above) &&
        ancestorsOf(world, above).length + family.length < 6 &&
        ![above, ...family].some((task) => isInRepeat(scene, task))
      );
    },
    model: (scene, step) => move(scene, [scene.world.tasks[step.tid]], step),
    perform: (device, { tid, pid, parent }) => device.dispatch(moveTasks([tid], { pid, parent })),
  },

  /** The board is filtered, so that subtasks are cards too. A card lands on a column, or after another. */
  dropsOnBoard: {
    weight: 3,
    pick(scene, chance) {
      const { tid, pid } = anyTask(scene, chance);
      const other = anyTask(scene, chance, (task) => isOpen(task) && task.pid === pid).tid;
      const section = chance.pick([null, ...Object.keys(scene.world.projects[pid].sections)]);
      return { tid, pid, ...chance.pick([{ other }, { section }]) };
    },
    allows: ({ world }, { tid, pid, other }) =>
      tid !== other && [tid, other ?? tid].every((each) => world.tasks[each].pid === pid),
    model: (scene, { tid, other, section = null }) =>
      putInColumn(
        scene,
        scene.world.tasks[tid],
        other ? scene.world.tasks[other].section : section,
      ),
    perform(device, { tid, pid, other, section = null }) {
      const place = other ? { after: other } : { section };
      device.dispatch(dropTasks([tid], { pid, ...place, keepsParent: true }));
    },
  },

  /** A program moves a task and retitles it in one call. The old project must not learn the title. */
  patches: {
    weight: 1.5,
    isOffDevice: true,
    pick: (scene, chance) => ({
      tid: anyTask(scene, chance).tid,
      pid: anyPlace(scene, chance).pid,
      title: `Title t${chance.newId()}`,
    }),
    allows: ({ world }, { tid, pid }, { isOffline }) => !isOffline && world.tasks[tid].pid !== pid,
    model(scene, { tid, pid, title }) {
      move(scene, [scene.world.tasks[tid]], { pid });
      scene.world.tasks[tid].title = title;
    },
    async perform(device, { tid, pid, title }) {
      const task = await device.call('GET', `/tasks/${tid}`);
      await device.call('PATCH', `/projects/${task.pid}/${tid}`, { pid, descr: title });
    },
  },

  deletes: {
    canBeTakenBack: true,
    weight: 4,
    pick: (scene, chance) => ({
      tids: someTids(scene, chance, (task) => isOpen(task) || chance.oneIn(10)),
    }),
    model: (scene, step) => trash(scene, tasksIn(scene, step)),
    perform: (device, { tids }) => device.dispatch(deleteTasks(tids)),
  },

  restores: {
    weight: 2,
    pick: (scene, chance) => ({ id: chance.pick(views.trash(scene)).tid }),
    allows: (scene, { id }, { isOffline }) =>
      !isOffline &&
      views.trash(scene).some(({ tid }) => tid === id) &&
      ancestorsOf(scene.world, scene.world.tasks[id]).every(isLive),
    model: (scene, { id }) => restore(scene, scene.world.tasks[id]),
    async perform(device, { id }) {
      await device.openTrash();
      device.submit('task/restore', { tid: id });
    },
  },
};
