import axe from 'axe-core';
import { expect } from 'chai';
import { FAILED_REQUEST, hydrated, openPage, PHONE } from '../support/browser.js';
import { startServer } from '../support/server.js';
import { signInOn, team } from '../support/team.js';

const PATHS = [
  'WELCOME',
  '/login',
  '/projects',
  '/add?title=Read',
  '/logbook',
  '/projects/shareProject/1',
  '/projects/newProject',
  '/projects/1?show=all&rename=1t1',
  '/projects/1/1t1',
  '/projects/1?view=board',
  '/projects/1?view=calendar',
  '/projects/1?view=timeline',
  '/projects/1?view=overview',
  '/today',
  '/upcoming',
  '/upcoming?view=week',
  '/folders',
  '/tasks?filter=today%20p1',
  '/tasks?label=errand&priority=high',
  '/search?q=the',
  '/notifications',
  '/import',
  '/import?upload=UPLOAD&filename=list.csv',
  '/projects/exportProject/1',
  '/projects/editProject/1',
  '/projects/history/1',
  '/projects/history/1/1t1',
  '/settings',
  '/trash',
  '/nowhere',
];
const WCAG = ['wcag2a', 'wcag2aa', 'wcag21a', 'wcag21aa', 'wcag22aa'];

/** Nothing but colours differs between the themes. */
const RULES_BY_THEME = {
  light: { type: 'tag', values: WCAG },
  dark: { type: 'rule', values: ['color-contrast', 'link-in-text-block'] },
};

async function expectNoViolation(page, what) {
  if (!(await page.evaluate(() => 'axe' in window))) await page.evaluate(axe.source);
  for (const [colorScheme, rules] of Object.entries(RULES_BY_THEME)) {
    await page.emulateMedia({ colorScheme });
    const found = await page.evaluate(async (runOnly) => {
      await Promise.allSettled(document.getAnimations().map(({ finished }) => finished));
      const options = { runOnly, preload: false, resultTypes: ['violations'] };
      const { violations } = await window.axe.run(options);
      return violations.map(({ id, nodes }) => `${id}: ${nodes[0].html}`);
    }, rules);
    expect(found, `${what}, ${colorScheme}`).to.deep.equal([]);
  }
}

describe('accessibility', () => {
  for (const [name, options] of [
    ['a desktop', {}],
    ['a phone', PHONE],
  ]) {
    it(`finds no WCAG 2.2 AA violation on ${name}, in either theme`, async function () {
      this.timeout(180_000);
      const { api, url } = await startServer();
      await api.seed('1', 'Home', ['Milk', 'Eggs', 'Flour']);
      await api.run(['task/complete', { tid: '1t0' }], ['task/delete', { tid: '1t2' }]);
      await api.post('/projects/1/sections', { sid: '5', name: 'Soon' });
      await api.patch('/projects/1/1t1', {
        section: '5',
        notes: '[A link](https://example.com)',
        labels: ['errand'],
        priority: 'high',
        blockedBy: ['1t0'],
        duration: 45,
        repeat: 'FREQ=DAILY',
      });
      await api.post('/projects/1', {
        descr: 'Count [the eggs](https://example.com)',
        parent: '1t1',
      });
      const [ana, bo] = await team(url, 'ana', 'bo');
      await ana.api.run(
        ['member/set', { pid: '1', email: bo.email, role: 'editor' }],
        ['task/edit', { tid: '1t1', assignee: bo.uid }],
      );
      await bo.api.run(
        ['comment/create', { tid: '1t1', cid: '1', body: 'Brown ones, @ana?' }],
        ['reaction/set', { tid: '1t1', emoji: '👍', isOn: true }],
        [
          'task/edit',
          {
            tid: '1t1',
            descr: 'Brown eggs',
            notes: '[A dozen](https://example.com)\n\n- [ ] brown\n\n|a|\n|-|',
          },
        ],
      );
      await bo.api.upload('/projects/1/1t1/attachments?filename=list.txt', 'Eggs');
      const list = 'Title,Due\nMilk,2030-01-01\nEggs,soonish';
      await ana.api.upload('/imports', list);
      const { upload } = (await ana.api.upload('/imports/uploads', list)).body;
      const invitation = (await ana.secretOf('addUser', { email: 'cy@example.com' })).slice(
        url.length,
      );
      const page = await openPage(url, { ...options, allow: FAILED_REQUEST });
      for (const path of PATHS) {
        await page.goto(url + path.replace('UPLOAD', upload).replace('WELCOME', invitation));
        await hydrated(page);
        await expectNoViolation(page, path);
        if (path !== '/login') continue;
        await signInOn(page, 'ana');
        await page.waitForURL(`${url}/today`);
      }

      await page.goto(`${url}/projects/1/1t1`);
      await hydrated(page);
      for (const field of ['Due', 'Repeat', 'Priority', 'Labels']) {
        await page.getByTitle(field, { exact: true }).click();
        if (field === 'Repeat') await page.getByRole('option', { name: 'Custom' }).click();
        await page.getByRole('dialog').waitFor();
        await expectNoViolation(page, field);
        await page.keyboard.press('Escape');
      }
      await page.goto(`${url}/projects/1?view=list`);
      await hydrated(page);
      await page.keyboard.press('j');
      for (const key of ['?', 'Control+k', '.', 'q']) {
        await page.keyboard.press(key);
        if (key === 'q') await page.keyboard.type('Tea friday p2 #h');
        await page.getByRole('dialog').waitFor();
        await expectNoViolation(page, key);
        if (key === 'q') break;
        await page.keyboard.press('Escape');
        await page.getByRole('dialog').waitFor({ state: 'detached' });
      }
    });
  }
});
