import { MAX_WANTS } from '../../domain/lists/lists';
import type { Want } from '../../domain/sync/pull';

/** Runs a store's pulls one at a time, so that replies apply in order. Waiting pulls are merged. */
export class PullQueue {
  private last: Promise<void> = Promise.resolve();
  private waiting: Want[] | null = null;

  /** Resolves after a pull that began later than this call, and that asked for `wants`. */
  add(wants: Want[], run: (wants: Want[]) => Promise<void>): Promise<void> {
    if (this.waiting && this.waiting.length + wants.length <= MAX_WANTS) {
      this.waiting.push(...wants);
      return this.last;
    }

    const own = [...wants];
    const start = () => {
      if (this.waiting === own) this.waiting = null;
      return run(own);
    };
    this.waiting = own;
    return (this.last = this.last.then(start, start));
  }

  addUnmerged(run: () => Promise<void>): Promise<void> {
    this.waiting = null;
    return (this.last = this.last.then(run, run));
  }
}
