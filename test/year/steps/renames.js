import { renameFolder, renameLabel, renameProject, renameSection } from '../model/renames.js';
import { mayEdit, settingsOf, tasksOf } from '../model/world.js';
import { anyProject } from './choices.js';

const labelsOf = (scene) =>
  tasksOf(scene).flatMap(({ pid, labels }) => (mayEdit(scene, pid) ? labels : []));

export const RENAMES = {
  renamesProject: {
    weight: 1,
    canBeTakenBack: true,
    pick: (scene, chance) => ({ pid: anyProject(scene, chance).pid, to: `Plan${chance.newId()}` }),
    allows: ({ world }, { pid }) => !world.projects[pid].isInbox,
    model: (scene, { pid, to }) => renameProject(scene, pid, to),
    perform: (device, { pid, to }) => device.submit('project/edit', { pid, name: to }),
  },

  renamesSection: {
    weight: 1,
    canBeTakenBack: true,
    pick(scene, chance) {
      const { pid, sections } = anyProject(scene, chance);
      return { pid, section: chance.pick(Object.keys(sections)), to: `Part${chance.newId()}` };
    },
    model: (scene, { pid, section, to }) => renameSection(scene, pid, section, to),
    perform: (device, { pid, section, to }) =>
      device.submit('section/rename', { pid, sid: section, name: to }),
  },

  renamesFolder: {
    weight: 0.7,
    pick: (scene, chance) => ({
      fid: chance.pick(Object.keys(settingsOf(scene).folders)),
      to: `Shelf${chance.newId()}`,
    }),
    allows: (scene, { fid }) => fid in settingsOf(scene).folders,
    model: (scene, { fid, to }) => renameFolder(scene, fid, to),
    perform: (device, { fid, to }) => device.submit('folder/rename', { fid, name: to }),
  },

  renamesLabel: {
    weight: 1,
    reachesProject: true,
    pick: (scene, chance) => ({ name: chance.pick(labelsOf(scene)), to: `tag${chance.newId()}` }),
    allows: (scene, { name }, { isOffline }) => !isOffline && labelsOf(scene).includes(name),
    model: (scene, { name, to }) => renameLabel(scene, name, to),
    perform: (device, { name, to }) => device.submit('label/rename', { name, to }),
  },
};
