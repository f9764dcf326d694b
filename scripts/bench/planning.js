import assert from 'node:assert';
import { randomUUID } from 'node:crypto';
import { chromium } from 'playwright-core';
import { addDays } from '../../client/domain/dates/days.ts';
import { ensureChromium } from '../setup/chromium.js';
import { percentile, printFigures, scratchFolder, serve } from './harness.js';
import { HYDRATED, openPage } from './pages.js';

const MONDAY = '2030-01-07';
const DRAG_STEPS = 180;

const server = await serve({ DATA_DIR: scratchFolder() });
const browser = await chromium.launch(await ensureChromium());

await seed('1', 2_000, (index) => ({
  start: addDays('2031-01-07', index % 20),
  due: addDays('2031-01-10', index % 20),
  blockedBy: index % 20 > 0 ? [`1t${index - 1}`] : [],
}));
await seed('2', 500, (index) => ({
  due: addDays(MONDAY, index % 7),
  dueTime:
    index % 10 === 9
      ? null
      : `${String(7 + (index % 16)).padStart(2, '0')}:${index % 3 ? '00' : '30'}`,
  duration: 30 + (index % 3) * 15,
  repeat: index % 25 === 24 ? 'FREQ=DAILY' : null,
}));

const timeline = await open('/projects/1?view=timeline&day=2031-01-07');
await timeline.waitForFunction(
  () => document.querySelector('[data-chart]').scrollHeight > 2_000 * 37,
);
const scrolling = await framesDuring(timeline, () =>
  timeline.locator('[data-chart]').evaluate(async (chart) => {
    for (let frame = 0; frame < 300; frame++) {
      chart.scrollBy(0, 120);
      await new Promise(requestAnimationFrame);
    }
    chart.scrollTo(0, 0);
  }),
);
printFigures('A timeline of 2,000 tasks with 1,900 dependencies, in Chromium', {
  'Frame while scrolling, 95th percentile, ms': percentile(scrolling.frames, 0.95),
  'Most elements while scrolling': scrolling.elements,
  ...(await dragFigures(timeline, '1', '[data-task="1t0"] [data-handle=bar]', { x: 400, y: 0 })),
});
await timeline.close();

const week = await open(`/upcoming?view=week&day=${MONDAY}`);
printFigures(
  'A week of 500 tasks, in Chromium',
  await dragFigures(week, '2', '[data-task="2t0"]', { x: 700, y: 200 }),
);

await browser.close();
await server.stop();

async function seed(pid, count, fieldsOf) {
  const commands = [
    { type: 'project/create', args: { pid, name: `Project ${pid}` } },
    ...Array.from({ length: count }, (_, index) => ({
      type: 'task/create',
      args: { pid, tid: `${pid}t${index}`, descr: `Step ${index} of the plan`, ...fieldsOf(index) },
    })),
  ].map((command) => ({ id: randomUUID(), ...command }));
  while (commands.length > 0) {
    const reply = await server.call('POST', '/data/v2/commands', {
      commands: commands.splice(0, 500),
    });
    assert(JSON.parse(reply).results.every(({ ok }) => ok));
  }
}

async function open(path) {
  const page = await openPage(browser, server);
  await page.goto(path);
  await page.locator(HYDRATED).waitFor({ state: 'attached' });
  await server.untilIdle();
  return page;
}

/** Returns the length of each frame while `work` runs, and the most elements that the page had. */
async function framesDuring(page, work) {
  await page.evaluate(() => {
    const record = (window.record = { frames: [], elements: 0 });
    requestAnimationFrame(function onFrame(time) {
      if (record.last) record.frames.push(time - record.last);
      record.last = time;
      record.elements = Math.max(record.elements, document.getElementsByTagName('*').length);
      if (window.record === record) requestAnimationFrame(onFrame);
    });
  });
  await work();
  return page.evaluate(() => {
    const { record } = window;
    delete window.record;
    return record;
  });
}

/** Drags the first task of a project with the real mouse, one move in each frame, and drops it. */
async function dragFigures(page, pid, selector, by) {
  const read = async () =>
    JSON.parse(await server.call('GET', `/data/v2/projects/${pid}/${pid}t0`)).due;
  const before = await read();
  const { x, y, width, height } = await page.locator(selector).boundingBox();
  const start = { x: x + width / 2, y: y + height / 2 };
  await page.mouse.move(start.x, start.y);
  await page.mouse.down();
  const dragging = await framesDuring(page, () =>
    page.mouse.move(start.x + by.x, start.y + by.y, { steps: DRAG_STEPS }),
  );
  const dropping = await framesDuring(page, async () => {
    const saved = page.waitForResponse(/pull$/);
    await page.mouse.up();
    await saved;
  });
  assert.notEqual(await read(), before);
  return {
    'Elements in the page': dragging.elements,
    'Frame while dragging, median, ms': percentile(dragging.frames, 0.5),
    'Frame while dragging, 95th percentile, ms': percentile(dragging.frames, 0.95),
    'Longest frame of the drop, ms': percentile(dropping.frames, 1),
  };
}
