// What releases after the first one added to the data itself: planning, long values and sources.

import { times } from '../../support/waiting.js';

const FILTERS = ['#Garden & !blocked', '##Outdoors & p2', '/Beds | @errand'];

export async function addPlanning(ana, bo) {
  const task = (tid, descr, fields) => ['task/create', { pid: '5', tid, descr, ...fields }];
  await ana.api.run(
    ['project/create', { pid: '5', name: 'Garden' }],
    ['member/set', { pid: '5', email: bo.email, role: 'editor' }],
    ['section/create', { pid: '5', sid: '52', name: 'Beds' }],
    ['section/create', { pid: '5', sid: '53', name: 'Later' }],
    task('500', 'Dig the beds', { section: '52', start: '2040-03-01', due: '2040-03-05' }),
    task('501', 'Sow the beans', {
      section: '52',
      priority: 'high',
      due: '2040-03-05',
      dueTime: '10:00',
      duration: 90,
    }),
    task('502', 'Plan the year', { labels: ['paper'] }),
    task('503', 'Mend the fence'),
    ['task/block', { tid: '501', add: '500' }],
    ['task/create', { pid: '1', tid: '18', descr: 'Rent a van' }],
    ['folder/create', { fid: '90', name: 'Outdoors', projects: ['5'] }],
    ['folder/create', { fid: '91', name: 'Past', projects: ['3'], isFolded: true }],
    ['view/remember', { pid: '5', query: 'view=board' }],
    ['view/foldSection', { sid: '53', isFolded: true }],
    ['day/order', { day: '2040-03-05', tids: ['500', '501'] }],
    ...FILTERS.map((filter, index) => [
      'filter/create',
      {
        fid: `8${index + 1}`,
        name: `Filter ${index + 1}`,
        path: `/tasks?${new URLSearchParams({ filter })}`,
      },
    ]),
  );
  await ana.api.upload('/projects/5/503/attachments?filename=fence.txt', 'Twelve posts.\n');
  await ana.api.run(['task/duplicate', { tid: '503', copy: '504' }]);
}

/** A token rewrites long notes, of which the history keeps all but the latest as patches. */
export async function addRevisions(ana) {
  const lines = times(60, (index) => `Week ${index + 1}: weed, water and wait.`).join('\n');
  const [original, ...later] = times(4, (index) => `Version ${index + 1}\n${lines}`);
  await ana.api.patch('/projects/5/502', { notes: original });
  const { api } = await ana.token();
  for (const notes of later) await api.patch('/projects/5/502', { notes });
  const [{ id: via }] = (await ana.api.get('/sources')).body;
  return { via, original };
}

/** A user's own arrangements, and the tasks that the page of each saved filter shows. */
export async function readPlanning({ api, page }) {
  const { profile } = (await api.post('/pull', { epoch: null, cursors: {}, wants: [] })).body;
  const { labelColors, folders, views, foldedSections, dayOrders } = profile;
  const filters = [];
  for (const { fid, name, path } of profile.filters) {
    const rows = (await page(path)).text.matchAll(/ data-task="(\w+)"/g);
    filters.push({ fid, name, tids: Array.from(rows, ([, tid]) => tid) });
  }
  return { labelColors, folders, views, foldedSections, dayOrders, filters };
}
