import assert from 'node:assert';
import pg from 'pg';
import { chromium } from 'playwright-core';
import { ensureChromium } from '../setup/chromium.js';
import { onBothEngines, percentile, printFigures, serve } from './harness.js';

const ENTRIES = 2_000;
const BRACKETS = '['.repeat(50_000) + ']'.repeat(50_000);

const browser = await chromium.launch(await ensureChromium());
await onBothEngines(async (engine, env) => {
  const { url, call, stop } = await serve(env);
  await call('POST', '/data/v2/projects', { pid: '1', name: 'History' });
  for (const tid of ['1', '2', '3'])
    await call('POST', '/data/v2/projects/1', { tid, descr: 'New' });
  for (let done = 0; done < ENTRIES; done += 500) {
    const commands = Array.from({ length: 500 }, (_, index) => ({
      id: `${done + index}`,
      type: 'task/edit',
      args: { tid: '2', descr: `Edit ${done + index}` },
    }));
    await call('POST', '/data/v2/commands', { commands });
  }
  await call('POST', '/data/v2/projects/1/3/comments', { body: BRACKETS });

  if (env.DATABASE_URL) await analyze(env.DATABASE_URL);

  const waits = { 1: [], 2: [] };
  for (let round = 0; round < 400; round++) {
    const [tid, started] = [1 + (round % 2), performance.now()];
    assert.match(await call('GET', `/projects/1/${tid}`), tid === 1 ? /added this/ : /renamed/);
    waits[tid].push(performance.now() - started);
  }
  const page = await browser.newPage();
  await page.goto(`${url}/projects/1/3`);
  await page.locator('html[data-hydrated]').waitFor({ state: 'attached' });

  printFigures(`The page of a task, ${engine}`, {
    'New, median, ms': percentile(waits[1], 0.5),
    'With 2,000 history entries, median, ms': percentile(waits[2], 0.5),
    'With 100,000 nested brackets, until hydrated, ms': await page.evaluate(() =>
      performance.now(),
    ),
  });
  await page.close();
  await stop();
});
await browser.close();

/** As PostgreSQL does by itself within a minute. Until then it sorts all of a task's entries. */
async function analyze(url) {
  const client = new pg.Client(url);
  await client.connect();
  await client.query('analyze');
  await client.end();
}
