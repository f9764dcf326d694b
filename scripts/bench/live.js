import { chromium } from 'playwright-core';
import { ensureChromium } from '../setup/chromium.js';
import { onBothEngines, percentile, printFigures, serve } from './harness.js';

const WRITES = 100;

const browser = await chromium.launch(await ensureChromium());
await onBothEngines(async (engine, env) => {
  const writer = await serve(env);
  const follower = env.DATABASE_URL ? await serve(env) : writer;
  printFigures(`Live updates, ${engine}`, await measure(writer, follower));
  for (const server of new Set([writer, follower])) await server.stop();
});
await browser.close();

/** From sending a REST write to one server until its task is in a page that follows the other. */
async function measure(writer, follower) {
  await writer.call('POST', '/data/v2/projects', { pid: '1', name: 'Live' });
  const page = await browser.newPage();
  const streaming = page.waitForResponse('**/events');
  await page.goto(`${follower.url}/projects/1`);
  await streaming;

  const waits = [];
  for (let count = 0; count < WRITES; count++) {
    await page.evaluate((tid) => {
      window.shownAt = new Promise((resolve, reject) => {
        setTimeout(() => reject(new Error(`Task ${tid} did not appear.`)), 10_000);
        new MutationObserver((_, observer) => {
          if (!document.querySelector(`[data-task="${tid}"]`)) return;
          resolve(Date.now());
          observer.disconnect();
        }).observe(document.body, { childList: true, subtree: true });
      });
    }, `${count}t`);
    const sentAt = Date.now();
    await writer.call('POST', '/data/v2/projects/1', { tid: `${count}t`, descr: `Task ${count}` });
    waits.push((await page.evaluate(() => window.shownAt)) - sentAt);
  }
  await page.close();
  return {
    'Write to page, median, ms': percentile(waits, 0.5),
    'Write to page, 95th percentile, ms': percentile(waits, 0.95),
  };
}
