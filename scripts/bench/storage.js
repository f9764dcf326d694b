import assert from 'node:assert';
import fs from 'node:fs';
import path from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { requestBackup } from '../../server/app/control.ts';
import { saveArchive } from '../../server/backups/writeArchive.ts';
import { checkpointBytesFor } from '../../server/db/sqljs/embeddedDatabase.ts';
import { connectToOwner } from '../../server/db/sqljs/folderLock.ts';
import { percentile, printFigures, scratchFolder, serve } from './harness.js';
import { seedWorkspace } from './workspace.js';

const PROJECT_SIZE = 1_000;
const CHECKPOINTS = 2;
const REST_MS = 30_000;
const MAX_WRITES = 200_000;
/** With a long title the journal fills sooner, but with fewer statements to replay. */
const titleFor = (tasks) => 'Written under load. '.repeat(tasks > 100_000 ? 100 : 1);

const sizes = process.argv.length > 2 ? process.argv.slice(2).map(Number) : [100_000, 1_000_000];
printFigures('Embedded store, the demo', await measureDemo());
for (const tasks of sizes)
  printFigures(`Embedded store, ${tasks.toLocaleString('en')} tasks`, await measure(tasks));

async function measureDemo() {
  const server = await serve({ DATA_DIR: scratchFolder() }, ['--demo']);
  await server.call('GET', '/today');
  const figures = { 'Memory at rest, MB': await megabytesAtRest(server) };
  await server.stop();
  return figures;
}

/** V8 gives memory back only once a process has been idle for a while. */
async function megabytesAtRest(server) {
  await setTimeout(REST_MS);
  return server.megabytes();
}

async function measure(tasks) {
  const env = { DATA_DIR: scratchFolder() };
  const stat = (name) => fs.statSync(path.join(env.DATA_DIR, name));
  const pids = await seedWorkspace(env, Array(tasks / PROJECT_SIZE).fill(PROJECT_SIZE));
  const snapshotMegabytes = stat('lockstep.sqlite').size / 1e6;

  let server = await serve(env);
  const { readyMs } = server;
  const peak = watchPeak(server);
  const daily = `backups/daily-${new Date().toISOString().slice(0, 10)}.zip`;
  await readWhile(server, pids[1], () => !fs.existsSync(path.join(env.DATA_DIR, daily)));
  await server.untilIdle();
  const atRest = await megabytesAtRest(server);

  const backupReads = await readThroughBackup(server, env.DATA_DIR, pids[1]);
  const { writes, reads } = await writeThroughCheckpoints(server, pids, titleFor(tasks), stat);
  const [afterWrites, peakMegabytes] = [await megabytesAtRest(server), peak.stop()];
  await server.stop('SIGKILL');

  server = await serve(env);
  assert.equal(
    JSON.parse(await server.call('GET', `/data/v2/projects/${pids[0]}`)).tasks.length,
    PROJECT_SIZE + writes,
  );
  await server.stop();

  return {
    'Snapshot, MB': snapshotMegabytes,
    'Ready after a clean stop, ms': readyMs,
    'Ready after a kill with a full journal, ms': server.readyMs,
    'Memory at rest, MB': atRest,
    'Memory at rest after the writes, MB': afterWrites,
    'Peak memory, with the worker, MB': peakMegabytes,
    'Longest read during a backup, ms': percentile(backupReads, 1),
    [`Longest read during ${CHECKPOINTS} checkpoints, ms`]: percentile(reads.during, 1),
    'Longest read between them, ms': percentile(reads.between, 1),
    'Median read during them, ms': percentile(reads.during, 0.5),
  };
}

function watchPeak(server) {
  let peak = 0;
  const timer = setInterval(() => (peak = Math.max(peak, server.megabytes())), 50);
  return { stop: () => (clearInterval(timer), peak) };
}

async function readThroughBackup(server, dataDir, pid) {
  let isDone = false;
  const saved = connectToOwner(dataDir)
    .then(requestBackup)
    .then((archive) => saveArchive(path.join(scratchFolder(), 'backup.zip'), archive))
    .finally(() => (isDone = true));
  return (await Promise.all([readWhile(server, pid, () => !isDone), saved]))[0];
}

/** Four writers and one reader, until the journal is nearly full again after the last checkpoint. */
async function writeThroughCheckpoints(server, [writtenPid, readPid], descr, stat) {
  // A checkpoint runs from when the journal is this long until it is shortened.
  const full = checkpointBytesFor(stat('lockstep.sqlite').size);
  let [writes, checkpoints, size] = [0, 0, 0];
  const goesOn = () => {
    const previous = size;
    if ((size = stat('lockstep.journal').size) < previous) checkpoints++;
    assert(writes < MAX_WRITES, 'Too few checkpoints were written');
    return checkpoints < CHECKPOINTS || size < full * 0.9;
  };
  const write = async () => {
    for (; goesOn(); writes++)
      await server.call('POST', `/data/v2/projects/${writtenPid}`, { descr });
  };
  const reads = { during: [], between: [] };
  const read = async () => {
    while (goesOn()) {
      const wasFull = size >= full;
      const ms = await timeRead(server, readPid);
      reads[wasFull || size >= full ? 'during' : 'between'].push(ms);
    }
  };
  await Promise.all([read(), write(), write(), write(), write()]);
  return { writes, reads };
}

/** Gives how long each read took. */
async function readWhile(server, pid, goesOn) {
  const times = [];
  do times.push(await timeRead(server, pid));
  while (goesOn());
  return times;
}

async function timeRead(server, pid) {
  const started = performance.now();
  await server.call('GET', `/data/v2/projects/${pid}?view=bare`);
  return performance.now() - started;
}
