import { parentPort, workerData } from 'node:worker_threads';
import { prepare, type Job } from './prepare';

void prepare(workerData as Job).then((prepared) => parentPort?.postMessage(prepared));
