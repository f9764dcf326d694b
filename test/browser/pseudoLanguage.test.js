import { expect } from 'chai';
import { WEBHOOK_EVENTS } from '../../client/domain/webhooks.ts';
import { FAILED_REQUEST, hydrated, openPage } from '../support/browser.js';
import { fillScreens, walkDialogs, walkPages } from '../support/screens.js';
import { startServer } from '../support/server.js';

const MORE_PAGES = [
  '/login/forgot',
  '/labels',
  '/projects/1/1t1?edit=notes',
  '/projects/copyProject/1',
  '/projects/webhooks/1',
  '/settings/server',
  '/upcoming?view=month',
];
const FIELDS = [
  'due',
  'repeat',
  'duration',
  'reminder',
  'priority',
  'assignee',
  'labels',
  'blockedBy',
];

const namesFrom = (options, count, days) =>
  Array.from({ length: count }, (_, index) =>
    new Intl.DateTimeFormat('en', options).format(new Date(2030, 0, 1 + index * days)),
  );

/** The texts that are no messages: what the users wrote, names, and what `Intl` words. */
const NO_MESSAGES = [
  ...['Home', 'Milk', 'Brown eggs', 'Eggs', 'Flour', 'Soon', 'errand', 'Count', 'the eggs', 'Read'],
  ...[
    'Brown ones',
    'A dozen',
    'A link',
    'brown',
    'list.txt',
    'list.csv',
    'Tea',
    'friday',
    'soonish',
  ],
  ...['ana', 'bo', 'cy', 'today p1', 'list', 'Title', 'Due', 'ome'],
  // These were stored as data, in English.
  ...['Imported', 'Chrome on Linux', 'A browser'],
  ...[
    'Lockstep',
    'JSON',
    'iCalendar',
    'todo.txt',
    'Ctrl\\+Enter',
    'Todoist',
    'Trello',
    'Asana',
    'Jira',
    'Linear',
    'Microsoft Planner',
    'OmniFocus',
    'Kanboard',
    'TickTick',
    'Vikunja',
    'Wekan',
    'Nextcloud Deck',
    'Notion',
    'Google Tasks',
    'Taskwarrior',
    'TaskPaper',
    'Org',
  ],
  ...WEBHOOK_EVENTS,
  'and',
  ...['long', 'short'].flatMap((length) => [
    ...namesFrom({ month: length }, 12, 31),
    ...namesFrom({ weekday: length }, 7, 1),
  ]),
];
const ADDRESS = /\S+@\S+|https?:\/\/\S+|\/\S+/g;

/** The pseudo-language accents every vowel, so a plain one shows a text that is no message. */
function findPlainTexts(texts) {
  const known = new RegExp(`(?<!\\p{L})(${NO_MESSAGES.join('|')})(?!\\p{L})`, 'giu');
  return texts.filter((text) =>
    /[aeiou][a-z]|[a-z][aeiou]/i.test(text.replace(ADDRESS, '').replace(known, '')),
  );
}

/** Hidden texts count too. Code, and a list of the machine's time zones, are in no language. */
function readTexts() {
  const SKIPPED = 'script, noscript, style, code, pre, kbd, textarea, datalist, [name=zone] *';
  const ATTRIBUTES = ['title', 'aria-label', 'aria-description', 'placeholder', 'alt', 'label'];
  return [...document.querySelectorAll('title, body *')]
    .filter((element) => !element.closest(SKIPPED))
    .flatMap((element) => [
      ...[...element.childNodes].map((node) => node.nodeType === Node.TEXT_NODE && node.data),
      ...ATTRIBUTES.map((name) => element.getAttribute(name)),
    ])
    .filter(Boolean);
}

describe('in the pseudo-language', () => {
  it('every screen hydrates, and has no text that is not a message', async function () {
    this.timeout(180_000);
    const server = await startServer();
    const { paths } = await fillScreens(server);
    const page = await openPage(server.url, {
      extraHTTPHeaders: { 'Accept-Language': 'en-XA' },
      locale: 'en-XA',
      allow: FAILED_REQUEST,
    });
    const found = {};
    const look = async (screen) => {
      for (const text of findPlainTexts(await page.evaluate(readTexts))) found[text] ??= screen;
    };
    await walkPages(page, server.url, [...paths, ...MORE_PAGES], look);
    await walkDialogs(page, server.url, FIELDS, look);
    expect(found, 'texts, each with its first screen').to.deep.equal({});
  });

  it('an open page follows a change of the setting, there and back', async () => {
    const { api, url } = await startServer();
    const page = await openPage(`${url}/today`);
    await api.patch('/me', { language: 'en-XA' });
    await page
      .locator('html[lang=en-XA]')
      .getByRole('heading', { name: 'Ţōďàŷ', level: 1 })
      .waitFor();
    await page.reload();
    await hydrated(page);
    await api.patch('/me', { language: null });
    await page.locator('html[lang=en]').getByRole('heading', { name: 'Today', level: 1 }).waitFor();
  });
});
