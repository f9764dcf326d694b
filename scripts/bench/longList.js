import assert from 'node:assert';
import { chromium } from 'playwright-core';
import { ensureChromium } from '../setup/chromium.js';
import { percentile, printFigures, scratchFolder, serve } from './harness.js';
import {
  HYDRATED,
  openPage,
  tickTimes,
  timeAt,
  untilListChanges,
  untilListHolds,
} from './pages.js';
import { seedWorkspace, sizeWithOpen } from './workspace.js';

const env = { DATA_DIR: scratchFolder() };
const [pid] = await seedWorkspace(env, [sizeWithOpen(10_000)]);
const server = await serve(env);
await server.call('GET', `/projects/${pid}`);
const browser = await chromium.launch(await ensureChromium());
const page = await openPage(browser, server);

await page.goto(`${server.url}/projects/${pid}`);
await page.locator(HYDRATED).waitFor({ state: 'attached' });
const hydratedAt = await page.evaluate(() => performance.now());
await untilListHolds(page, 10_000);

const { frames, nodes } = await page.evaluate(async () => {
  const frames = [];
  let [previous, nodes] = [await new Promise(requestAnimationFrame), 0];
  while (frames.length < 300) {
    scrollBy(0, 120);
    const time = await new Promise(requestAnimationFrame);
    frames.push(time - previous);
    [previous, nodes] = [time, Math.max(nodes, document.querySelectorAll('*').length)];
  }
  scrollTo(0, 0);
  return { frames, nodes };
});

const filters = [];
for (const words of Array(10).fill(['rev', 'budget 7']).flat()) {
  await page.getByRole('button', { name: 'Filter', exact: true }).click();
  await page.getByRole('combobox').fill(words);
  const byWords = page.getByRole('option', { name: 'With the words' });
  filters.push(await untilListChanges(page, 'click', () => byWords.click()));
}
await page.getByRole('link', { name: 'Remove filter' }).click();
await untilListHolds(page, 10_000);

const ticks = await tickTimes(page, 40);
assert.equal(
  JSON.parse(await server.call('GET', `/data/v2/projects/${pid}?view=bare`)).pending,
  10_000 - ticks.length,
);

printFigures('A project of 10,000 open tasks, in Chromium', {
  'Opened and hydrated, ms': hydratedAt,
  'Frame while scrolling, median, ms': percentile(frames, 0.5),
  'Frame while scrolling, 95th percentile, ms': percentile(frames, 0.95),
  'Most elements in the page': nodes,
  'Filter by words to paint, median, ms': timeAt(0.5, filters),
  'Tick to paint, median, ms': timeAt(0.5, ticks),
});
await browser.close();
await server.stop();
