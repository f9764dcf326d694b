import fs from 'node:fs';
import path from 'node:path';
import { chromium } from 'playwright-core';
import { ensureChromium } from '../setup/chromium.js';
import { GROWTH_CASES, growthApi } from './growthCases.js';
import { addAccount, scratchFolder, serve } from './harness.js';
import { LOAD_CASES } from './loadCases.js';
import { startOtherReader, startOtherWriter } from './otherReader.js';
import { HYDRATED, openPage, untilListChanges, untilQuiet } from './pages.js';
import { REVERT_CASES } from './revertCases.js';

const OTHER = 'other@example.com';
const CASES = { ...GROWTH_CASES, ...LOAD_CASES, ...REVERT_CASES };

const options = process.argv.slice(2);
const scale = Number(options.find(Number) ?? 1);
const words = options.filter((option) => !Number(option));
const asked = words.length > 0 ? words.flatMap(findCases) : Object.keys(CASES);

const accounts = { DATA_DIR: scratchFolder() };
addAccount(accounts);
addAccount(accounts, undefined, OTHER);
const needsBrowser = asked.some((name) => CASES[name].pages);
const browser = needsBrowser ? await chromium.launch(await ensureChromium()) : undefined;

console.log('\n| Case | Figure | At a tenth | At full size | Growth | Longest other request |');
console.log('| --- | --- | --- | --- | --- | --- |');
for (const name of asked) {
  const size = CASES[name].size * scale;
  const small = await measure(CASES[name], size / 10);
  const full = await measure(CASES[name], size);
  for (const [figure, { value, stall }] of Object.entries(full)) {
    const before = small[figure].value;
    const cells = [before, value].map((each) => each.toFixed(each < 10 ? 1 : 0));
    // The store grows by whole pages, so the ratio of two very small sizes would mean nothing.
    const ends = [
      before < 0.05 ? '' : `${(value / before).toFixed(1)}×`,
      stall ? `${stall.toFixed(0)} ms` : '',
    ];
    console.log(`| ${[`${size} ${name}`, figure, ...cells, ...ends].join(' | ')} |`);
  }
}
await browser?.close();

/** A case is asked for by the first word of its name, and `load` stands for all of `LOAD_CASES`. */
function findCases(word) {
  if (word === 'load') return Object.keys(LOAD_CASES);
  const firstWordOf = (name) => name.split(' ')[0];
  const found = Object.keys(CASES).filter((name) => firstWordOf(name) === word);
  if (found.length > 0) return found;
  console.error(`Choose load, or any of: ${Object.keys(CASES).map(firstWordOf).join(', ')}`);
  return process.exit(1);
}

async function measure({ fill, pages, ticks, actions = {}, otherWrites }, size) {
  const env = { DATA_DIR: scratchFolder() };
  fs.cpSync(accounts.DATA_DIR, env.DATA_DIR, { recursive: true });
  const server = await serve(env);
  const other = { ...(await server.signIn(OTHER)).headers };
  await server.call('POST', '/data/v2/projects', { pid: '9', name: 'Other' });
  await server.call('POST', '/data/v2/projects/9', { tid: '9other', descr: 'Read me' });
  const api = growthApi(await server.signIn());
  await api.run([['project/create', { pid: '1', name: 'Growing' }]]);
  let reader = await startOtherReader(`${server.url}/data/v2/projects/9`, other);

  const figures = {};
  async function time(name, work) {
    await reader.takeLongest();
    const started = performance.now();
    const value = (await work()) ?? performance.now() - started;
    figures[name] = { value, stall: await reader.takeLongest() };
  }
  await time('Making them, ms', () => fill(api, size));

  if (pages) {
    const page = await openPage(browser, server);
    await page.addInitScript(() => performance.setResourceTimingBufferSize(100_000));
    const visits = [];
    await time('Largest page or reply, kB', async () => {
      for (const each of pages) visits.push(await visit(page, each));
      return Math.max(...visits.map(({ largest }) => largest)) / 1e3;
    });
    figures['A first visit, until its last reply, ms'] = { value: visits[0].lastReplyAt };
    if (ticks) await time('Ticking the parent, to paint, ms', () => tickTime(page, ticks));
    await page.context().close();
  }

  if (otherWrites) {
    await reader.stop();
    reader = await startOtherWriter(`${server.url}/data/v2/projects/9/9other`, other);
  }
  for (const [name, act] of Object.entries(actions))
    await time(`${name}, ms`, async () => void (await act(api, size)));

  await reader.stop();
  figures['Memory of the server, MB'] = { value: server.megabytes({ withChildren: false }) };
  await server.stop();
  const bytesIn = ({ DATA_DIR }) => fs.statSync(path.join(DATA_DIR, 'lockstep.sqlite')).size;
  figures['Stored, MB'] = { value: (bytesIn(env) - bytesIn(accounts)) / 1e6 };
  return figures;
}

/** Counts the page, and all that the app then fetches for use offline. Sizes are before compression. */
async function visit(page, address) {
  const { length } = await (await page.goto(address)).body();
  await page.locator(HYDRATED).waitFor({ state: 'attached' });
  await untilQuiet(page, 1_500);
  const replies = await page.evaluate(() =>
    performance
      .getEntriesByType('resource')
      .filter(({ name }) => name.includes('/data/'))
      .map((entry) => entry.toJSON()),
  );
  return {
    largest: Math.max(length, ...replies.map(({ decodedBodySize }) => decodedBodySize)),
    lastReplyAt: Math.max(...replies.map(({ responseEnd }) => responseEnd)),
  };
}

async function tickTime(page, title) {
  const checkbox = page.getByRole('checkbox', { name: title, exact: true }).first();
  const { shown } = await untilListChanges(page, 'click', () => checkbox.click());
  await page.getByRole('status').getByText('Saved').waitFor({ timeout: 120_000 });
  return shown;
}
