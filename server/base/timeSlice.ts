import { setImmediate } from 'node:timers/promises';

const SLICE_MS = 15;

/** Tells long work when to pause, so that the requests that have arrived meanwhile get their turn. */
export class TimeSlice {
  private start = performance.now();

  restart(): void {
    this.start = performance.now();
  }

  isOver(): boolean {
    return performance.now() - this.start > SLICE_MS;
  }

  async pause(): Promise<void> {
    await setImmediate();
    this.restart();
  }
}
