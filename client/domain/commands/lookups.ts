import { calendarOf } from '../dates/calendar';
import type { Calendar } from '../dates/wording';
import { hasRole, isInbox, inboxId, newInbox } from '../projects';
import { Refusal, refusal, type RefusalCode } from '../refusal';
import type { Project, Role, Task } from '../rows';
import type { Change } from './changes';
import type { Context } from './effect';
import { ask, type IdKind, type Reading } from './questions';

// Every rule starts from one of these lookups, so that none can skip the access check.

export function* liveProject(pid: string, role: Role = 'editor'): Reading<Project> {
  const project = yield* ask('project', pid);
  if (!project || project.deletedAt) throw missing('project');
  return requireRole(project, role, project);
}

/** Finds the project to put something into. The user's Inbox is created at its first use. */
export function* destination(
  pid: string,
  now: string,
): Reading<{ project: Project; creation: Change[] }> {
  if (isInbox(pid) && !(yield* ask('project', pid))) {
    const profile = yield* ask('profile', false);
    const project = newInbox(profile, now);
    const creation: Change[] = [{ kind: 'project', before: null, after: project }];
    if (pid === inboxId(profile.uid)) return { project, creation };
  }
  return { project: yield* liveProject(pid), creation: [] };
}

/** With `pid`, a task in any other project counts as missing. */
export function* liveTask(tid: string, role: Role = 'editor', pid?: string): Reading<Task> {
  const found = yield* ask('task', tid);
  if (!found || found.task.deletedAt || found.project.deletedAt) throw missing('task');
  if (pid !== undefined && found.task.pid !== pid) throw missing('task');
  return requireRole(found.project, role, found.task);
}

/** Only a revert reaches a task in the trash, to give it back its labels. */
export function* taskToEdit(tid: string, { seen }: Context): Reading<Task> {
  return yield* seen?.reverting ? liveOrTrashedTask(tid) : liveTask(tid);
}

export function* liveOrTrashedTask(tid: string): Reading<Task> {
  const found = yield* ask('task', tid);
  if (!found || found.project.deletedAt) throw missing('task');
  return requireRole(found.project, 'editor', found.task);
}

export function* trashedProject(pid: string): Reading<Project> {
  const project = yield* ask('project', pid);
  if (!project?.deletedAt) throw refusal(404, 'project.notInTrash');
  return requireRole(project, 'owner', project);
}

export function* trashedTask(tid: string): Reading<Task> {
  const found = yield* ask('task', tid);
  if (!found?.task.deletedAt) throw refusal(404, 'task.notInTrash');
  const { task, project } = found;
  if (project.deletedAt) throw refusal(404, 'task.projectInTrash');
  if (task.parent && (yield* ask('task', task.parent))?.task.deletedAt) {
    throw refusal(404, 'task.parentInTrash');
  }
  return requireRole(project, 'editor', task);
}

export function* requireUnused(kind: IdKind, ids: string[]): Reading<void> {
  const isReserved = kind === 'project' && ids.some(isInbox);
  if (isReserved || (yield* ask('anyIdTaken', { kind, ids }))) {
    throw refusal(409, `${kind}.idTaken`);
  }
}

type KindIn<Code> = Code extends `${infer Kind}.notFound` ? Kind : never;

export function missing(kind: KindIn<RefusalCode>): Refusal {
  return refusal(404, `${kind}.notFound`);
}

export function requireRole<Value>(project: Project, role: Role, value: Value): Value {
  if (hasRole(project, role)) return value;
  throw refusal(403, role === 'owner' ? 'access.needsOwner' : 'access.needsEditor');
}

export function* readCalendar({ now, language }: Context): Reading<Calendar> {
  return calendarOf(yield* ask('profile', false), Date.parse(now), language);
}
