import assert from 'node:assert';
import fs from 'node:fs';
import path from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { percentile, printFigures, scratchFolder, serve } from './harness.js';
import { seedWorkspace } from './workspace.js';

const PROJECT_SIZE = 1_000;
const CHECKPOINTS = 2;
const REST_MS = 45_000;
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
  return server.megabytes('VmRSS');
}

async function measure(tasks) {
  const env = { DATA_DIR: scratchFolder() };
  const stat = (name) => fs.statSync(path.join(env.DATA_DIR, name));
  const pids = await seedWorkspace(env, Array(tasks / PROJECT_SIZE).fill(PROJECT_SIZE));
  const snapshotMegabytes = stat('lockstep.sqlite').size / 1e6;

  // The first start takes the daily backup as well.
  let server = await serve(env);
  const { readyMs } = server;
  const backup = path.join(
    env.DATA_DIR,
    `backups/daily-${new Date().toISOString().slice(0, 10)}.zip`,
  );
  const backupWaits = await readWhile(server, pids[1], () => !fs.existsSync(backup));
  const { writes, waits } = await writeThroughCheckpoints(
    server,
    pids,
    titleFor(tasks),
    () => stat('lockstep.journal').size,
  );
  const [peak, atRest] = [server.megabytes('VmHWM'), await megabytesAtRest(server)];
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
    'Peak memory, MB': peak,
    'Longest read during the daily backup at start, ms': percentile(backupWaits, 1),
    [`Longest read through ${CHECKPOINTS} checkpoints, ms`]: percentile(waits, 1),
    'Median read meanwhile, ms': percentile(waits, 0.5),
  };
}

/** Four writers and one reader, until the journal is nearly full again after the last checkpoint. */
async function writeThroughCheckpoints(server, [writtenPid, readPid], descr, journalSize) {
  let [writes, checkpoints, previous, fullest] = [0, 0, 0, Infinity];
  const goesOn = () => {
    const size = journalSize();
    if (size < previous / 2)
      [checkpoints, fullest] = [checkpoints + 1, Math.min(fullest, previous)];
    previous = size;
    assert(writes < MAX_WRITES, 'Too few checkpoints were written');
    return checkpoints < CHECKPOINTS || size < fullest * 0.9;
  };
  const write = async () => {
    for (; goesOn(); writes++)
      await server.call('POST', `/data/v2/projects/${writtenPid}`, { descr });
  };
  await server.call('GET', `/projects/${readPid}`);
  const [waits] = await Promise.all([
    readWhile(server, readPid, goesOn),
    write(),
    write(),
    write(),
    write(),
  ]);
  return { writes, waits };
}

/** How long each read took. */
async function readWhile(server, pid, goesOn) {
  const waits = [];
  do {
    const started = performance.now();
    await server.call('GET', `/data/v2/projects/${pid}?view=bare`);
    waits.push(performance.now() - started);
  } while (goesOn());
  return waits;
}
