import { expect } from 'chai';
import { newProfile } from '../support/browser.js';
import { startServer } from '../support/server.js';

const PATHS = [
  '/today',
  '/projects/1',
  '/projects/1/1t0',
  '/upcoming',
  '/settings',
  '/import',
  '/trash',
];

function looksOfAll() {
  return [...document.querySelectorAll('#contents, #contents *')].map((element) => {
    const { x, y, width, height } = element.getBoundingClientRect();
    const paints = [null, '::before', '::after'].map((part) => {
      const { content, color, background, border, font, opacity, mask } = getComputedStyle(
        element,
        part,
      );
      return [content, color, background, border, font, opacity, mask];
    });
    return [element.tagName, element.className, x, y, width, height, paints].join(' ');
  });
}

describe('the styles within a first page', () => {
  it('make it look as it does with the whole sheet, wide and narrow', async () => {
    const { url, api } = await startServer();
    await api.seed('1', 'Home', ['Milk', 'Eggs']);
    await api.patch('/projects/1/1t0', {
      due: '2020-01-01',
      priority: 'high',
      labels: ['shop'],
      notes: '**Oat**',
    });
    const { context } = await newProfile({ javaScriptEnabled: false });
    const [whole, bare] = [await context.newPage(), await context.newPage()];
    await bare.route('**/*.css', (route) => route.fulfill({ contentType: 'text/css', body: '' }));

    for (const [index, path] of PATHS.entries()) {
      const looks = [];
      for (const page of [whole, bare]) {
        await page.setViewportSize({ width: index % 2 === 0 ? 1200 : 390, height: 700 });
        await page.goto(url + path);
        looks.push(await page.evaluate(looksOfAll));
      }
      expect(looks[1], path).to.deep.equal(looks[0]);
    }
  });
});
