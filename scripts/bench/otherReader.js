import { once } from 'node:events';
import { setTimeout } from 'node:timers/promises';
import { isMainThread, parentPort, Worker, workerData } from 'node:worker_threads';

const REST_MS = 5;

/** Reads an address again and again, in a thread of its own, so that only the server can hold it up. */
export function startOtherReader(url, headers) {
  return startRequests({ url, method: 'GET', headers });
}

/** Renames a task in the same way. A write also waits for other writes, which a read does not. */
export function startOtherWriter(url, headers) {
  return startRequests({ url, method: 'PATCH', headers });
}

async function startRequests(workerData) {
  const worker = new Worker(new URL(import.meta.url), { workerData, execArgv: [] });
  const takeLongest = async () => (worker.postMessage(null), (await once(worker, 'message'))[0]);
  await takeLongest();
  return { takeLongest, stop: () => worker.terminate() };
}

if (!isMainThread) {
  const { url, method, headers } = workerData;
  let [longest, isAsked] = [0, false];
  parentPort.on('message', () => (isAsked = true));
  for (;;) {
    const started = performance.now();
    const body = method === 'GET' ? undefined : JSON.stringify({ descr: `Written at ${started}` });
    const response = await fetch(url, { method, headers, body });
    await response.text();
    if (!response.ok) throw new Error(`The other user's request answered ${response.status}.`);
    longest = Math.max(longest, performance.now() - started);
    if (isAsked) {
      parentPort.postMessage(longest);
      [longest, isAsked] = [0, false];
    }
    await setTimeout(REST_MS);
  }
}
