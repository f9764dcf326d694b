import { ApiError, type RemoteApi } from '../store/api';
import { requestFailed } from '../store/connection';
import { pull } from '../store/loading';
import type { AppStore } from '../store/store';
import { Sender } from './sender';

const FIRST_RETRY_MS = 250;
const LONGEST_RETRY_MS = 5_000;

/** Works until the outbox is empty and the replica is current, and waits longer after each failure. */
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
        await this.sender.sendBatch();
        this.isBehind = false;
        await this.store.dispatch(pull());
        failures = 0;
      } catch (error) {
        const { status, message } =
          error instanceof ApiError ? error : new ApiError(500, String(error));
        this.store.dispatch(requestFailed({ status, detail: message }));
        await this.pause(failures++);
      }
    }
    this.running = false;
  }

  private hasWork(): boolean {
    const { outbox, connection } = this.store.getState();
    return (
      !this.signal.aborted && (this.isBehind || outbox.length > 0 || connection.trouble !== null)
    );
  }

  /** The jitter keeps clients from returning to a restarted server all at once. */
  private pause(failures: number): Promise<void> {
    const longest = Math.min(this.firstRetryMs * 2 ** failures, LONGEST_RETRY_MS);
    return new Promise((resolve) => {
      this.endPause = resolve;
      setTimeout(resolve, longest * (0.5 + Math.random() / 2));
    });
  }
}
