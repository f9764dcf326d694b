import { on, once } from 'node:events';
import { Readable } from 'node:stream';
import { parentPort, Worker } from 'node:worker_threads';

// A worker thread makes a large file, and hands it over a piece at a time. All its memory is freed
// when it ends, and the thread that answers requests never holds more than a few pieces.

const PIECE_BYTES = 1024 * 1024;

/**
 * Runs a script of the server's build in a thread of its own, with `job` as its `workerData`.
 * Rejects if that fails before its first piece. The caller must read the stream to its end, or
 * destroy it.
 */
export async function streamFromWorker(script: string, job: unknown): Promise<Readable> {
  const stream = Readable.from(piecesFrom(script, job), { objectMode: false });
  // A later failure still reaches the stream's reader, but must not crash the process before then.
  stream.on('error', () => undefined);
  await once(stream, 'readable');
  return stream;
}

/** Sends content from the worker thread, each piece only once the one before has been taken. */
export async function streamToParent(
  content: Iterable<Uint8Array> | AsyncIterable<Uint8Array>,
): Promise<void> {
  if (!parentPort) throw new Error('This runs only in a worker thread.');
  for await (const part of content) {
    for (let start = 0; start < part.length; start += PIECE_BYTES) {
      const piece = new Uint8Array(part.subarray(start, start + PIECE_BYTES));
      parentPort.postMessage(piece, [piece.buffer]);
      await once(parentPort, 'message');
    }
  }
  parentPort.postMessage(null);
}

async function* piecesFrom(script: string, job: unknown): AsyncGenerator<Uint8Array> {
  const worker = new Worker(new URL(script, import.meta.url), { workerData: job, execArgv: [] });
  try {
    const messages = on(worker, 'message', { close: ['exit'] });
    for await (const [piece] of messages as AsyncIterable<[Uint8Array | null]>) {
      if (!piece) return;
      worker.postMessage('taken');
      yield piece;
    }
    throw new Error('A worker thread ended before its work was done.');
  } finally {
    await worker.terminate();
  }
}
