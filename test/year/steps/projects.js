import { addProject, putInFolder, removeMember, setMember } from '../model/projects.js';
import { PEOPLE, projectsOf, roleIn, settingsOf } from '../model/world.js';
import { anyProject, hasRoomForProject } from './choices.js';

const MOST_SECTIONS = 3;

const isOwnersChoice = (scene, { pid, member }) =>
  roleIn(scene, pid) === 'owner' && !scene.world.projects[pid].isInbox && member !== scene.who;

export const PROJECTS = {
  addsProject: {
    weight: 0.5,
    pick(_, chance) {
      const id = chance.newId();
      return { id, name: `Plan${id}` };
    },
    allows: hasRoomForProject,
    model: (scene, { id, name }) => addProject(scene, { pid: id, name }),
    perform: (device, { id, name }) => device.submit('project/create', { pid: id, name }),
  },

  addsSection: {
    weight: 1,
    pick(scene, chance) {
      const id = chance.newId();
      return { id, pid: anyProject(scene, chance).pid, name: `Part${id}` };
    },
    allows: ({ world }, { pid }) =>
      !world.projects[pid].isInbox &&
      Object.keys(world.projects[pid].sections).length < MOST_SECTIONS,
    model: ({ world }, { id, pid, name }) => (world.projects[pid].sections[id] = name),
    perform: (device, { id, pid, name }) => device.submit('section/create', { pid, sid: id, name }),
  },

  /** The projects of the opening last all year. */
  deletesProject: {
    weight: 1.5,
    pick: (scene, chance) => ({ pid: anyProject(scene, chance).pid }),
    allows: (scene, step) => isOwnersChoice(scene, step) && step.pid.length > 1,
    model: ({ world }, { pid }) => (world.projects[pid].deleted = true),
    perform: (device, { pid }) => device.submit('project/delete', { pid }),
  },

  addsFolder: {
    weight: 1,
    isForViewers: true,
    pick(scene, chance) {
      const id = chance.newId();
      return { id, name: `Shelf${id}`, pid: chance.pick(projectsOf(scene)).pid };
    },
    allows: (scene, { pid }) =>
      !scene.world.projects[pid].isInbox && Object.keys(settingsOf(scene).folders).length < 2,
    model(scene, { id, name, pid }) {
      settingsOf(scene).folders[id] = { name, pids: [] };
      putInFolder(scene, pid, id);
    },
    perform: (device, { id, name, pid }) =>
      device.submit('folder/create', { fid: id, name, projects: [pid] }),
  },

  archives: {
    weight: 2,
    pick: (scene, chance) => ({ pid: anyProject(scene, chance).pid, archived: chance.oneIn(6) }),
    allows: (scene, step) =>
      isOwnersChoice(scene, step) && scene.world.projects[step.pid].archived !== step.archived,
    model: ({ world }, { pid, archived }) => (world.projects[pid].archived = archived),
    perform: (device, { pid, archived }) => device.submit('project/archive', { pid, archived }),
  },

  shares: {
    weight: 4,
    canBeTakenBack: true,
    pick: (scene, chance) => ({
      pid: anyProject(scene, chance).pid,
      member: chance.pick(PEOPLE),
      role: chance.pick(['editor', 'editor', 'viewer']),
    }),
    // A device cannot tell whose an email is until the server has answered.
    allows: (scene, step, { isOffline }) => !isOffline && isOwnersChoice(scene, step),
    model: (scene, { pid, member, role }) => setMember(scene, pid, member, role),
    perform: (device, { pid, member, role }) =>
      device.submit('member/set', { pid, email: device.accounts[member].email, role }),
  },

  removesMember: {
    weight: 2,
    canBeTakenBack: true,
    merges: () => 'members',
    pick: (scene, chance) => ({ pid: anyProject(scene, chance).pid, member: chance.pick(PEOPLE) }),
    allows: (scene, step) =>
      isOwnersChoice(scene, step) && step.member in scene.world.projects[step.pid].roles,
    model: (scene, { pid, member }) => removeMember(scene, pid, member),
    perform: (device, { pid, member }) =>
      device.submit('member/remove', { pid, uid: device.accounts[member].uid }),
  },
};
