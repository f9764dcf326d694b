import type { Versions } from '../domain/sync/versions';
import { ApiError, type RemoteApi } from '../store/api';
import { pull } from '../store/replica/loading';
import { requestFailed } from '../store/session/connection';
import type { AppStore } from '../store/store';
import { FIRST_RETRY_MS, retryDelay } from './backOff';
import { Sender } from './sender';

/** Syncs until the outbox is empty and the replica current, waiting longer after each failure. */
export class SyncLoop {
  private readonly store: AppStore;
  private readonly sender: Sender;
  private readonly signal: AbortSignal;
  private readonly firstRetryMs: number;
  private isBehind = false;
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
        this.isBehind = false;
        await this.store.dispatch(pull());
        failures = 0;
      } catch (error) {
        const failure = await this.pullDespite(error);
        const { status, message } =
          failure instanceof ApiError ? failure : new ApiError(500, String(failure));
        this.store.dispatch(requestFailed({ status, detail: message }));
        await this.pause(failures++);
      }
    }
    this.running = false;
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
