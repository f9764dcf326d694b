import { expect } from 'chai';
import puppeteer from 'puppeteer-core';
import { onTestEnd } from '../support/hooks.js';
import { describeWith } from '../support/programs.js';
import { startServer } from '../support/server.js';
import { eventually } from '../support/waiting.js';

describeWith(['firefox-esr', 'firefox'], 'Firefox', (executablePath) => {
  it('adds, schedules, labels, writes notes, reorders, completes and undoes', async function () {
    this.timeout(120_000);
    const { api, url } = await startServer();
    await api.seed('1', 'Home', ['Milk', 'Eggs']);
    const browser = await puppeteer.launch({ browser: 'firefox', executablePath });
    onTestEnd(() => browser.close());
    const page = await browser.newPage();
    const complaints = [];
    page.on('pageerror', (error) => complaints.push(error.message));
    page.on('console', (message) => message.type() === 'error' && complaints.push(message.text()));
    await page.setViewport({ width: 1280, height: 800 });
    await page.goto(`${url}/projects/1`);
    await page.waitForSelector('html[data-hydrated]');

    const { mouse, keyboard } = page;
    const spotIn = async (selector, across = 0.5, down = 0.5) => {
      const { x, y, width, height } = await (await page.waitForSelector(selector)).boundingBox();
      return [x + width * across, y + height * down];
    };
    const press = async (selector, options) =>
      mouse.click(...(await spotIn(selector)), { delay: 100, ...options });
    const saved = (path, fields) =>
      eventually(async () => expect((await api.get(path)).body).to.deep.include(fields));
    const titles = (expected) =>
      eventually(async () => expect(await api.titles('1')).to.deep.equal(expected));

    await keyboard.type('qFlour 5 jan 2037 p1\n');
    await titles(['Milk', 'Eggs', 'Flour']);
    await page.waitForSelector('dialog', { hidden: true });

    await press('[data-task="1t0"]', { button: 'right' });
    await press('[role=menuitemradio][title=High]');
    await press('[data-task="1t0"] [title=Schedule]');
    await keyboard.type('6 jan 2037 9am\n');
    await saved('/projects/1/1t0', { priority: 'high', due: '2037-01-06', dueTime: '09:00' });

    await mouse.click(...(await spotIn('[data-task="1t1"]', 0.6, 0.92)));
    await press('[data-pane] [title=Labels]');
    await keyboard.type('phone call\n');
    await keyboard.press('Escape');
    await press('[aria-label=Notes]');
    await keyboard.type('Brown');
    await keyboard.press('Escape');
    await saved('/projects/1/1t1', { labels: ['phone call'], notes: 'Brown', completed: false });

    await mouse.move(...(await spotIn('[data-task="1t1"]', 0.3)));
    await mouse.down();
    await mouse.move(...(await spotIn('[data-task="1t0"]', 0.3, 0.2)), { steps: 4 });
    await mouse.up();
    await titles(['Eggs', 'Milk', 'Flour']);

    await press('[data-task="1t0"] [role=checkbox]', { count: 2, delay: 20 });
    await page.waitForSelector('[data-task="1t0"]', { hidden: true });
    await saved('/projects/1', { pending: 2, done: 1 });
    await press('::-p-text(Undo)');
    await saved('/projects/1', { pending: 3, done: 0 });
    expect(complaints).to.deep.equal([]);
  });
});
