import { derivedId } from '../../../client/domain/ids.ts';
import { duplicateProject, duplicateTask, useAsTemplate } from '../model/copies.js';
import { familyOf, projectsOf, tasksOf } from '../model/world.js';
import { anyDay, anyTask, hasRoomForProject } from './choices.js';

/** Copies of larger projects and families would soon crowd out all other tasks. */
const MOST_COPIED = 15;

function copiesProject({ pick, model, args }) {
  const isSmall = (scene, pid) =>
    tasksOf(scene).filter((task) => task.pid === pid).length <= MOST_COPIED;
  return {
    weight: 1,
    isForViewers: true,
    reachesProject: true,
    pick(scene, chance) {
      const { pid } = chance.pick(projectsOf(scene).filter((each) => isSmall(scene, each.pid)));
      const id = chance.newId();
      return { id, pid, name: `Copy${id}`, ...pick?.(scene, chance) };
    },
    allows: (scene, { pid }) => hasRoomForProject(scene) && !scene.world.projects[pid].isInbox,
    model: (scene, step) => model(scene, step, (id) => derivedId(step.id, id)),
    perform: (device, { id, pid, name, ...step }) =>
      device.submit('project/duplicate', { pid, copy: id, name, ...args?.(step) }),
  };
}

export const COPIES = {
  duplicatesTask: {
    weight: 1.5,
    reachesProject: true,
    pick: (scene, chance) => ({ id: chance.newId(), tid: anyTask(scene, chance).tid }),
    allows: ({ world }, { tid }) => familyOf(world, world.tasks[tid]).length < 5,
    model: (scene, { id, tid }) =>
      duplicateTask(scene, scene.world.tasks[tid], (each) =>
        each === tid ? id : derivedId(id, each),
      ),
    perform: (device, { id, tid }) => device.submit('task/duplicate', { tid, copy: id }),
  },

  duplicatesProject: copiesProject({ model: duplicateProject }),

  usesTemplate: copiesProject({
    pick: (scene, chance) => ({ day: anyDay(scene, chance), workdays: chance.maybe(true) }),
    model: useAsTemplate,
    args: ({ day, workdays }) => ({ startOn: day, workdays, reopen: true }),
  }),
};
