import { runAsWorker } from '../../base/workerProcess';
import { nextSnapshot } from './nextSnapshot';

void runAsWorker(nextSnapshot);
