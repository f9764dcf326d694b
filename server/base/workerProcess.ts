import { spawn } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import os from 'node:os';
import { Readable } from 'node:stream';
import { text } from 'node:stream/consumers';
import { pipeline } from 'node:stream/promises';
import { fileURLToPath } from 'node:url';
import { messageOf } from './errors';

// A worker makes a large file and streams it to the server. It is a process and not a thread, because
// the system stalls all threads of a process while it takes back a gigabyte of their memory.

/** The file has a pipe of its own, so that nothing that the worker prints can end up in it. */
const CONTENT_FD = 3;

/**
 * Runs a script of the server's build, which must call `runAsWorker`. Rejects if that fails before
 * its first byte. The caller must read the stream to its end, or destroy it.
 */
export async function streamFromWorker(script: string, job: unknown): Promise<Readable> {
  const stream = Readable.from(outputOf(script, job), { objectMode: false });
  // A later failure still reaches the stream's reader, but must not crash the process before then.
  stream.on('error', () => undefined);
  await once(stream, 'readable');
  return stream;
}

/** Does the job that `streamFromWorker` gave to this process. */
export async function runAsWorker(work: (job: never) => Promise<Readable>): Promise<void> {
  // Ctrl+C reaches every process. The server waits for this one, which ends if its pipe is closed.
  for (const signal of ['SIGINT', 'SIGTERM']) process.on(signal, () => undefined);
  try {
    const content = await work(JSON.parse(process.argv[2] ?? '') as never);
    await pipeline(content, fs.createWriteStream('', { fd: CONTENT_FD }));
  } catch (error) {
    console.error(messageOf(error));
    process.exitCode = 1;
  }
}

async function* outputOf(script: string, job: unknown): AsyncGenerator<Buffer> {
  const file = fileURLToPath(new URL(script, import.meta.url));
  const worker = spawn(process.execPath, [file, JSON.stringify(job)], {
    stdio: ['ignore', 'ignore', 'pipe', 'pipe'],
    windowsHide: true,
  });
  try {
    await once(worker, 'spawn');
    const ended = Promise.all([once(worker, 'exit'), text(worker.stderr as Readable)]);
    ended.catch(() => undefined);
    yieldToRequests(worker.pid);
    yield* worker.stdio[CONTENT_FD] as AsyncIterable<Buffer>;
    const [[code, signal], complaint] = (await ended) as [[number | null, string | null], string];
    if (code !== 0)
      throw new Error(complaint.trim() || `The worker was ended by ${signal ?? code}.`);
  } finally {
    worker.kill('SIGKILL');
  }
}

function yieldToRequests(pid: number | undefined): void {
  try {
    if (pid) os.setPriority(pid, os.constants.priority.PRIORITY_BELOW_NORMAL);
  } catch {
    // The server's own priority may be lower already, and then the worker keeps that.
  }
}
