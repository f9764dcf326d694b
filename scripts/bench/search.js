import assert from 'node:assert';
import { onBothEngines, percentile, printFigures, serve } from './harness.js';
import { seedWorkspace } from './workspace.js';

const ROUNDS = 40;
/** Each with how many of the first 100 places it fills. */
const QUERIES = {
  item: 100,
  'rev inv': 100,
  ubung: 100,
  会議: 100,
  'quote holds': 100,
  '777 call': 100,
  nowhere: 0,
};

await onBothEngines(async (engine, env) => {
  await seedWorkspace(env, Array(100).fill(1_000));
  const server = await serve(env);
  const search = async (q) => {
    const started = performance.now();
    const reply = await server.call('GET', `/data/v2/tasks?${new URLSearchParams({ q })}`);
    const waited = performance.now() - started;
    assert.equal(JSON.parse(reply).items.length, QUERIES[q], q);
    return waited;
  };

  const first = await search('item');
  const waits = Object.fromEntries(Object.keys(QUERIES).map((q) => [q, []]));
  for (let round = 0; round < ROUNDS; round++) {
    for (const q of Object.keys(QUERIES)) waits[q].push(await search(q));
  }
  printFigures(`Search over 100,000 tasks, ${engine}`, {
    'First search, sent as the server starts, ms': first,
    'Median, ms': percentile(Object.values(waits).flat(), 0.5),
    '95th percentile, ms': percentile(Object.values(waits).flat(), 0.95),
    'Median for a word in every task, ms': percentile(waits.item, 0.5),
  });
  await server.stop();
});
