import assert from 'node:assert';
import { chromium } from 'playwright-core';
import { ensureChromium } from '../setup/chromium.js';
import { percentile, printFigures, scratchFolder, serve } from './harness.js';
import { seedWorkspace } from './workspace.js';

/** A third of the seeded tasks are completed, which leaves 10,000 open. */
const TASKS = 15_000;
const ROW_PX = 37;

const env = { DATA_DIR: scratchFolder() };
const [pid] = await seedWorkspace(env, [TASKS]);
const server = await serve(env);
await server.call('GET', `/projects/${pid}`);
const browser = await chromium.launch(await ensureChromium());
const page = await browser.newPage({ viewport: { width: 1440, height: 800 } });

await page.goto(`${server.url}/projects/${pid}`);
await page.locator('html[data-hydrated]').waitFor({ state: 'attached' });
const hydratedAt = await page.evaluate(() => performance.now());
await page.waitForFunction((height) => document.body.scrollHeight > height, 10_000 * ROW_PX);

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
await page.getByRole('button', { name: 'Filter' }).click();
for (const words of Array(10).fill(['rev', 'budget 7', '']).flat()) {
  filters.push(await untilListChanges('input', () => page.getByLabel('Words').fill(words)));
}
await page.keyboard.press('Escape');

const ticks = [];
while (ticks.length < 40) {
  ticks.push(
    await untilListChanges('click', () => page.locator('[role=checkbox]').first().click()),
  );
  await page.getByText('Saved', { exact: true }).waitFor();
}
assert.equal(
  JSON.parse(await server.call('GET', `/data/v2/projects/${pid}?view=bare`)).pending,
  10_000 - ticks.length,
);

printFigures('A project of 10,000 open tasks, in Chromium', {
  'Opened and hydrated, ms': hydratedAt,
  'Frame while scrolling, median, ms': percentile(frames, 0.5),
  'Frame while scrolling, 95th percentile, ms': percentile(frames, 0.95),
  'Most elements in the page': nodes,
  'Filter by words to paint, median, ms': percentile(filters, 0.5),
  'Tick to paint, median, ms': percentile(ticks, 0.5),
  'Tick to paint, 95th percentile, ms': percentile(ticks, 0.95),
});
await browser.close();
await server.stop();

/** From the event until the frame that shows its effect on the list has been drawn. */
async function untilListChanges(type, act) {
  await page.evaluate((type) => {
    window.waited = new Promise((resolve) => {
      const watch = ({ timeStamp }) =>
        new MutationObserver((_, observer) => {
          observer.disconnect();
          requestAnimationFrame(() => setTimeout(() => resolve(performance.now() - timeStamp)));
        }).observe(document.querySelector('[aria-label=Tasks]'), { childList: true });
      addEventListener(type, watch, { once: true, capture: true });
    });
  }, type);
  await act();
  return page.evaluate(() => window.waited);
}
