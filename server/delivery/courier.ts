import { setTimeout } from 'node:timers/promises';
import { coalesced } from '../base/coalesced';
import { messageOf } from '../base/errors';
import type { Delivery } from '../commands/enqueue';
import type { Sql } from '../db/database';
import type { Batch, Channel, Outcome } from './channel';
import { digestChannel } from './mail/digest';
import { noteMailOutcome } from './mail/noteOutcome';
import { notificationMailChannel } from './mail/notificationMail';
import { passwordLinkChannel } from './mail/passwordLink';
import { ntfyChannel } from './ntfy';
import { pushChannel } from './push';
import {
  lease,
  listDueLanes,
  release,
  releaseAll,
  renew,
  RENEW_MS,
  settle,
  type Lane,
} from './queue';
import type { DeliveryServices } from './services';
import { webhookChannel } from './webhookChannel';

const CHANNELS: Record<Delivery['channel'], Channel> = {
  webhook: webhookChannel,
  push: pushChannel,
  ntfy: ntfyChannel,
  mail: notificationMailChannel,
  digest: digestChannel,
  passwordLink: passwordLinkChannel,
};

/** Polling finds the retries that have come due, and what a dead process had leased. */
const POLL_MS = 2_000;
/** The courier rests after each look, so that a flood of writes does not cause one of reads. */
const REST_MS = 100;
const ATTEMPT_MS = 20_000;
/** A process that is stopping waits this long for what it is sending. */
const GRACE_MS = 1_000;
const MOST_LANES = 200;

/** Sends what is in the queue. Each receiver has a lane of its own, so a slow one holds up no other. */
export class Courier {
  readonly wake: () => void = coalesced(() =>
    (this.looking = this.look()).then(() => setTimeout(REST_MS, 0, { ref: false })),
  );

  private readonly services: DeliveryServices;
  private readonly lanes = new Map<string, Promise<void>>();
  private readonly attempts = new Set<AbortController>();
  private readonly poll = setInterval(this.wake, POLL_MS);
  private looking = Promise.resolve();
  private isClosed = false;

  constructor(services: DeliveryServices) {
    this.services = services;
    // One process owns the embedded store, so its leases are those of one that died. If this write
    // fails, they run out by themselves.
    void services.database
      .write(async ({ db, engine }) => engine === 'sqlite' && releaseAll(db))
      .then(this.wake, () => undefined);
  }

  async close(): Promise<void> {
    this.isClosed = true;
    clearInterval(this.poll);
    await this.looking;
    const drained = Promise.all(this.lanes.values());
    await Promise.race([drained, setTimeout(GRACE_MS, 0, { ref: false })]);
    for (const attempt of this.attempts) attempt.abort();
    await drained;
  }

  private async look(): Promise<void> {
    if (this.isClosed) return;
    // The requests that fail with it report a database that is away. The next poll tries again.
    const due = await this.services.database.read(({ db }) => listDueLanes(db)).catch(() => []);
    for (const lane of due) {
      const key = `${lane.channel} ${lane.target}`;
      if (this.lanes.has(key) || this.lanes.size >= MOST_LANES) continue;
      const drained = this.drain(lane)
        .catch((error: unknown) => this.services.log.warn({ error }, 'Could not work on the queue'))
        .finally(() => this.lanes.delete(key));
      this.lanes.set(key, drained);
    }
  }

  private async drain(lane: Lane): Promise<void> {
    const { database, log } = this.services;
    const channel = CHANNELS[lane.channel];
    const leaseNext = async (db: Sql) => (this.isClosed ? [] : lease(db, lane, channel.batch));

    let [first, ...rest] = await database.write(({ db }) => leaseNext(db));
    while (first) {
      const batch: Batch = [first, ...rest];
      const outcome = await this.keepingLease(batch, this.attempt(channel, batch));
      if (outcome?.state === 'retry' || outcome?.state === 'failed')
        log.warn({ channel: lane.channel, result: outcome.result }, 'Could not deliver');
      if (channel.isMail && outcome) await noteMailOutcome(database, outcome);
      [first, ...rest] = await database.write(async ({ db }) => {
        await (outcome ? settle(db, batch, outcome) : release(db, batch));
        return leaseNext(db);
      });
    }
  }

  /** A renewal that fails lets another process send the batch too, which receivers must allow for anyway. */
  private async keepingLease<Result>(batch: Batch, attempt: Promise<Result>): Promise<Result> {
    let renewing: Promise<unknown> = Promise.resolve();
    const write = () => this.services.database.write(({ db }) => renew(db, batch));
    const timer = setInterval(() => {
      renewing = renewing.then(write).catch(() => undefined);
    }, RENEW_MS);
    try {
      return await attempt;
    } finally {
      clearInterval(timer);
      await renewing;
    }
  }

  /** Returns null if the attempt was cut short because this process is stopping. */
  private async attempt(channel: Channel, batch: Batch): Promise<Outcome | null> {
    const controller = new AbortController();
    const timer = globalThis.setTimeout(() => controller.abort(), ATTEMPT_MS);
    this.attempts.add(controller);
    try {
      return await channel.send(this.services, batch, controller.signal);
    } catch (error) {
      if (!controller.signal.aborted)
        return { state: 'retry', result: messageOf(error).slice(0, 300) };
      return this.isClosed
        ? null
        : { state: 'retry', result: `No answer in ${ATTEMPT_MS / 1_000} seconds` };
    } finally {
      clearTimeout(timer);
      this.attempts.delete(controller);
    }
  }
}
