// A small team's data, which uses every kind of row and every field that the first release stores.

export const ATTACHMENT = 'Two metres of oak, 18 mm.\n';

/** What was sent with an id or a key, and must get the same answer when it is sent again. */
export const REPEATABLE = [
  {
    path: '/commands',
    body: {
      commands: [
        { id: 'ran', type: 'task/create', args: { pid: '2', tid: '22', descr: 'Sent once' } },
        { id: 'refused', type: 'task/complete', args: { tid: '99' } },
      ],
    },
  },
  {
    path: '/commands',
    body: {
      atomic: true,
      commands: [
        { id: 'not run', type: 'task/create', args: { pid: '2', tid: '23', descr: 'Never' } },
        { id: 'to blame', type: 'task/complete', args: { tid: '99' } },
      ],
    },
  },
  { path: '/projects/2', body: { descr: 'Keyed' }, headers: { 'Idempotency-Key': 'once' } },
];

/** This much is in the snapshot. */
export async function addEarlyData(ana, bo, cy) {
  const task = (tid, descr, fields) => ['task/create', { pid: '1', tid, descr, ...fields }];
  await ana.api.run(
    ['settings/edit', { zone: 'Europe/Berlin', weekStart: 'sunday', reminderTime: '08:00' }],
    ['project/create', { pid: '1', name: 'Kitchen', descr: 'Done by spring', color: 'green' }],
    ['project/create', { pid: '2', name: 'Private' }],
    ['project/create', { pid: '3', name: 'Last year' }],
    ['project/create', { pid: '4', name: 'Abandoned' }],
    ['member/set', { pid: '1', email: bo.email, role: 'editor' }],
    ['member/set', { pid: '1', email: cy.email, role: 'viewer' }],
    ['section/create', { pid: '1', sid: '50', name: 'Buying' }],
    ['section/create', { pid: '1', sid: '51', name: 'Dropped' }],
    task('10', 'Order the worktop', {
      notes: 'Ask for **oak**.\n\nNot Äpfel, not 林檎 🍎',
      section: '50',
      priority: 'urgent',
      labels: ['errand', 'old'],
      assignee: bo.uid,
      due: '2040-05-10',
      dueTime: '17:45',
      dueZone: 'Asia/Bangkok',
    }),
    task('11', 'Measure the wall', { parent: '10' }),
    task('12', 'Sweep up', { due: '2040-01-02', repeat: 'FREQ=WEEKLY;BYDAY=MO', section: '51' }),
    task('13', 'Water the herbs', {
      due: '2040-01-03',
      repeat: 'FREQ=DAILY;INTERVAL=3',
      repeatFrom: 'completion',
    }),
    task('14', 'Hire a skip'),
    task('15', 'Gone for good'),
    task('16', 'Paint the ceiling'),
    task('20', 'Buy a present', { pid: '2' }),
    task('21', 'Moved later', { pid: '2' }),
    task('30', 'Old chore', { pid: '3', completed: true }),
    task('40', 'Never started', { pid: '4' }),
    task('60', 'A thought', { pid: `0inbox${ana.uid}` }),
    ['comment/create', { tid: '10', cid: '70', body: '@bo can you call them?' }],
  );
  await ana.api.upload('/imports?filename=list.txt', 'Imported one\nImported two\n');
}

/** This much is only in the journal. */
export async function addLateData(ana, bo) {
  await ana.api.run(
    ['task/complete', { tid: '11' }],
    ['task/complete', { tid: '12', due: '2040-01-02' }],
    ['task/move', { tid: '21', pid: '1' }],
    ['task/delete', { tid: '14' }],
    ['task/delete', { tid: '15' }],
    ['task/purge', { tid: '15' }],
    ['section/delete', { pid: '1', sid: '51' }],
    ['label/delete', { name: 'old' }],
    ['label/color', { name: 'errand', color: 'teal' }],
    ['project/archive', { pid: '3', archived: true }],
    ['project/delete', { pid: '4' }],
    ['filter/create', { fid: '80', name: 'Urgent', path: '/tasks?priority=urgent' }],
    ['reminder/set', { tid: '10', minutes: 30 }],
    ['reaction/set', { tid: '10', emoji: '👍', isOn: true }],
  );
  await bo.api.run(
    ['comment/create', { tid: '10', cid: '71', body: 'Called.' }],
    ['comment/edit', { tid: '10', cid: '71', body: 'Called twice.' }],
    ['comment/create', { tid: '10', cid: '72', body: 'Wrong task' }],
    ['comment/delete', { tid: '10', cid: '72' }],
    ['reaction/set', { tid: '10', cid: '70', emoji: '🎉', isOn: true }],
  );
  await bo.api.upload('/projects/1/10/attachments?filename=quote.txt', ATTACHMENT);
}

/** Everything that one user can read, by its path in the API. */
export async function readEverything(api) {
  const replies = {};
  const read = async (path) => (replies[path] = (await api.get(path)).body);
  for (const path of ['/me', '/trash', '/notifications', '/imports', '/sources', '/tasks?q=oak'])
    await read(path);
  for (const { pid, role } of await read('/projects')) {
    if (role === 'owner') await read(`/projects/${pid}/webhooks`);
    const { tasks } = await read(`/projects/${pid}?view=full`);
    for (const part of ['', '/sections', '/members', '/history'])
      await read(`/projects/${pid}${part}`);
    for (const { tid } of tasks) {
      for (const part of ['comments', 'attachments', 'reactions', 'reminder'])
        await read(`/projects/${pid}/${tid}/${part}`);
    }
  }
  return replies;
}
