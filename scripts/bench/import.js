import assert from 'node:assert';
import { setTimeout } from 'node:timers/promises';
import { onBothEngines, percentile, printFigures, serve } from './harness.js';

await onBothEngines(async (engine, env) => {
  const server = await serve(env);
  await server.call('POST', '/data/v2/projects', { pid: '1', name: 'Another' });
  await server.call('POST', '/data/v2/projects/1', { descr: 'A task' });
  await server.call('GET', '/projects/1');
  const small = await measure(server, 10_000);
  const large = await measure(server, 100_000);
  printFigures(`Importing a CSV, ${engine}`, {
    '10,000 tasks, ms': small.ms,
    '100,000 tasks, ms': large.ms,
    'The second against the first, times': large.ms / small.ms,
    'Another page meanwhile, median, ms': percentile(large.waits, 0.5),
    'Another page meanwhile, longest, ms': percentile(large.waits, 1),
  });
  await server.stop();
});

/** A page is asked for every 100 ms while the import runs. */
async function measure({ url, call }, tasks) {
  const rows = Array.from({ length: tasks }, (_, index) => {
    const due = index % 5 === 0 ? `${13 + (index % 15)}/${1 + (index % 12)}/2030` : '';
    const rest = index % 10 === 0 ? '"Ask, then order",high,errand' : ',,';
    return `Task ${index} about the budget,Project ${index % 10},${index % 3 ? 'no' : 'yes'},${due},${rest}`;
  });
  const body = ['Title,Project,Done,Due,Notes,Priority,Labels', ...rows].join('\r\n');

  const started = performance.now();
  let ms;
  const importing = fetch(`${url}/data/v2/imports`, { method: 'POST', body }).finally(
    () => (ms = performance.now() - started),
  );
  const waits = [];
  while (ms === undefined) {
    const asked = performance.now();
    assert.match(await call('GET', '/projects/1'), /A task/);
    waits.push(performance.now() - asked);
    await setTimeout(100);
  }
  const { counts, projects, warnings } = await (await importing).json();
  assert.deepEqual([counts.tasks, warnings], [tasks, []]);
  const { pending, done } = JSON.parse(
    await call('GET', `/data/v2/projects/${projects[0].pid}?view=bare`),
  );
  assert.equal(pending + done, tasks / 10);
  return { ms, waits };
}
