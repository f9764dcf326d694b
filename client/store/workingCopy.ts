import { countShifts, type Change } from '../domain/commands/changes';
import type { Reader } from '../domain/commands/lookups';
import { decideNow, type Context, type Effect } from '../domain/commands/plan';
import { planOf } from '../domain/commands/rules';
import type { Intent } from '../domain/commands/vocabulary';
import type { Project } from '../domain/rows';
import { WHOLE_LIST } from './ranges';
import type { ProjectCopy, Replica } from './replica';

/** Runs commands on top of a replica without changing it. Each project is copied at its first change. */
export class WorkingCopy {
  readonly copies: Replica['copies'];
  private readonly owned = new Set<string>();

  constructor(copies: Replica['copies']) {
    this.copies = { ...copies };
  }

  /** Runs the same rule as the server does, and throws the same refusal. */
  run(intent: Intent, context: Context): Effect {
    const effect = decideNow(planOf(intent), this.reader, context);
    this.apply(effect.changes);
    return effect;
  }

  private apply(changes: Change[]): void {
    for (const change of changes) this.applyOne(change);
    for (const [pid, { pending, done }] of countShifts(changes)) {
      const copy = pending || done ? this.own(pid) : undefined;
      if (!copy) continue;
      const { project } = copy;
      copy.project = { ...project, pending: project.pending + pending, done: project.done + done };
    }
  }

  private applyOne({ kind, before, after }: Change): void {
    if (kind === 'task') {
      if (before && before.pid !== after?.pid)
        Reflect.deleteProperty(this.own(before.pid)?.tasks ?? {}, before.tid);
      if (after) Object.assign(this.own(after.pid)?.tasks ?? {}, { [after.tid]: after });
    } else if (after) {
      this.copies[after.pid] = { ...(this.copies[after.pid] ?? emptyCopy(after)), project: after };
    } else {
      Reflect.deleteProperty(this.copies, before.pid);
    }
  }

  private own(pid: string): ProjectCopy | undefined {
    const copy = this.copies[pid];
    if (!copy || this.owned.has(pid)) return copy;
    this.owned.add(pid);
    return (this.copies[pid] = { ...copy, tasks: { ...copy.tasks } });
  }

  private readonly reader: Reader = {
    project: (pid) => this.copies[pid]?.project,
    task: (tid) => {
      const copy = Object.values(this.copies).find(({ tasks }) => tid in tasks);
      const task = copy?.tasks[tid];
      return task && { task, project: copy.project };
    },
    lastTaskRank: (pid) => lastRank(Object.values(this.copies[pid]?.tasks ?? {})),
    lastProjectRank: () => lastRank(Object.values(this.copies).map(({ project }) => project)),
    projectIdTaken: (pid) => pid in this.copies,
    taskIdTaken: (tid) => this.reader.task(tid) !== undefined,
  };
}

function emptyCopy(project: Project): ProjectCopy {
  return { project, tasks: {}, cursor: 0, ranges: { open: [WHOLE_LIST], completed: [WHOLE_LIST] } };
}

function lastRank(rows: { rank: string }[]): string | null {
  return rows.reduce<string | null>((last, { rank }) => (last && last > rank ? last : rank), null);
}
