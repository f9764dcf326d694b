import { newProject, settingsOf } from './world.js';

export function addProject({ world, who }, { pid, name }) {
  world.projects[pid] = newProject(who, { pid, name });
}

/** A project is in at most one of a person's folders. */
export function putInFolder(scene, pid, fid) {
  const { folders } = settingsOf(scene);
  for (const folder of Object.values(folders)) folder.pids = folder.pids.filter((id) => id !== pid);
  folders[fid].pids.push(pid);
}

/** Someone who comes back gets their former tasks again, unless another has them now. */
export function setMember({ world }, pid, member, role) {
  world.projects[pid].roles[member] = role;
  for (const task of Object.values(world.tasks)) {
    if (task.pid !== pid || !task.formerAssignees.includes(member)) continue;
    task.assignee ??= member;
    task.formerAssignees = task.formerAssignees.filter((each) => each !== member);
  }
}

/** Someone who leaves a project loses their assignments in it. */
export function removeMember({ world }, pid, member) {
  delete world.projects[pid].roles[member];
  for (const task of Object.values(world.tasks)) {
    if (task.pid !== pid || task.assignee !== member) continue;
    task.assignee = null;
    task.formerAssignees.push(member);
  }
}
