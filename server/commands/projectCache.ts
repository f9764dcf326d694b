import type { Change } from '../../client/domain/commands/changes';
import { countShifts, shifted } from '../../client/domain/commands/counts';
import type { AsyncReader } from '../../client/domain/commands/questions';
import type { Project } from '../../client/domain/rows';

/**
 * Caches the projects that one writer has read. They are locked, so only that writer's own changes
 * can make them stale.
 */
export class ProjectCache {
  private readonly known = new Map<string, Project>();

  remembering(read: AsyncReader['project']): AsyncReader['project'] {
    return async (pid) => {
      const project = this.known.get(pid) ?? (await read(pid));
      if (project) this.known.set(pid, project);
      return project;
    };
  }

  follow(saved: Change[]): void {
    if (saved.some(({ kind }) => kind === 'project')) this.forget();
    for (const [pid, shift] of countShifts(saved)) {
      const project = this.known.get(pid);
      if (project) this.known.set(pid, { ...shifted(project, shift), seq: project.seq + 1 });
    }
  }

  /** Empties the cache. A rollback must call this, since it may undo changes that are cached. */
  forget(): void {
    this.known.clear();
  }
}
