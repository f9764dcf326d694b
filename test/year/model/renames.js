// A saved filter still finds its tasks after a rename, for everyone who can see what was renamed.

import { isLive, mayEdit, PEOPLE, projectsOf, settingsOf } from './world.js';

export function renameProject(scene, pid, to) {
  const project = scene.world.projects[pid];
  const from = project.name;
  project.name = to;
  for (const sign of ['#', '##']) followRename(scene, [sign, from], to, { pids: [pid] });
}

export function renameFolder(scene, fid, to) {
  const { folders, filters } = settingsOf(scene);
  for (const name in filters)
    filters[name] = replaced(filters[name], ['##', folders[fid].name], ['##', to]);
  folders[fid].name = to;
}

export function renameSection(scene, pid, sid, to) {
  const { sections } = scene.world.projects[pid];
  const from = sections[sid];
  sections[sid] = to;
  const hasOldName = (project) => Object.values(project.sections).includes(from);
  followRename(scene, ['/', from], to, { pids: [pid], hasOldName });
}

/**
 * A label changes in the projects that its renamer may edit, and stays in all others. It also stays in
 * a shared project that has it only in its trash.
 */
export function renameLabel(scene, from, to) {
  const labelled = () =>
    Object.values(scene.world.tasks).filter(({ labels }) => labels.includes(from));
  const hasOldName = ({ pid }) => labelled().some((task) => isLive(task) && task.pid === pid);
  const isPrivate = ({ pid }) => Object.keys(scene.world.projects[pid].roles).length === 1;
  const tasks = labelled().filter(
    (task) => mayEdit(scene, task.pid) && (isPrivate(task) || hasOldName(task)),
  );
  for (const task of tasks) task.labels = task.labels.map((each) => (each === from ? to : each));
  // What is only in the trash is no label of its project, so no filter follows that.
  const pids = tasks.filter(isLive).map(({ pid }) => pid);
  followRename(scene, ['@', from], to, { pids, hasOldName });
}

/** If something else that a filter reaches still has the old name, the filter gets both. */
function followRename(scene, term, to, { pids, hasOldName }) {
  for (const who of PEOPLE) {
    const { filters } = scene.world.people[who];
    for (const [name, filter] of Object.entries(filters)) {
      const visible = projectsOf({ ...scene, who });
      const near = visible.filter((project) => !hasOldName || mayReach(filter, project));
      const isUnusedLabel =
        term[0] === '@' && !near.some((each) => pids.includes(each.pid) || hasOldName(each));
      const reached = isUnusedLabel ? visible : near;
      if (!reached.some(({ pid }) => pids.includes(pid))) continue;
      const renamed = [term[0], to];
      const isShared = hasOldName && reached.some(hasOldName);
      filters[name] = replaced(filter, term, isShared ? ['|', term, renamed] : renamed);
    }
  }
}

function mayReach([sign, ...values], project) {
  if (sign === '&') return values.every((part) => mayReach(part, project));
  return sign !== '#' || values[0] === project.name;
}

function replaced(filter, term, by) {
  if (!Array.isArray(filter)) return filter;
  const isTerm = filter[0] === term[0] && filter[1] === term[1];
  return isTerm ? by : filter.map((part) => replaced(part, term, by));
}
