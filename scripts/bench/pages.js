import { percentile } from './harness.js';

const ROW_PX = 37;

export const HYDRATED = 'html[data-hydrated]';

/** A signed-in page with an empty cache, whose processor is slowed down by a factor. */
export async function openPage(
  browser,
  { url, headers },
  { slowdown = 1, network, ...options } = {},
) {
  const context = await browser.newContext({
    viewport: { width: 1440, height: 800 },
    baseURL: url,
    ...options,
  });
  const [name, value] = headers.Cookie?.split('=') ?? [];
  if (name) await context.addCookies([{ name, value, url }]);
  const page = await context.newPage();
  const devTools = await context.newCDPSession(page);
  const slowDown = (rate) => devTools.send('Emulation.setCPUThrottlingRate', { rate });
  await slowDown(slowdown);
  if (network) {
    await devTools.send('Network.enable');
    await devTools.send('Network.emulateNetworkConditions', { offline: false, ...network });
  }
  return Object.assign(page, { slowDown });
}

/** A percentile of the times that `untilListChanges` gives. */
export function timeAt(share, times, moment = 'shown') {
  return percentile(
    times.map((time) => time[moment]),
    share,
  );
}

/** Waits until the page has stopped fetching rows. */
export async function untilQuiet(page, timeout = 4_000) {
  while (await page.waitForRequest('**/pull', { timeout }).catch(() => null));
}

export function untilListHolds(page, rows) {
  return page.waitForFunction((height) => document.body.scrollHeight > height, rows * ROW_PX, {
    timeout: 120_000,
    polling: 500,
  });
}

/**
 * From the event until a frame has been drawn that shows a change in the list, and until one in
 * which its rows are others.
 */
export async function untilListChanges(page, type, act) {
  const waited = page.waitForEvent('console', (message) => message.text().startsWith('{"shown"'));
  await page.evaluate(reportNextDrawing, type);
  await act();
  return JSON.parse((await waited).text());
}

/** Runs in the page. It reports by itself, because asking the page would be work for it meanwhile. */
function reportNextDrawing(type) {
  const rows = () =>
    [...document.querySelectorAll('[data-task]')].map(({ dataset }) => dataset.task).join();
  const before = rows();
  const watch = ({ timeStamp }) => {
    const drawn = () =>
      new Promise((resolve) => {
        const note = () => resolve(performance.now() - timeStamp);
        requestAnimationFrame(() => scheduler.postTask(note, { priority: 'user-blocking' }));
      });
    let shown;
    new MutationObserver(async (changes, observer) => {
      if (changes.some(({ attributeName }) => attributeName)) shown ??= drawn();
      if (rows() === before) return;
      observer.disconnect();
      const settled = await drawn();
      console.info(JSON.stringify({ shown: (await shown) ?? settled, settled }));
    }).observe(document.querySelector('main'), {
      childList: true,
      subtree: true,
      attributeFilter: ['aria-checked'],
    });
  };
  addEventListener(type, watch, { once: true, capture: true });
}

/** As a person clicks: the pointer arrives first, and the page has drawn that. */
export async function clickTime(page, selector) {
  await page.locator(selector).first().hover();
  await page.mouse.down();
  await page.evaluate(() => new Promise((resolve) => requestIdleCallback(resolve)));
  return untilListChanges(page, 'click', () => page.mouse.up());
}

/** Completes the first task, again and again, and returns how long each took. */
export async function tickTimes(page, count) {
  const times = [];
  while (times.length < count) {
    times.push(await clickTime(page, '[role=checkbox]'));
    await page.waitForFunction(
      () => document.querySelector('header').textContent.includes('Saved'),
      null,
      { polling: 200 },
    );
  }
  return times;
}

/** The time from the event that `act` causes until a frame is drawn in which `selector` finds something. */
export async function untilShown(page, type, selector, act) {
  await page.evaluate(reportWhenShown, [type, selector]);
  await page.evaluate(
    () => new Promise((resolve) => requestIdleCallback(resolve, { timeout: 200 })),
  );
  const isReport = (message) => message.text().startsWith('{"shown"');
  const [report] = await Promise.all([page.waitForEvent('console', isReport), act()]);
  return JSON.parse(report.text());
}

/** Runs in the page. */
function reportWhenShown([type, selector]) {
  const watch = ({ timeStamp }) => {
    const report = () => console.info(JSON.stringify({ shown: performance.now() - timeStamp }));
    const look = () =>
      document.querySelector(selector)
        ? scheduler.postTask(report, { priority: 'user-blocking' })
        : requestAnimationFrame(look);
    requestAnimationFrame(look);
  };
  addEventListener(type, watch, { once: true, capture: true });
}
