import type { Change } from '../../domain/commands/changes';
import type { Intent } from '../../domain/commands/commandTypes';
import { countShifts, shifted } from '../../domain/commands/counts';
import { decide } from '../../domain/commands/decide';
import type { Context, Effect } from '../../domain/commands/effect';
import { answerNow, type Reading } from '../../domain/commands/questions';
import { isMember } from '../../domain/projects';
import type { Comment, Task } from '../../domain/rows';
import type { DueDate } from '../../domain/tray/refusedChange';
import { withComments } from '../replica/commentMap';
import { emptyCopy } from '../replica/projectCopy';
import type { Data } from '../replica/replica';
import { withRows } from '../replica/taskTable';
import { readerOf } from './reader';

/** Runs commands on top of a replica without changing it. */
export class WorkingCopy {
  readonly data: Data;

  constructor({ profile, copies }: Data) {
    this.data = { profile, copies: { ...copies } };
  }

  /** Runs the same rule as the server does, and throws the same refusal. */
  run(intent: Intent, context: Context): Effect {
    const effect = this.read(decide(intent, context));
    for (const change of effect.changes) this.apply(change);
    this.changeTasks(effect.changes);
    this.recount(effect.changes);
    return effect;
  }

  read<Value>(reading: Reading<Value>): Value {
    return answerNow(readerOf(this.data), reading);
  }

  /** Returns the id of a task's project, even if the task is in the trash. */
  projectIdOf(tid: string): string | undefined {
    return readerOf(this.data).task(tid)?.task.pid;
  }

  /** Returns the title of a command's task, or for a new subtask that of its parent. */
  titleOf({ type, args }: Intent): string | undefined {
    const tid = type === 'task/create' ? args.parent : 'tid' in args && args.tid;
    return tid ? readerOf(this.data).task(tid)?.task.descr : undefined;
  }

  /** A new time keeps the task's day, a new day keeps its time, and a reminder counts back from both. */
  dateUnder({ type, args }: Intent): DueDate | undefined {
    const buildsOnIt =
      type === 'task/schedule' ||
      type === 'reminder/set' ||
      (type === 'task/edit' && (args.due ?? args.dueTime ?? args.repeat));
    const task = buildsOnIt ? readerOf(this.data).task(args.tid)?.task : undefined;
    return task && { due: task.due, dueTime: task.dueTime, dueZone: task.dueZone };
  }

  private apply(change: Change): void {
    const { kind, before, after } = change;
    const { copies } = this.data;
    if (kind === 'profile') {
      this.data.profile = after;
    } else if (kind === 'comment') {
      this.changeComments(change.pid, [after]);
    } else if (kind === 'task') {
      const comments =
        before && before.pid !== after?.pid && copies[before.pid]?.comments[before.tid];
      if (!comments) return;
      if (after) this.changeComments(after.pid, comments);
      this.changeComments(before.pid, [], [before.tid]);
    } else if (after && isMember(after, this.data.profile.uid)) {
      copies[after.pid] = { ...(copies[after.pid] ?? emptyCopy(after)), project: after };
    } else {
      Reflect.deleteProperty(copies, (before ?? after).pid);
    }
  }

  private changeComments(pid: string, incoming: Comment[], removed?: string[]): void {
    const copy = this.data.copies[pid];
    if (copy)
      this.data.copies[pid] = { ...copy, comments: withComments(copy.comments, incoming, removed) };
  }

  private recount(changes: Change[]): void {
    for (const [pid, shift] of countShifts(changes)) {
      const copy = this.data.copies[pid];
      if (!copy || !(shift.pending || shift.done || shift.labels.size)) continue;
      this.data.copies[pid] = { ...copy, project: shifted(copy.project, shift) };
    }
  }

  /** Each table is copied once for a command, however many of its rows that changes. */
  private changeTasks(changes: Change[]): void {
    const byProject = new Map<string, { rows: Task[]; removed: string[] }>();
    const changesTo = (pid: string) =>
      byProject.get(pid) ?? byProject.set(pid, { rows: [], removed: [] }).get(pid);
    for (const { kind, before, after } of changes) {
      if (kind !== 'task') continue;
      if (before && before.pid !== after?.pid) changesTo(before.pid)?.removed.push(before.tid);
      if (after) changesTo(after.pid)?.rows.push(after);
    }
    for (const [pid, { rows, removed }] of byProject) {
      const copy = this.data.copies[pid];
      if (copy) this.data.copies[pid] = { ...copy, tasks: withRows(copy.tasks, rows, removed) };
    }
  }
}
