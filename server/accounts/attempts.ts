import { hash } from 'node:crypto';
import type { Request } from 'express';
import { ipKeyGenerator, MemoryStore, type Options } from 'express-rate-limit';
import { Refusal } from '../../client/domain/refusal';
import { isPassword } from './passwords';

const WINDOW_MINUTES = 15;
const TRIES_FOR_ONE_EMAIL = 10;
const TRIES_FOR_ALL = 100;
const RESETS_FROM_ONE_SOURCE = 10;
const RESETS_FOR_ONE_EMAIL = 3;

/**
 * Counts wrong passwords by where they come from. Counting by email alone would let a stranger lock
 * someone out.
 */
export class Attempts {
  private readonly counts = new MemoryStore();

  constructor() {
    this.counts.init({ windowMs: WINDOW_MINUTES * 60_000 } as Options);
  }

  /** Counts the attempt before checking it, so that guesses sent all at once are limited too. */
  async check(
    request: Request,
    email: string,
    password: string,
    stored: string | null | undefined,
  ): Promise<boolean> {
    const source = ipKeyGenerator(request.ip ?? '');
    const pair = `${source} ${hash('sha256', email)}`;
    if (
      (await this.count(source)) > TRIES_FOR_ALL ||
      (await this.count(pair)) > TRIES_FOR_ONE_EMAIL
    )
      throw tooMany(request);
    if (!(await isPassword(password, stored))) return false;
    await Promise.all([this.counts.decrement(source), this.counts.resetKey(pair)]);
    return true;
  }

  /** Counts a request for a reset. One mailbox gets only a few, whoever asks, and the asker is not told. */
  async mayMail(request: Request, email: string): Promise<boolean> {
    if ((await this.count(`reset ${ipKeyGenerator(request.ip ?? '')}`)) > RESETS_FROM_ONE_SOURCE)
      throw tooMany(request);
    return (await this.count(`reset ${hash('sha256', email)}`)) <= RESETS_FOR_ONE_EMAIL;
  }

  close(): void {
    this.counts.shutdown();
  }

  private async count(key: string): Promise<number> {
    return (await this.counts.increment(key)).totalHits;
  }
}

function tooMany(request: Request): Refusal {
  request.res?.set('Retry-After', String(WINDOW_MINUTES * 60));
  return new Refusal(429, `Too many attempts. Try again in ${WINDOW_MINUTES} minutes.`);
}
