import { MAX_REQUESTED_LISTS } from '../domain/lists/lists';
import { englishRefusal } from '../domain/refusal';
import type { Versions } from '../domain/sync/versions';
import { ApiError, type RemoteApi } from '../store/api';
import { pull } from '../store/replica/loading';
import { requestFailed } from '../store/session/connection';
import type { AppStore } from '../store/store';
import { FIRST_RETRY_MS, retryDelay } from './backOff';
import { pullPortion } from './pullPortion';
import { Sender } from './sender';

/** Syncs until the outbox is empty and the replica current, waiting longer after each failure. */
export class SyncLoop {
  private readonly store: AppStore;
  private readonly sender: Sender;
  private readonly signal: AbortSignal;
  private readonly firstRetryMs: number;
  private isBehind = false;
  /** The projects that the server named last, until the replica has them. */
  private lacking: string[] = [];
  private running = false;
  private endPause: () => void = () => undefined;

  constructor(store: AppStore, api: RemoteApi, signal: AbortSignal, firstRetryMs = FIRST_RETRY_MS) {
    this.store = store;
    this.sender = new Sender(store, api);
    this.signal = signal;
    this.firstRetryMs = firstRetryMs;
    signal.addEventListener(
      'abort',
      store.subscribe(() => void this.run()),
    );
    void this.run();
  }

  /** Pulls if the server has something that the replica lacks, or has come back. */
  hear({ epoch, seqs, profileSeq }: Versions): void {
    const { replica, connection } = this.store.getState();
    const lacks = (pid: string) => (replica.copies[pid]?.cursor ?? -1) < (seqs[pid] ?? Infinity);
    this.lacking = Object.keys(seqs);
    const isBehind =
      epoch !== replica.epoch ||
      replica.profile.seq < profileSeq ||
      Object.keys({ ...replica.copies, ...seqs }).some(lacks);
    if (isBehind || connection.trouble?.status === 0) this.catchUp();
  }

  /** Pulls now, even if a retry was due later. */
  catchUp(): void {
    this.isBehind = true;
    this.endPause();
    void this.run();
  }

  private async run(): Promise<void> {
    if (this.running) return;
    this.running = true;
    for (let failures = 0; this.hasWork();) {
      try {
        // Starting a request takes long enough to delay the frame that shows the change.
        if (this.store.getState().outbox.length > 0)
          await new Promise((resolve) => setTimeout(resolve));
        await this.sender.sendBatch();
        await this.pullNext();
        failures = 0;
      } catch (error) {
        const failure = await this.pullDespite(error);
        const { reason } =
          failure instanceof ApiError
            ? failure
            : englishRefusal(500, 'device.fault', String(failure));
        this.store.dispatch(requestFailed(reason));
        await this.pause(failures++);
      }
    }
    this.running = false;
  }

  /** A replica that lacks many projects gets them in portions, and a whole pull then completes it. */
  private async pullNext(): Promise<void> {
    const { replica, connection } = this.store.getState();
    this.lacking = this.lacking.filter((pid) => !replica.copies[pid]);
    if (this.isBehind || connection.trouble || !replica.isPartial || this.lacking.length === 0) {
      this.isBehind = false;
      return this.store.dispatch(pull());
    }
    await this.store.dispatch(pullPortion(this.lacking.slice(0, MAX_REQUESTED_LISTS)));
    // Projects that have gone meanwhile would be asked for without end.
    if (this.store.getState().replica === replica) this.lacking = [];
  }

  /** Reads may go on while writes fail, as with a full disk. Returns the failure to report. */
  private async pullDespite(error: unknown): Promise<unknown> {
    if (!this.isBehind) return error;
    this.isBehind = false;
    return this.store.dispatch(pull()).then(
      () => error,
      (failure: unknown) => failure,
    );
  }

  private hasWork(): boolean {
    const { outbox, connection, replica } = this.store.getState();
    const isBehind = this.isBehind || replica.isPartial === true;
    return !this.signal.aborted && (isBehind || outbox.length > 0 || connection.trouble !== null);
  }

  private pause(failures: number): Promise<void> {
    return new Promise((resolve) => {
      this.endPause = resolve;
      setTimeout(resolve, retryDelay(failures, this.firstRetryMs));
    });
  }
}
