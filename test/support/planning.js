import { expect } from 'chai';
import { button, openPage, pane } from './browser.js';
import { startServer } from './server.js';
import { eventually } from './waiting.js';

/** Declares a suite with JavaScript on and with it off. Each test starts with one project of two tasks. */
export function describePlanning(title, suite, modes = [true, false]) {
  for (const javaScriptEnabled of modes) {
    describe(`${title}, JavaScript ${javaScriptEnabled ? 'on' : 'off'}`, () => {
      const scene = {
        javaScriptEnabled,
        open: (path, options) => openPage(scene.url + path, { javaScriptEnabled, ...options }),
        saved: (path, fields) =>
          eventually(async () => expect((await scene.api.get(path)).body).to.deep.include(fields)),
        /** Sends a form that, with JavaScript, sends itself. */
        apply: (page, name) => javaScriptEnabled || button(page, name).click(),
      };
      beforeEach(async () => {
        const { api, url } = await startServer();
        const now = new Date();
        // A zone in which it is about noon, so that no test runs across midnight.
        const hours = now.getUTCHours() - 12;
        await api.patch('/me', { zone: `Etc/GMT${hours < 0 ? '' : '+'}${hours}` });
        await api.seed('1', 'Home', ['Milk', 'Eggs']);
        Object.assign(scene, { api, url, today: now.toISOString().slice(0, 10) });
      });
      suite(scene);
    });
  }
}

export const describeWithScript = (title, suite) => describePlanning(title, suite, [true]);

/** Picks from a picker, or from the plain form that stands in for it. */
export async function choose(page, opener, choice) {
  await page.getByTitle(opener, { exact: true }).click();
  const plain = page.locator(':popover-open').getByRole('button', { name: choice });
  await plain
    .or(page.getByRole('option', { name: choice }))
    .first()
    .click();
}

export const shown = (page, text) =>
  pane(page).getByRole('button', { name: text, exact: true }).waitFor();
