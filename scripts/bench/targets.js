import assert from 'node:assert';
import { chromium } from 'playwright-core';
import { ensureChromium } from '../setup/chromium.js';
import { startPostgres } from '../setup/postgres.js';
import { measureClicks, measurePhone } from './feel.js';
import { addAccount, scratchFolder, serve, startServer } from './harness.js';
import { timeAt } from './pages.js';
import { loadsOn, measureRates } from './rates.js';
import { measureStreams } from './streams.js';
import { seedWorkspace, sizeWithOpen } from './workspace.js';

const LARGE = sizeWithOpen(10_000);
/** Twenty projects each. The first is read, the second is long, and the third takes the new tasks. */
const WORKSPACES = {
  full: [100, 10_000, 0, LARGE, ...Array(15).fill(4_700), 4_450],
  tenth: [100, 9_900, ...Array(18).fill(0)],
};

const NICKNAMES = {
  page: 'the page',
  longPage: 'the long project',
  json: 'JSON',
  create: 'a new task',
};

/** The browser goes first, before the others have filled this process and the disk's queue. */
const PARTS = { browser, rates, postgres };
const asked = process.argv.slice(2);
const rows = [];
const baseline = {
  servers: [await startServer(['scripts/bench/emptyRoute.js'], { NODE_ENV: 'production' })],
  path: '/',
  amount: 10_000,
  check: (body) => body === '{}',
};
for (const name of asked.length > 0 ? asked : Object.keys(PARTS)) await PARTS[name]();
await baseline.servers[0].stop();

console.log('\n| Work | Measured | Target | Met |\n| --- | --- | --- | --- |');
for (const row of rows) console.log(`| ${row.join(' | ')} |`);

async function rates() {
  const [full, tenth] = [await open('full'), await open('tenth')];
  const lesser = Object.entries(loadsOn([tenth.server], tenth.pids));
  const loads = loadsOn([full.server], full.pids);
  const rate = await measureRates({
    baseline,
    ...Object.fromEntries(
      lesser.flatMap(([name, load]) => [
        [name, loads[name]],
        [`${name} of a tenth`, load],
      ]),
    ),
  });
  reportRates('', rate, { page: 25, json: 5, create: 6 });
  const times = (ratio) => `${ratio.toFixed(2)}×`;
  report('First page of 10,000 tasks, against 100', rate.page / rate.longPage, 1.5, times);
  for (const [name] of lesser)
    report(
      `At 100,000 tasks, against 10,000: ${NICKNAMES[name]}`,
      rate[`${name} of a tenth`] / rate[name],
      1.3,
      times,
    );
  report(
    'A write reaching 1,000 streams, 99th percentile',
    await measureStreams([full.server], full.pids[2]),
    250,
  );
  await Promise.all([full.server.stop(), tenth.server.stop()]);
}

async function browser() {
  const { server, pids } = await open('full');
  const chrome = await chromium.launch(await ensureChromium());
  const phone = await measurePhone(chrome, server, pids[0]);
  report('Slow phone: tasks visible', phone.visible, 700);
  report('Slow phone: layout shift', phone.shift, 0, (shift) => shift.toFixed(4));
  report('Slow phone: hydrated', phone.hydrated, 2_000);
  const clicks = await measureClicks(chrome, server, [pids[0], pids[3]]);
  report('Click to paint, 4× slowdown, 95th percentile', timeAt(0.95, clicks.ticks), 50);
  report('The same, median', timeAt(0.5, clicks.ticks));
  report('Until the row has left the list, median', timeAt(0.5, clicks.ticks, 'settled'));
  report('Switching to a loaded project, median', clicks.plainSwitch, 100);
  report('The same at 4× slowdown', clicks.slowSwitch);
  await Promise.all([chrome.close(), server.stop()]);
}

async function postgres() {
  const database = await startPostgres({ fsync: true });
  try {
    const env = { DATABASE_URL: database.urlOf('postgres') };
    const { server, pids } = await open('full', env);
    const second = await serve({ DATA_DIR: scratchFolder(), ...env });
    second.headers.Cookie = server.headers.Cookie;
    for (const servers of [[server], [server, second]]) {
      const { longPage, ...loads } = loadsOn(servers, pids);
      const prefix = `PostgreSQL, ${servers.length === 1 ? 'one process' : 'two processes'}: `;
      reportRates(prefix, await measureRates({ baseline, ...loads }, { rounds: 3, share: 0.5 }));
      report(
        `${prefix}1,000 streams, 99th percentile`,
        await measureStreams(servers, pids[2]),
        250,
      );
    }
    await Promise.all([server.stop(), second.stop()]);
  } finally {
    await database.remove();
  }
}

async function open(workspace, settings) {
  console.error(`Seeding the ${workspace} workspace…`);
  const env = { DATA_DIR: scratchFolder(), ...settings };
  const pids = await seedWorkspace(env, WORKSPACES[workspace]);
  addAccount(env);
  const server = await (await serve(env)).signIn();
  const projects = JSON.parse(await server.call('GET', '/data/v2/projects'));
  const tasks = projects.reduce((sum, { pending, done }) => sum + pending + done, 0);
  assert.equal(tasks, workspace === 'full' ? 100_000 : 10_000);
  await server.untilIdle();
  return { server, pids };
}

function reportRates(prefix, rate, targets = {}) {
  const perSecond = (value) => `${Math.round(value).toLocaleString('en')} a second`;
  const works = {
    page: 'Render a 100-task page',
    json: 'Read 100 tasks as JSON',
    create: 'Create a task',
  };
  rows.push([`${prefix}Empty Express route`, perSecond(rate.baseline), '', '']);
  for (const [name, work] of Object.entries(works)) {
    const share = (value) => `1/${Number(value.toFixed(1))}`;
    report(prefix + work, rate.baseline / rate[name], targets[name], share);
    rows.at(-1)[1] += `, ${perSecond(rate[name])}`;
  }
}

/** Less is better. */
function report(work, value, most, format = (ms) => `${Math.round(ms)} ms`) {
  const verdict = most === undefined ? ['', ''] : [format(most), value <= most ? 'yes' : 'no'];
  rows.push([work, format(value), ...verdict]);
}
