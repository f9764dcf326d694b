import { MAX_ROW_REQUESTS } from '../../domain/lists/lists';
import type { RowRequest } from '../../domain/sync/pull';

/** Runs a store's pulls one at a time, so that replies apply in order. Waiting pulls are merged. */
export class PullQueue {
  private last: Promise<void> = Promise.resolve();
  private waiting: RowRequest[] | null = null;

  /** Resolves after a pull that began later than this call, and that asked for `requests`. */
  add(requests: RowRequest[], run: (requests: RowRequest[]) => Promise<void>): Promise<void> {
    if (this.waiting && this.waiting.length + requests.length <= MAX_ROW_REQUESTS) {
      this.waiting.push(...requests);
      return this.last;
    }

    const own = [...requests];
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
