import { Refusal } from '../refusal';
import type { Project, Role, Task } from '../rows';

/** What a rule may ask. The server answers from the database, and the browser from its store. */
export interface Answers {
  /** Only a project that the user is a member of is found, and only its tasks. */
  project: Project | undefined;
  task: { task: Task; project: Project } | undefined;
  lastTaskRank: string | null;
  lastProjectRank: string | null;
  projectIdTaken: boolean;
  taskIdTaken: boolean;
}

export type Reader = { [Question in keyof Answers]: (key: string) => Answers[Question] };
export type AsyncReader = {
  [Question in keyof Answers]: (key: string) => Promise<Answers[Question]>;
};

/** A question, and the check on its answer. Rules get rows only this way, so none can skip access. */
export interface Lookup<Value> {
  question: keyof Answers;
  key: string;
  accept(answer: unknown): Value;
}

const ROLES_BY_POWER: Role[] = ['viewer', 'editor', 'owner'];

export function liveProject(pid: string, role: Role = 'editor'): Lookup<Project> {
  return lookup('project', pid, (project) => {
    if (!project || project.deletedAt) throw missing('project');
    return allowed(project, role, project);
  });
}

/** With `pid`, a task in any other project counts as missing. */
export function liveTask(tid: string, role: Role = 'editor', pid?: string): Lookup<Task> {
  return lookup('task', tid, (found) => {
    if (!found || found.task.deletedAt || found.project.deletedAt) throw missing('task');
    if (pid !== undefined && found.task.pid !== pid) throw missing('task');
    return allowed(found.project, role, found.task);
  });
}

export function trashedProject(pid: string): Lookup<Project> {
  return lookup('project', pid, (project) => {
    if (!project?.deletedAt) throw new Refusal(404, 'That project is not in the trash.');
    return allowed(project, 'owner', project);
  });
}

export function trashedTask(tid: string): Lookup<Task> {
  return lookup('task', tid, (found) => {
    if (!found?.task.deletedAt) throw new Refusal(404, 'That task is not in the trash.');
    if (found.project.deletedAt)
      throw new Refusal(404, 'The project of that task is in the trash.');
    return allowed(found.project, 'editor', found.task);
  });
}

export function lastTaskRank(pid: string): Lookup<string | null> {
  return lookup('lastTaskRank', pid, (rank) => rank);
}

export function lastProjectRank(): Lookup<string | null> {
  return lookup('lastProjectRank', '', (rank) => rank);
}

export function unusedId(kind: 'project' | 'task', id: string): Lookup<string> {
  return lookup(`${kind}IdTaken`, id, (taken) => {
    if (taken) throw new Refusal(409, `That ${kind} id is taken.`);
    return id;
  });
}

export async function resolve<Value>(reader: AsyncReader, lookup: Lookup<Value>): Promise<Value> {
  return lookup.accept(await reader[lookup.question](lookup.key));
}

function lookup<Question extends keyof Answers, Value>(
  question: Question,
  key: string,
  accept: (answer: Answers[Question]) => Value,
): Lookup<Value> {
  return { question, key, accept };
}

function allowed<Value>(project: Project, role: Role, value: Value): Value {
  if (ROLES_BY_POWER.indexOf(project.role) >= ROLES_BY_POWER.indexOf(role)) return value;
  throw new Refusal(403, `Only an ${role} of the project can do that.`);
}

function missing(kind: string): Refusal {
  return new Refusal(404, `That ${kind} does not exist, or has been deleted.`);
}
