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

const PIECE_CHARACTERS = 64 * 1024;

/** Joins texts into pieces for sending, and pauses whenever making them has taken a while. */
export async function* inPieces(texts: Iterable<string>): AsyncGenerator<string> {
  const slice = new TimeSlice();
  let piece = '';
  for (const text of texts) {
    piece += text;
    if (piece.length < PIECE_CHARACTERS && !slice.isOver()) continue;
    yield piece;
    piece = '';
    await slice.pause();
  }
  yield piece;
}
