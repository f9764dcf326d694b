import { once } from 'node:events';
import { Worker } from 'node:worker_threads';
import { codeOf } from '../base/errors';
import type { Job, Prepared } from './prepare';
import { importRefusal } from './refusals';

const MOST_SECONDS = 120;
const MOST_MEGABYTES = 2_048;

let queue: Promise<unknown> = Promise.resolve();

/**
 * Reads one file at a time in a worker thread, so that no file can stall the server or exhaust its
 * memory.
 */
export function prepareInWorker(job: Job): Promise<Prepared> {
  const result = queue.then(() => run(job));
  queue = result.then(ignore, ignore);
  return result;
}

async function run(job: Job): Promise<Prepared> {
  const worker = new Worker(new URL('./importWorker.js', import.meta.url), {
    workerData: job,
    execArgv: [],
    resourceLimits: { maxOldGenerationSizeMb: MOST_MEGABYTES },
  });
  try {
    const [prepared] = (await once(worker, 'message', {
      signal: AbortSignal.timeout(MOST_SECONDS * 1000),
    })) as [Prepared];
    return prepared;
  } catch (error) {
    if (!['ABORT_ERR', 'ERR_WORKER_OUT_OF_MEMORY'].includes(codeOf(error))) throw error;
    throw importRefusal(413, 'import.tooSlow', {
      seconds: MOST_SECONDS,
      megabytes: MOST_MEGABYTES,
    });
  } finally {
    void worker.on('error', ignore).terminate();
  }
}

function ignore(): void {
  // The caller of each job hears of its failure.
}
