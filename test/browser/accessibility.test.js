import axe from 'axe-core';
import { expect } from 'chai';
import { FAILED_REQUEST, openPage, PHONE } from '../support/browser.js';
import { fillScreens, walkDialogs, walkPages } from '../support/screens.js';
import { startServer } from '../support/server.js';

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
      const server = await startServer();
      const { paths } = await fillScreens(server);
      const page = await openPage(server.url, { ...options, allow: FAILED_REQUEST });
      const look = (name) => expectNoViolation(page, name);
      await walkPages(page, server.url, paths, look);
      await walkDialogs(page, server.url, ['due', 'repeat', 'priority', 'labels'], look);
    });
  }
});
