import type { Show } from '../../client/domain/lists';
import { LIST_START, type Position } from '../../client/domain/order';
import type { Task } from '../../client/domain/rows';
import { listProjects } from './projects';
import { listTasks } from './tasks';
import type { Viewer } from './viewer';

export interface TaskPageRequest {
  pid: string | undefined;
  show: Show;
  from: { pid: string; after: Position } | undefined;
  limit: number;
}

/** Tasks across projects: by project id, which never changes, and then in each project's order. */
export async function listTasksAcrossProjects(
  viewer: Viewer,
  { pid, show, from, limit }: TaskPageRequest,
): Promise<Task[]> {
  const pids = (await listProjects(viewer))
    .filter((project) => !project.deletedAt && project.pending + project.done > 0)
    .map((project) => project.pid)
    .filter((each) => each === (pid ?? each) && each >= (from?.pid ?? ''))
    .sort();

  const tasks: Task[] = [];
  for (const each of pids) {
    if (tasks.length === limit) break;
    const after = each === from?.pid ? from.after : LIST_START;
    tasks.push(
      ...(await listTasks(viewer, { pid: each, show, after, limit: limit - tasks.length })),
    );
  }
  return tasks;
}
