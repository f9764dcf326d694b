import assert from 'node:assert';
import { chromium } from 'playwright-core';
import { ensureChromium } from '../setup/chromium.js';
import { startPostgres } from '../setup/postgres.js';
import { root } from '../setup/run.js';
import { measureClicks, measurePhone, measureStalledVisit } from './feel.js';
import { addAccount, percentile, scratchFolder, serve } from './harness.js';
import { buildOtherCommit, seedWith } from './otherCommit.js';
import { timeAt } from './pages.js';
import { loadsOn, measureRates, medianRatio } from './rates.js';
import { measureStreams } from './streams.js';
import { sizeWithOpen } from './workspace.js';

/** Each rate must be at least this share of the release's. */
const LEAST_RATIO = 0.85;

const LARGE = sizeWithOpen(10_000);
/** Twenty projects each. The first is read, the second is long, and the third takes the new tasks. */
const WORKSPACES = {
  full: [100, 10_000, 0, LARGE, ...Array(15).fill(4_700), 4_450],
  tenth: [100, 9_900, ...Array(18).fill(0)],
};

const times = (ratio) => `${ratio.toFixed(2)}×`;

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
for (const name of asked.length > 0 ? asked : Object.keys(PARTS)) await PARTS[name]();

console.log('\n| Work | Measured | Target | Met |\n| --- | --- | --- | --- |');
for (const row of rows) console.log(`| ${row.join(' | ')} |`);

async function rates() {
  const { commit, folder } = buildOtherCommit();
  const [full, tenth, other] = [
    await open('full'),
    await open('tenth'),
    await open('full', {}, folder),
  ];
  const [own, lesser, others] = [full, tenth, other].map(({ server, pids }) =>
    loadsOn([server], pids),
  );
  const rounds = await measureRates({ own, others, lesser }, { rounds: 31, share: 0.15 });
  reportRates('', rounds, commit);
  report(
    'First page of 10,000 tasks, against 100',
    medianRatio(rounds.own.page, rounds.own.longPage),
    1.5,
    times,
  );
  for (const [name, nickname] of Object.entries(NICKNAMES)) {
    const ratio = medianRatio(rounds.lesser[name], rounds.own[name]);
    report(`At 100,000 tasks, against 10,000: ${nickname}`, ratio, 1.3, times);
  }
  report(
    'A write reaching 1,000 streams, 99th percentile',
    await measureStreams([full.server], full.pids[2]),
    250,
  );
  await Promise.all([full, tenth, other].map(({ server }) => server.stop()));
}

async function browser() {
  const { server, pids } = await open('full');
  const chrome = await chromium.launch(await ensureChromium());
  const phone = await measurePhone(chrome, server, pids[0]);
  report('Slow phone: tasks visible', phone.visible, 650);
  report('Slow phone: layout shift', phone.shift, 0, (shift) => shift.toFixed(4));
  report('Slow phone: hydrated', phone.hydrated, 1_800);
  report(
    'Slow phone, stalled network: tasks visible',
    await measureStalledVisit(chrome, server, pids[0]),
    1_500,
  );
  const clicks = await measureClicks(chrome, server, [pids[0], pids[3]]);
  for (const [name, times] of Object.entries(clicks.gestures)) {
    report(`${name}, to paint, 4× slowdown, 95th percentile`, timeAt(0.95, times), 50);
    report('The same, median', timeAt(0.5, times));
  }
  report(
    'Storing a change on the device: values written',
    clicks.storing.putsPerChange,
    undefined,
    String,
  );
  report('The longest task meanwhile, 4× slowdown', clicks.storing.longestMs, 50);
  report('Switching to a loaded project, median', clicks.plainSwitch, 100);
  report('The same at 4× slowdown', clicks.slowSwitch);
  await Promise.all([chrome.close(), server.stop()]);
}

async function postgres() {
  const { commit, folder } = buildOtherCommit();
  const databases = [await startPostgres({ fsync: true }), await startPostgres({ fsync: true })];
  try {
    const [own, other] = [await openTwo(databases[0], root), await openTwo(databases[1], folder)];
    for (const count of [1, 2]) {
      const loadsOf = ({ servers, pids }) => {
        const { longPage, ...loads } = loadsOn(servers.slice(0, count), pids);
        return loads;
      };
      const prefix = `PostgreSQL, ${count === 1 ? 'one process' : 'two processes'}: `;
      const sides = { own: loadsOf(own), others: loadsOf(other) };
      // The first release shared no commits, so creating must be twice as fast as it was there.
      const targets = commit.startsWith('8b7a99b') ? { create: 2 } : {};
      reportRates(prefix, await measureRates(sides, { rounds: 11, share: 0.15 }), commit, targets);
      const delay = await measureStreams(own.servers.slice(0, count), own.pids[2]);
      report(`${prefix}1,000 streams, 99th percentile`, delay, 250);
    }
    await Promise.all([...own.servers, ...other.servers].map((server) => server.stop()));
  } finally {
    await Promise.all(databases.map((database) => database.remove()));
  }
}

async function openTwo(database, build) {
  const env = { DATABASE_URL: database.urlOf('postgres') };
  const { server, pids } = await open('full', env, build);
  const second = await serve({ DATA_DIR: scratchFolder(), ...env }, [], build);
  second.headers.Cookie = server.headers.Cookie;
  return { servers: [server, second], pids };
}

async function open(workspace, settings, build = root) {
  console.error(`Seeding the ${workspace} workspace…`);
  const env = { DATA_DIR: scratchFolder(), ...settings };
  const pids = seedWith(build, env, WORKSPACES[workspace]);
  addAccount(env, build);
  const server = await (await serve(env, [], build)).signIn();
  const projects = JSON.parse(await server.call('GET', '/data/v2/projects'));
  const tasks = projects.reduce((sum, { pending, done }) => sum + pending + done, 0);
  assert.equal(tasks, workspace === 'full' ? 100_000 : 10_000);
  await server.untilIdle();
  return { server, pids };
}

function reportRates(prefix, { own, others }, commit, targets = {}) {
  const perSecond = (rates) => Math.round(percentile(rates, 0.5)).toLocaleString('en');
  const works = {
    page: 'Render a 100-task page',
    json: 'Read 100 tasks as JSON',
    create: 'Create a task',
  };
  for (const [name, work] of Object.entries(works)) {
    const ratio = medianRatio(own[name], others[name]);
    const measured = `${perSecond(own[name])} a second against ${perSecond(others[name])}, ${times(ratio)}`;
    const target = targets[name] ?? LEAST_RATIO;
    rows.push([prefix + work, measured, `${target}× ${commit}`, ratio >= target ? 'yes' : 'no']);
  }
}

/** Less is better. */
function report(work, value, most, format = (ms) => `${Math.round(ms)} ms`) {
  const verdict = most === undefined ? ['', ''] : [format(most), value <= most ? 'yes' : 'no'];
  rows.push([work, format(value), ...verdict]);
}
