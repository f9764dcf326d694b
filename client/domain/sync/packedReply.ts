import type { Task } from '../rows';
import { packTask, unpackTask, type PackedTask } from './packedTasks';
import type { ProjectUpdate, PullReply } from './pull';

/** A paged pull is sent like this. Each update's `tasks` is empty. */
export interface PackedReply extends PullReply {
  updates: (ProjectUpdate & { packedTasks: PackedTask[] })[];
  blankTask: Task;
}

export function packReply(reply: PullReply, blankTask: Task): PackedReply {
  const updates = reply.updates.map((update) => ({
    ...update,
    tasks: [],
    packedTasks: update.tasks.map((task) => packTask(task, blankTask)),
  }));
  return { ...reply, updates, blankTask };
}

export function unpackReply(packed: PackedReply | PullReply): PullReply {
  if (!('blankTask' in packed)) return packed;
  const { blankTask, ...reply } = packed;
  const updates = reply.updates.map(({ packedTasks, ...update }) => ({
    ...update,
    tasks: packedTasks.map((task) => unpackTask(task, blankTask, update.project.pid)),
  }));
  return { ...reply, updates };
}
