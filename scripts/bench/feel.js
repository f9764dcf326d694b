import assert from 'node:assert';
import { percentile } from './harness.js';
import { clickTime, HYDRATED, openPage, tickTimes, timeAt, untilListHolds } from './pages.js';

const SLOW_PHONE = {
  viewport: { width: 390, height: 844 },
  isMobile: true,
  hasTouch: true,
  slowdown: 4,
  network: { latency: 150, downloadThroughput: 1.6e6 / 8, uploadThroughput: 750e3 / 8 },
};
const VISITS = 5;

/** The medians of first visits, and the worst layout shift. */
export async function measurePhone(browser, server, pid) {
  const visits = [];
  while (visits.length < VISITS) {
    const page = await openPage(browser, server, SLOW_PHONE);
    await page.addInitScript(recordVisit);
    await page.goto(`/projects/${pid}`);
    visits.push(await page.evaluate(() => window.visit));
    assert.equal(await page.locator('[data-task]').count(), 100);
    await page.context().close();
  }
  const all = (name) => visits.map((visit) => visit[name]);
  return {
    visible: percentile(all('visible'), 0.5),
    hydrated: percentile(all('hydrated'), 0.5),
    shift: Math.max(...all('shift')),
  };
}

/** Runs in the page, before its own scripts. */
function recordVisit() {
  const visit = { shift: 0 };
  const observe = (type, note) =>
    new PerformanceObserver((list) => list.getEntries().forEach(note)).observe({
      type,
      buffered: true,
    });
  observe('layout-shift', ({ value }) => (visit.shift += value));
  observe('element', ({ renderTime }) => (visit.visible ??= renderTime));

  window.visit = new Promise((resolve) => {
    new MutationObserver((_, observer) => {
      document.querySelector('[data-task] bdi')?.setAttribute('elementtiming', 'task');
      if (!document.documentElement?.dataset.hydrated) return;
      visit.hydrated = performance.now();
      observer.disconnect();
      // Shifts count until the app has come to rest.
      setTimeout(() => resolve(visit), 1_500);
    }).observe(document, { childList: true, subtree: true, attributeFilter: ['data-hydrated'] });
  });
}

/** With 10,000 open tasks in the list, and as many others loaded as the app keeps. */
export async function measureClicks(browser, server, [small, large]) {
  const page = await openPage(browser, server);
  await page.goto(`/projects/${large}`);
  await page.locator(HYDRATED).waitFor({ state: 'attached' });
  await untilListHolds(page, 10_000);
  await untilQuiet(page);

  const pending = async () =>
    JSON.parse(await server.call('GET', `/data/v2/projects/${large}?view=bare`)).pending;
  const before = await pending();
  await page.slowDown(4);
  const ticks = await tickTimes(page, 100);
  assert.equal(await pending(), before - ticks.length);

  // Without a network, a switch that waited for it would never end.
  await untilQuiet(page);
  await page.route('**/data/**', () => {});
  const switchTime = async () => {
    const times = [];
    for (const pid of Array(10).fill([small, large]).flat())
      times.push(await clickTime(page, `[data-project="${pid}"] a`));
    return timeAt(0.5, times);
  };
  const slowSwitch = await switchTime();
  await page.slowDown(1);
  const plainSwitch = await switchTime();
  await page.context().close();
  return { ticks, plainSwitch, slowSwitch };
}

async function untilQuiet(page) {
  while (await page.waitForRequest('**/pull', { timeout: 4_000 }).catch(() => null));
}
