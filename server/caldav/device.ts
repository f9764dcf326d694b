import { parseIntent, type UncheckedIntent } from '../../client/domain/commands/commandTypes';
import { derivedId } from '../../client/domain/ids';
import { Refusal } from '../../client/domain/refusal';
import type { Task } from '../../client/domain/rows';
import { Writer } from '../commands/writer';
import { listChangesAfter } from '../queries/history/activity';
import { readVersions } from '../queries/versions';
import type { Exchange } from './exchange';
import type { List } from './lists';

/**
 * Runs one client's commands. History notes the device as it does a browser's tab, so that a later
 * request can tell the device's own changes from those that it may not have seen.
 */
export class Device {
  readonly writer: Writer;
  readonly id: string;
  /** This is the list to which the request was sent. */
  readonly list: List;

  constructor({ caller, request }: Exchange, writer: Writer, list: List) {
    this.writer = writer;
    this.id = derivedId(
      caller.credential?.id ?? caller.uid,
      request.get('User-Agent')?.split('/')[0] ?? '',
    );
    this.list = list;
  }

  /** `at` is when the user did it, if the client says so. */
  async run(intent: UncheckedIntent, at?: string): Promise<void> {
    const { writer, list, id } = this;
    const { seqs: cursors = {} } =
      (await readVersions(writer.db, [writer.uid])).get(writer.uid) ?? {};
    const seen = { epoch: list.epoch, cursors, pid: list.project.pid, tabs: [id] };
    await writer.runAt(new Date(), parseIntent(intent), {
      seen,
      at: at && at > '1970' ? at : undefined,
    });
  }

  /** Returns whether the command ran. One refused PUT would stop some clients' whole sync. */
  attempt(intent: UncheckedIntent, at?: string): Promise<boolean> {
    return this.run(intent, at).then(
      () => true,
      (error: unknown) => {
        if (error instanceof Refusal) return false;
        throw error;
      },
    );
  }

  /** Tells whether the last thing that happened to a task was this device's change of such a field. */
  async hasJustChanged(tid: string, ...fields: string[]): Promise<boolean> {
    const [latest] = await listChangesAfter(this.writer.db, tid, '', 1);
    return latest?.tab === this.id && fields.some((field) => field in latest.previous);
  }

  /**
   * Returns the task as this device last knew it: as it was at `time`, but with the fields that the
   * device itself has changed since.
   */
  async knownState(task: Task, time: string): Promise<Task> {
    if (time >= task.updatedAt) return task;
    const known: Record<string, unknown> = { ...task };
    const own = new Set<string>();
    for (const { tab, previous } of await listChangesAfter(this.writer.db, task.tid, time)) {
      for (const [field, value] of Object.entries(previous)) {
        if (tab === this.id) own.add(field);
        else if (!own.has(field)) known[field] = value;
      }
    }
    return known as unknown as Task;
  }
}
