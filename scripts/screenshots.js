import path from 'node:path';
import { chromium } from 'playwright-core';
import { scratchFolder, serve } from './bench/harness.js';
import { ensureBuilt } from './setup/build.js';
import { ensureChromium } from './setup/chromium.js';
import { root } from './setup/run.js';

ensureBuilt();
const server = await serve({ DATA_DIR: scratchFolder() }, ['--demo']);
const browser = await chromium.launch(await ensureChromium());
const page = await browser.newPage({ viewport: { width: 1280, height: 680 } });
const follow = (name) => page.getByRole('link', { name }).first().click();

const pathOf = (name) => path.join(root, `docs/images/${name}.png`);

async function save(name, shown = page) {
  await shown.mouse.move(0, 0);
  await shown.screenshot({ path: pathOf(name) });
}

await page.goto(server.url);
await page.locator('html[data-hydrated]').waitFor({ state: 'attached' });
await page.keyboard.press('q');
const quickAdd = page.getByRole('dialog');
await quickAdd.getByRole('textbox').fill('Pay rent tomorrow p1 #Household ');
await quickAdd.locator('mark', { hasText: '#Household' }).waitFor();
await quickAdd.screenshot({ path: pathOf('add') });
await quickAdd.getByRole('textbox').fill('');
await page.keyboard.press('Escape');

await page.getByRole('main').getByText('Yesterday').first().click();
await page.getByRole('option', { name: /^Tomorrow/ }).waitFor();
await save('today');
await page.keyboard.press('Escape');

await follow('Release 2.4');
await follow(/^Finish the billing page$/);
await page.getByRole('region', { name: 'Task' }).waitFor();
await save('list');

await page.getByRole('link', { name: 'Close task' }).click();
await page.setViewportSize({ width: 1280, height: 830 });
await follow('Timeline');
await page.getByRole('list', { name: 'Timeline' }).waitFor();
await save('timeline');

await follow('Upcoming');
await follow(/^Week$/);
await page.getByRole('navigation', { name: 'Days' }).waitFor();
await save('week');

await page.setViewportSize({ width: 1280, height: 680 });
await follow('Release 2.4');
await follow('Board');
await follow(/^Finish the billing page$/);
await page.getByRole('region', { name: 'Build' }).waitFor();
await page.emulateMedia({ colorScheme: 'dark' });
await save('board');

const phone = await browser.newPage({
  viewport: { width: 390, height: 780 },
  deviceScaleFactor: 2,
  isMobile: true,
  hasTouch: true,
});
await phone.goto(`${server.url}/today`);
await phone.locator('html[data-hydrated]').waitFor({ state: 'attached' });
await save('phone', phone);

await browser.close();
await server.stop();
