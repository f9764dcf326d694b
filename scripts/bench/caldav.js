import assert from 'node:assert';
import { setTimeout } from 'node:timers/promises';
import { onBothEngines, percentile, printFigures, serve } from './harness.js';
import { seedWorkspace } from './workspace.js';

const [FEW, MANY] = [100, 10_000];
const NAMESPACES = 'xmlns="DAV:" xmlns:c="urn:ietf:params:xml:ns:caldav"';
const WITH_DATA = '<prop><getetag/><c:calendar-data/></prop>';

await onBothEngines(async (engine, env) => {
  const [short, long] = await seedWorkspace(env, [FEW, MANY]);
  const server = await serve(env);
  await server.untilIdle();
  const whileReading = (work) =>
    measure(() => server.call('GET', `/data/v2/projects/${short}`), work);

  const whole = await whileReading(() => firstSync(server, long, MANY));
  const portions = await whileReading(() => firstSync(server, long, 100));
  const query = await whileReading(async () => {
    const reply = await report(server, long, 'c:calendar-query', WITH_DATA);
    assert.equal(countTodos(reply), MANY);
  });
  const [few, many] = await syncsAfterOneChange(server, [short, long]);
  printFigures(`CalDAV, ${engine}`, {
    'First sync of 10,000 tasks, in one multiget, ms': whole.ms,
    'The same, 100 at a time, ms': portions.ms,
    'The same, in one query, ms': query.ms,
    'Longest other read meanwhile, ms': Math.max(whole.longest, portions.longest, query.longest),
    'Sync after one change at 100 tasks, median, ms': few,
    'The same at 10,000 tasks, ms': many,
  });
  await server.stop();
});

async function report({ url }, pid, name, content) {
  const body = `<${name} ${NAMESPACES}>${content}</${name}>`;
  const response = await fetch(`${url}/dav/lists/${pid}/`, { method: 'REPORT', body });
  assert.equal(response.status, 207);
  return response.text();
}

/** Asks what has changed since the token, and fetches that in portions, as Thunderbird does. */
async function sync(server, pid, token, portion) {
  const content = `<sync-token>${token}</sync-token><prop><getetag/></prop>`;
  const listed = await report(server, pid, 'sync-collection', content);
  const hrefs = [...listed.matchAll(/<d:href>(.*?)</g)].map(([, href]) => `<href>${href}</href>`);
  let fetched = 0;
  for (let at = 0; at < hrefs.length; at += portion) {
    const wanted = WITH_DATA + hrefs.slice(at, at + portion).join('');
    fetched += countTodos(await report(server, pid, 'c:calendar-multiget', wanted));
  }
  return { fetched, token: /<d:sync-token>(.*?)</.exec(listed)[1] };
}

async function firstSync(server, pid, portion) {
  assert.equal((await sync(server, pid, '', portion)).fetched, MANY);
}

function countTodos(reply) {
  return reply.split('BEGIN:VTODO').length - 1;
}

/** The projects take turns. Returns the median time for each. */
async function syncsAfterOneChange(server, pids) {
  const lists = [];
  for (const pid of pids) {
    const { tid } = JSON.parse(
      await server.call('POST', `/data/v2/projects/${pid}`, { descr: 'New' }),
    );
    lists.push({ pid, tid, times: [], ...(await sync(server, pid, '', MANY)) });
  }
  for (let round = 0; round < 101; round++) {
    for (const list of lists) {
      await server.call('PATCH', `/data/v2/projects/${list.pid}/${list.tid}`, {
        descr: `Edit ${round}`,
      });
      const started = performance.now();
      Object.assign(list, await sync(server, list.pid, list.token, MANY));
      list.times.push(performance.now() - started);
      assert.equal(list.fetched, 1);
    }
  }
  return lists.map(({ times }) => percentile(times, 0.5));
}

/** Times the work, and reads every 10 ms while it runs. */
async function measure(read, work) {
  const started = performance.now();
  let ms;
  const working = work().finally(() => (ms = performance.now() - started));
  let longest = 0;
  while (ms === undefined) {
    const asked = performance.now();
    await read();
    longest = Math.max(longest, performance.now() - asked);
    await setTimeout(10);
  }
  await working;
  return { ms, longest };
}
