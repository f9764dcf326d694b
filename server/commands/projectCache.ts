import type { Change } from '../../client/domain/commands/changes';
import { countShifts, shifted } from '../../client/domain/commands/counts';
import type { AsyncReader } from '../../client/domain/commands/questions';
import type { Project } from '../../client/domain/rows';
import type { LinkMap } from '../queries/tasks/links';

/**
 * Caches the projects that one writer has read, and their links. They are locked, so only that writer's own changes
 * can make them stale.
 */
export class ProjectCache {
  private readonly known = new Map<string, Project>();
  private readonly links = new Map<string, LinkMap>();

  remembering(read: AsyncReader['project']): AsyncReader['project'] {
    return async (pid) => {
      const project = this.known.get(pid) ?? (await read(pid));
      if (project) this.known.set(pid, project);
      return project;
    };
  }

  async linksOf(pid: string, read: () => Promise<LinkMap>): Promise<LinkMap> {
    const links = this.links.get(pid) ?? (await read());
    this.links.set(pid, links);
    return links;
  }

  follow(saved: Change[]): void {
    if (saved.some(({ kind }) => kind === 'project')) this.forget();
    for (const [pid, shift] of countShifts(saved)) {
      const project = this.known.get(pid);
      if (project) this.known.set(pid, { ...shifted(project, shift), seq: project.seq + 1 });
    }
    for (const { kind, before, after } of saved) {
      if (kind !== 'task') continue;
      if (before) this.links.get(before.pid)?.delete(before.tid);
      if (after?.blockedBy.length) this.links.get(after.pid)?.set(after.tid, after);
    }
  }

  /** Empties the cache. A rollback must call this, since it may undo changes that are cached. */
  forget(): void {
    this.known.clear();
    this.links.clear();
  }
}
