import { hydrated } from './browser.js';
import { emailOf, PASSWORD, team } from './team.js';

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

/** Gives every screen something to show, and returns the paths of the pages. */
export async function fillScreens({ api, url }) {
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
  const invitation = (await ana.secretOf('addUser', { email: 'cy@example.com' })).slice(url.length);
  return {
    ana,
    paths: PATHS.map((path) => path.replace('UPLOAD', upload).replace('WELCOME', invitation)),
  };
}

/** Signs in as Ana on the way, and calls `look` with the name of each page. No step needs a word of a language. */
export async function walkPages(page, url, paths, look) {
  for (const path of paths) {
    await page.goto(url + path);
    await hydrated(page);
    await look(path);
    if (path !== '/login') continue;
    await page.locator('[name=email]').fill(emailOf('ana'));
    await page.locator('[name=password]').fill(PASSWORD);
    await page.keyboard.press('Enter');
    await page.waitForURL(`${url}/today`);
  }
}

/** Opens the pickers of these fields, and then the other dialogs. */
export async function walkDialogs(page, url, fields, look) {
  await page.goto(`${url}/projects/1/1t1`);
  await hydrated(page);
  for (const field of fields) {
    await page.locator(`dd > button[data-picks=${field}]`).click();
    if (field === 'repeat') await page.getByRole('option', { name: /^(Custom|Ć.śţ)/ }).click();
    await page.getByRole('dialog').waitFor();
    await look(field);
    await page.keyboard.press('Escape');
  }
  await page.goto(`${url}/projects/1?view=list`);
  await hydrated(page);
  await page.keyboard.press('j');
  for (const key of ['?', 'Control+k', '.', 'q']) {
    await page.keyboard.press(key);
    if (key === 'q') await page.keyboard.type('Tea friday p2 #h');
    await page.getByRole('dialog').waitFor();
    await look(key);
    if (key === 'q') break;
    await page.keyboard.press('Escape');
    await page.getByRole('dialog').waitFor({ state: 'detached' });
  }
}
