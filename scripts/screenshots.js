import path from 'node:path';
import { chromium } from 'playwright-core';
import { scratchFolder, serve } from './bench/harness.js';
import { ensureBuilt } from './setup/build.js';
import { ensureChromium } from './setup/chromium.js';
import { root } from './setup/run.js';

ensureBuilt();
const server = await serve({ DATA_DIR: scratchFolder() }, ['--demo']);
const browser = await chromium.launch(await ensureChromium());
const page = await browser.newPage({ viewport: { width: 1280, height: 600 } });
const follow = (name) => page.getByRole('link', { name }).first().click();

await page.goto(server.url);
await follow('Allotment');
await follow('Sow broad beans');
await page.getByRole('region', { name: 'Task' }).waitFor();
await page.mouse.move(0, 0);
await page.screenshot({ path: path.join(root, 'docs/images/list.png') });

await browser.close();
await server.stop();
