import { rankAfter } from '../order';
import type { Project } from '../rows';
import { quote } from '../text';
import { differences, newRow, reviseProject } from './changes';
import { refuseClashes, reverseEdit } from './clashes';
import { lastProjectRank, liveProject, trashedProject, unusedId } from './lookups';
import { plan, type Plan } from './plan';
import type { Args } from './vocabulary';

export function createProject({ pid, name, descr = '' }: Args<'project/create'>): Plan {
  return plan({ id: unusedId('project', pid), last: lastProjectRank() }, ({ last }, { now }) => {
    const content = { name, descr, pending: 0, done: 0 };
    const rank = rankAfter(last);
    const project: Project = { pid, ...content, seq: 0, role: 'owner', rank, ...newRow(now) };
    return {
      changes: [{ kind: 'project', before: null, after: project }],
      label: `Created ${quote(name)}`,
      undo: [{ type: 'project/delete', args: { pid, was: content } }],
    };
  });
}

export function editProject({ pid, was, ...fields }: Args<'project/edit'>): Plan {
  return plan({ project: liveProject(pid) }, ({ project }, { now }) => {
    refuseClashes<Project>(project, was, fields);
    const changed = differences<typeof fields>(project, fields);
    return {
      changes: reviseProject(project, changed, now),
      label: `Edited ${quote(fields.name ?? project.name)}`,
      undo: [{ type: 'project/edit', args: { pid, ...reverseEdit(project, changed) } }],
    };
  });
}

export function deleteProject({ pid, was }: Args<'project/delete'>): Plan {
  return plan({ project: liveProject(pid, 'owner') }, ({ project }, { now }) => {
    refuseClashes(project, was);
    return {
      changes: reviseProject(project, { deletedAt: now }, now),
      label: `Deleted ${quote(project.name)}`,
      undo: [{ type: 'project/restore', args: { pid } }],
    };
  });
}

export function restoreProject({ pid }: Args<'project/restore'>): Plan {
  return plan({ project: trashedProject(pid) }, ({ project }, { now }) => {
    const { name, descr, pending, done } = project;
    return {
      changes: reviseProject(project, { deletedAt: null }, now),
      label: `Restored ${quote(name)}`,
      undo: [{ type: 'project/delete', args: { pid, was: { name, descr, pending, done } } }],
    };
  });
}

export function purgeProject({ pid }: Args<'project/purge'>): Plan {
  return plan({ project: trashedProject(pid) }, ({ project }) => ({
    changes: [{ kind: 'project', before: project, after: null }],
    label: `Deleted ${quote(project.name)} for good`,
    undo: [],
  }));
}
