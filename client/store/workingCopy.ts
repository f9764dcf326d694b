import type { Change } from '../domain/commands/changes';
import { countShifts, shifted } from '../domain/commands/counts';
import type { Context, Effect } from '../domain/commands/effect';
import { answerNow } from '../domain/commands/questions';
import { decide } from '../domain/commands/rules';
import type { Intent } from '../domain/commands/vocabulary';
import { isMember } from '../domain/projects';
import type { Comment } from '../domain/rows';
import { withComments } from './commentMap';
import { copyOfMap, emptyCopy, type TaskMap } from './projectCopy';
import { readerOf } from './reader';
import type { Data } from './replica';

/** Runs commands on top of a replica without changing it. Each project is copied at its first change. */
export class WorkingCopy {
  readonly data: Data;
  private readonly owned = new Set<string>();

  constructor({ profile, copies }: Data) {
    this.data = { profile, copies: { ...copies } };
  }

  /** Runs the same rule as the server does, and throws the same refusal. */
  run(intent: Intent, context: Context): Effect {
    const effect = answerNow(readerOf(this.data), decide(intent, context));
    for (const change of effect.changes) this.apply(change);
    this.recount(effect.changes);
    return effect;
  }

  private apply(change: Change): void {
    const { kind, before, after } = change;
    const { copies } = this.data;
    if (kind === 'profile') {
      this.data.profile = after;
    } else if (kind === 'comment') {
      this.changeComments(change.pid, [after]);
    } else if (kind === 'task') {
      if (before && before.pid !== after?.pid) {
        Reflect.deleteProperty(this.ownTasks(before.pid), before.tid);
        if (after) this.changeComments(after.pid, copies[before.pid]?.comments[before.tid] ?? []);
        this.changeComments(before.pid, [], [before.tid]);
      }
      if (after) this.ownTasks(after.pid)[after.tid] = after;
    } else if (after && isMember(after, this.data.profile.uid)) {
      copies[after.pid] = { ...(copies[after.pid] ?? emptyCopy(after)), project: after };
    } else {
      Reflect.deleteProperty(copies, (before ?? after).pid);
    }
  }

  private changeComments(pid: string, news: Comment[], removed?: string[]): void {
    const copy = this.data.copies[pid];
    if (copy)
      this.data.copies[pid] = { ...copy, comments: withComments(copy.comments, news, removed) };
  }

  private recount(changes: Change[]): void {
    for (const [pid, shift] of countShifts(changes)) {
      const copy = this.data.copies[pid];
      if (!copy || !(shift.pending || shift.done || shift.labels.size)) continue;
      this.data.copies[pid] = { ...copy, project: shifted(copy.project, shift) };
    }
  }

  private ownTasks(pid: string): TaskMap {
    const copy = this.data.copies[pid];
    if (!copy || this.owned.has(pid)) return copy?.tasks ?? {};
    this.owned.add(pid);
    return (this.data.copies[pid] = { ...copy, tasks: copyOfMap(copy.tasks) }).tasks;
  }
}
