import { LIMITS } from '../domain/limits';
import { ApiError, type RemoteApi } from '../store/api';
import { offerOverwritten, refuseCommand } from '../store/changes/refusedCommands';
import { commandsAccepted } from '../store/changes/outbox';
import { commandIn, type OutboxEntry } from '../store/changes/outboxEntry';
import { pull } from '../store/replica/loading';
import type { AppStore } from '../store/store';

/** These failures are not the commands' fault, so the commands wait, however long it takes. */
const NOT_THE_COMMANDS_FAULT = [0, 401, 408, 429, 502, 503, 504, 507];
const TOO_LARGE = 413;
const MAX_STRIKES = 3;

/** Sends the outbox in order. Ids make a repeat harmless, so whatever is in doubt is sent again. */
export class Sender {
  private readonly store: AppStore;
  private readonly api: RemoteApi;
  private batchSize: number = LIMITS.batchCommands;
  /** Counts how often the first command has failed alone while the server was otherwise well. */
  private strikes = 0;

  constructor(store: AppStore, api: RemoteApi) {
    this.store = store;
    this.api = api;
  }

  /** Sends one batch. Throws if it is best to wait before the next. */
  async sendBatch(): Promise<void> {
    const waiting = this.store.getState().outbox.filter(({ accepted }) => !accepted);
    const batch = waiting.slice(0, this.batchSize);
    if (batch.length === 0) return;

    try {
      await this.deliver(batch);
      this.batchSize = Math.min(this.batchSize * 2, LIMITS.batchCommands);
      this.strikes = 0;
    } catch (error) {
      if (!(error instanceof ApiError) || NOT_THE_COMMANDS_FAULT.includes(error.status))
        throw error;
      await this.isolate(batch, error);
    }
  }

  private async deliver(batch: OutboxEntry[]): Promise<void> {
    const results = await this.api.send(batch.map(commandIn));
    batch.forEach((entry, index) => {
      const result = results[index];
      if (!result) return;
      this.store.dispatch(
        result.ok
          ? offerOverwritten(entry, result.meanwhile)
          : refuseCommand(entry, result.error, result.meanwhile),
      );
    });
    this.store.dispatch(commandsAccepted(results.filter(({ ok }) => ok).map(({ id }) => id)));
  }

  /** Halves the batch until one command is to blame, and refuses it so that it blocks no other. */
  private async isolate([entry, ...others]: OutboxEntry[], error: ApiError): Promise<void> {
    if (error.status !== TOO_LARGE) await this.store.dispatch(pull());
    if (!entry || others.length > 0) {
      this.batchSize = Math.ceil(others.length / 2);
      return;
    }
    if (error.status !== TOO_LARGE && ++this.strikes < MAX_STRIKES) throw error;
    this.strikes = 0;
    this.store.dispatch(refuseCommand(entry, error.reason));
  }
}
