import { once } from 'node:events';
import { setTimeout } from 'node:timers/promises';
import { isMainThread, parentPort, Worker, workerData } from 'node:worker_threads';

const REST_MS = 5;

/** Reads an address again and again, in a thread of its own, so that only the server can hold it up. */
export async function startOtherReader(url, headers) {
  const worker = new Worker(new URL(import.meta.url), {
    workerData: { url, headers },
    execArgv: [],
  });
  const takeLongest = async () => (worker.postMessage(null), (await once(worker, 'message'))[0]);
  await takeLongest();
  return { takeLongest, stop: () => worker.terminate() };
}

if (!isMainThread) {
  const { url, headers } = workerData;
  let [longest, isAsked] = [0, false];
  parentPort.on('message', () => (isAsked = true));
  for (;;) {
    const started = performance.now();
    const response = await fetch(url, { headers });
    await response.text();
    if (!response.ok) throw new Error(`The other user's read answered ${response.status}.`);
    longest = Math.max(longest, performance.now() - started);
    if (isAsked) {
      parentPort.postMessage(longest);
      [longest, isAsked] = [0, false];
    }
    await setTimeout(REST_MS);
  }
}
