import { expect } from 'chai';
import { chromium } from 'playwright-core';
import { ensureChromium } from '../../scripts/setup/chromium.js';
import { onFileEnd, onTestEnd } from './hooks.js';
import { eventually } from './waiting.js';

export const PHONE = { viewport: { width: 390, height: 780 }, hasTouch: true, isMobile: true };

/** Chromium logs each failed request by itself. Tests that cause one say so. */
export const FAILED_REQUEST = /^Failed to load resource/;

/** Emulating one would take a seventh of the tests' time. */
const NO_GRAPHICS_CARD = ['--disable-gpu', '--disable-software-rasterizer'];
/** A test's page is closed before optimized code has paid for its compilation. */
const NO_OPTIMIZING =
  '--js-flags=--no-maglev --no-turbofan --single-threaded --max-lazy --min-semi-space-size=16';
/** Passing messages between processes takes a tenth of a page load. */
const FEWER_PROCESSES = ['--in-process-gpu', '--enable-features=NetworkServiceInProcess2'];

const { args, ...launching } = await ensureChromium();
let browser;

/**
 * A new browser profile. Any console error or warning that `allow` does not match fails the test.
 * Installing the service worker is slow, so a test that needs it says `serviceWorkers: 'allow'`.
 */
export async function newProfile({ allow, ...options } = {}) {
  if (!browser) {
    browser = chromium.launch({
      ...launching,
      args: [...args, ...NO_GRAPHICS_CARD, NO_OPTIMIZING, ...FEWER_PROCESSES],
    });
    onFileEnd(async () => (await browser).close().finally(() => (browser = undefined)));
  }
  const context = await (
    await browser
  ).newContext({ viewport: { width: 1280, height: 800 }, serviceWorkers: 'block', ...options });
  context.setDefaultTimeout(10_000);

  const complaints = [];
  context.on('weberror', (error) => complaints.push(error.error().stack));
  context.on('console', (message) => {
    if (/registration blocked by Playwright/.test(message.text())) return;
    if (['error', 'warning'].includes(message.type())) complaints.push(message.text());
  });
  onTestEnd(async () => {
    await context.close();
    expect(
      complaints.filter((text) => !allow?.test(text)),
      'console',
    ).to.deep.equal([]);
  });

  return {
    context,
    async open(url) {
      const page = await context.newPage();
      await page.goto(url);
      if (options.javaScriptEnabled !== false) await hydrated(page);
      return page;
    },
  };
}

export async function openPage(url, options) {
  return (await newProfile(options)).open(url);
}

export const hydrated = (page) =>
  page.locator('html[data-hydrated]').waitFor({ state: 'attached' });
export const addBox = (page) => page.getByRole('textbox', { name: 'Add task' });
export const taskList = (page) => page.getByRole('list', { name: 'Tasks', exact: true });
export const pane = (page) => page.getByRole('region', { name: 'Task', exact: true });
export const checkbox = (page, name) => taskList(page).getByRole('checkbox', { name, exact: true });
export const link = (page, name) => page.getByRole('link', { name, exact: true });
export const button = (page, name) => page.getByRole('button', { name, exact: true });

/** Chooses from a task's menu. Without JavaScript, its row has a control for it instead. */
export async function actOn(page, title, action) {
  const [menu, plain] = [
    button(page, `Actions for ${title}`),
    page.getByLabel(`${action} ${title}`, { exact: true }),
  ];
  await menu.or(plain).filter({ visible: true }).click();
  if ((await page.locator('html[data-hydrated]').count()) > 0)
    await page.getByRole('menuitem', { name: action }).click();
}

export async function addTask(page, title) {
  await addBox(page).fill(title);
  await addBox(page).press('Enter');
  await checkbox(page, title).waitFor();
}

export function expectTitles(page, titles) {
  return eventually(async () =>
    expect(await taskList(page).locator('a > bdi').allTextContents()).to.deep.equal(titles),
  );
}

export function expectStatus(page, text) {
  return eventually(async () =>
    expect(await page.getByRole('banner').getByRole('status').textContent()).to.equal(text),
  );
}

export function expectFocus(locator) {
  return eventually(async () =>
    expect(
      await locator.evaluate((element) => element === document.activeElement),
      'focus',
    ).to.equal(true),
  );
}

/** Waits until the service worker is in charge, and the device holds this many tasks and commands. */
export function expectStored(page, expected) {
  return eventually(async () => {
    const stored = await page.evaluate(async () => {
      const done = (request) =>
        new Promise((resolve) => (request.onsuccess = () => resolve(request.result)));
      if (!navigator.serviceWorker.controller) return {};
      const db = await done(indexedDB.open('lockstep'));
      const all = (name) => done(db.transaction(name).objectStore(name).getAll());
      const [copies, outbox] = await Promise.all([all('copies'), all('outbox')]);
      db.close();
      return {
        tasks: copies.filter(({ row }) => row && !row.cid).length,
        comments: copies.filter(({ row }) => row?.cid).length,
        commands: outbox.length,
      };
    });
    expect(stored).to.include(expected);
  });
}
