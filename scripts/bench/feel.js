import assert from 'node:assert';
import { GESTURES } from './gestures.js';
import { percentile } from './harness.js';
import { clickTime, HYDRATED, openPage, timeAt, untilListHolds, untilQuiet } from './pages.js';

const SLOW_PHONE = {
  viewport: { width: 390, height: 844 },
  isMobile: true,
  hasTouch: true,
  slowdown: 4,
  network: { latency: 150, downloadThroughput: 1.6e6 / 8, uploadThroughput: 750e3 / 8 },
};
const VISITS = 5;
const ROUNDS = 40;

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

/** A phone that has stored all it keeps comes back, while the server takes connections and never answers. */
export async function measureStalledVisit(browser, server, pid) {
  const { network, slowdown, ...phone } = SLOW_PHONE;
  const page = await openPage(browser, server, phone);
  await page.addInitScript(recordVisit);
  await page.goto(`/projects/${pid}`);
  await page.waitForFunction(() => navigator.serviceWorker.controller);
  await untilQuiet(page);
  await page.slowDown(slowdown);

  const times = [];
  process.kill(server.pid, 'SIGSTOP');
  try {
    while (times.length < VISITS) {
      await page.goto(`/projects/${pid}`);
      times.push((await page.evaluate(() => window.visit)).visible);
      assert.equal(await page.locator('[data-task]').count(), 100);
    }
  } finally {
    process.kill(server.pid, 'SIGCONT');
  }
  await page.context().close();
  return percentile(times, 0.5);
}

/** With 10,000 open tasks in the list, and as many others loaded as the app keeps. */
export async function measureClicks(browser, server, [small, large]) {
  const page = await openPage(browser, server);
  await page.goto(`/projects/${large}`);
  await page.locator(HYDRATED).waitFor({ state: 'attached' });
  await untilListHolds(page, 10_000);
  await untilQuiet(page);
  const counts = async () =>
    JSON.parse(await server.call('GET', `/data/v2/projects/${large}?view=bare`));
  const before = await counts();

  await page.slowDown(4);
  const gestures = {};
  for (const [name, gesture] of Object.entries(GESTURES)) {
    gestures[name] = [];
    for (let round = 0; round < ROUNDS; round++) gestures[name].push(await gesture(page, round));
  }
  const { pending, done } = await counts();
  assert.deepEqual([pending, done], [before.pending - ROUNDS, before.done + 2 * ROUNDS]);

  await page.locator(`[data-project="${small}"] a`).click();
  const storing = await measureStoring(page, server, large);
  await page.locator(`[data-project="${large}"] a`).click();

  // Without a network, a switch that waited for it would never end.
  await untilQuiet(page);
  await page.route('**/data/**', () => {});
  const switchTime = async () => {
    const times = [];
    for (const pid of Array(6).fill([small, large]).flat())
      times.push(await clickTime(page, `[data-project="${pid}"] a`));
    return timeAt(0.5, times);
  };
  const slowSwitch = await switchTime();
  await page.slowDown(1);
  const plainSwitch = await switchTime();
  await page.context().close();
  return { gestures, storing, plainSwitch, slowSwitch };
}

/** Changes a project that is not on the screen, so that the tab has only to pull the change and store it. */
async function measureStoring(page, server, pid) {
  await untilQuiet(page, 1_500);
  await page.evaluate(recordStoring);
  for (let round = 1; round <= 10; round++) {
    const stored = page.waitForEvent('console', (message) => message.text() === 'stored');
    await server.call('POST', `/data/v2/projects/${pid}`, { descr: `Stored ${round}` });
    await stored;
  }
  const { puts, longestMs } = await page.evaluate(() => window.stopRecording());
  return { putsPerChange: puts / 10, longestMs };
}

/** Runs in the page. A task is at most as long as the gap between two ticks of a fast timer. */
function recordStoring() {
  const figures = { puts: 0, longestMs: 0 };
  const { put } = IDBObjectStore.prototype;
  IDBObjectStore.prototype.put = function (...args) {
    figures.puts++;
    if (this.name === 'replicas')
      this.transaction.addEventListener('complete', () => console.info('stored'));
    return put.apply(this, args);
  };
  let last = performance.now();
  const timer = setInterval(() => {
    figures.longestMs = Math.max(figures.longestMs, -last + (last = performance.now()));
  }, 4);
  window.stopRecording = () => (clearInterval(timer), figures);
}
