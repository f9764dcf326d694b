import { weakMapMemoize } from '@reduxjs/toolkit';
import { byProjectOrder } from '../domain/order';
import type { Project, Task } from '../domain/rows';
import type { State } from './reducer';
import { replay } from './replay';
import type { ProjectCopy, Replica } from './replica';

type Copies = Replica['copies'];

const projectsInOrder = weakMapMemoize((copies: Copies) =>
  Object.values(copies)
    .map(({ project }) => project)
    .filter(({ deletedAt }) => !deletedAt)
    .sort(byProjectOrder),
);

/** What the user sees: the replica, with the outbox replayed on top. */
export function selectCopies({ replica, outbox, session }: State): Copies {
  return outbox.length === 0 ? replica.copies : replay(replica.copies, outbox, session.uid);
}

/** `pid` may come straight from an address. A project in the trash is not found. */
export function selectCopy(state: State, pid: string): ProjectCopy | undefined {
  const copies = selectCopies(state);
  const copy = Object.hasOwn(copies, pid) ? copies[pid] : undefined;
  return copy?.project.deletedAt ? undefined : copy;
}

export function selectProjects(state: State): Project[] {
  return projectsInOrder(selectCopies(state));
}

export function selectProject(state: State, pid: string): Project | undefined {
  return selectCopy(state, pid)?.project;
}

export function selectTask(state: State, pid: string, tid: string): Task | undefined {
  const task = selectCopy(state, pid)?.tasks[tid];
  return task?.deletedAt === null ? task : undefined;
}
