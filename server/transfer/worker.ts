import { parentPort, workerData } from 'node:worker_threads';
import { adoptNewestZoneRules } from '../base/zoneRules';
import { prepare, type Job } from './prepare';

adoptNewestZoneRules();
void prepare(workerData as Job).then((prepared) => parentPort?.postMessage(prepared));
