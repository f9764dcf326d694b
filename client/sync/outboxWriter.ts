import type { OutboxEntry } from '../store/changes/outboxEntry';
import { storageChecked } from '../store/session/deviceStorage';
import type { AppStore } from '../store/store';
import { retryDelay } from './backOff';
import type { DeviceStore } from './deviceStore';

/** A browser's storage can hang, and the tab must not wait for it for ever. */
export const STORAGE_PATIENCE_MS = 2_000;

/** Writes a tab's outbox to the device, retrying on failure, and tells the store what is stored. */
export class OutboxWriter {
  private readonly store: AppStore;
  private readonly device: DeviceStore;
  private readonly signal: AbortSignal;
  private readonly onStored: () => void;
  /** `begun` holds entries whose write has begun and not failed, and `stored` those written. */
  private begun = new WeakSet<OutboxEntry>();
  private stored = new WeakSet<OutboxEntry>();
  private readonly refused = new Set<string>();
  private failures = 0;
  private retry: ReturnType<typeof setTimeout> | undefined;
  private writes: Promise<unknown> = Promise.resolve();

  constructor(store: AppStore, device: DeviceStore, signal: AbortSignal, onStored: () => void) {
    this.store = store;
    this.device = device;
    this.signal = signal;
    this.onStored = onStored;
    device.database.onLost(() => {
      [this.begun, this.stored] = [new WeakSet(), new WeakSet()];
      this.report();
      this.writeLater();
    }, signal);
  }

  /** Records that the device has these entries, so that they are not written again. */
  takeAsStored(entries: OutboxEntry[]): void {
    for (const entry of entries) {
      this.begun.add(entry);
      this.stored.add(entry);
    }
  }

  /** Writes what the device lacks, and removes the commands that the server has refused. */
  write(refusedIds: string[] = []): void {
    if (this.signal.aborted) return;
    for (const id of refusedIds) this.refused.add(id);
    const entries = this.store.getState().outbox.filter((entry) => !this.begun.has(entry));
    if (entries.length + this.refused.size === 0) return;
    for (const entry of entries) this.begun.add(entry);

    let patience: ReturnType<typeof setTimeout> | undefined;
    const tooSlow = new Promise<void>((resolve) => {
      patience = setTimeout(() => {
        this.report(true);
        resolve();
      }, STORAGE_PATIENCE_MS);
    });
    const writing = this.change(entries, [...this.refused]).finally(() => clearTimeout(patience));
    this.writes = Promise.all([this.writes, Promise.race([writing, tooSlow])]).then(
      () => undefined,
    );
  }

  writesEnded(): Promise<unknown> {
    return this.writes;
  }

  report(isFailing = this.failures > 0): void {
    const stored = this.store.getState().outbox.filter((entry) => this.stored.has(entry));
    this.store.dispatch(
      storageChecked({ storedIds: stored.map(({ command }) => command.id), isFailing }),
    );
  }

  private async change(entries: OutboxEntry[], refused: string[]): Promise<void> {
    try {
      await this.device.changeOutbox(entries, refused);
      this.takeAsStored(entries);
      for (const id of refused) this.refused.delete(id);
      this.failures = 0;
      this.onStored();
    } catch {
      for (const entry of entries) this.begun.delete(entry);
      this.failures++;
      this.writeLater();
    }
    this.report();
  }

  private writeLater(): void {
    clearTimeout(this.retry);
    this.retry = setTimeout(() => this.write(), this.failures && retryDelay(this.failures));
  }
}
