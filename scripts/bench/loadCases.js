import { GROWTH_CASES, task, times } from './growthCases.js';

const RULES = [
  'FREQ=DAILY;COUNT=9999',
  'FREQ=MONTHLY;COUNT=9999',
  'FREQ=YEARLY;COUNT=9999',
  'FREQ=YEARLY',
  'FREQ=DAILY;BYMONTH=2;BYMONTHDAY=29',
];

/** These cases are unusual input that could hold up everyone. They have the form of `GROWTH_CASES`. */
export const LOAD_CASES = {
  'repeats that are long or rare': {
    size: 50,
    fill: (api, size) =>
      api.run(
        times(size, (index) =>
          task(`${index}t`, { due: '2036-02-29', repeat: RULES[index % RULES.length] }),
        ),
      ),
    actions: {
      'Read the feed': async (api) => {
        const { pathname, search } = new URL(JSON.parse(await api.post('/me/feed')).url);
        await api.page(pathname + search);
      },
      'List them by CalDAV': (api) => api.listByCalDav('1'),
      'Export them': (api) => api.get('/export?format=ics'),
    },
  },

  'references in Markdown': {
    size: 10_000,
    async fill(api, size) {
      const notes = `[a]: /${'x'.repeat(size * 5)}\n\n${'[a] '.repeat(size)}`;
      await api.run([task('1', { notes }), task('2', { notes: 'Short' })]);
      // A server's first page loads code, which is not what this case is about.
      await api.page('/projects/1/2');
    },
    actions: { 'Open the task': (api) => api.page('/projects/1/1') },
  },

  'accents in one text': {
    size: 100_000,
    fill: (api) => api.run([task('1')]),
    actions: {
      // Accents above and below alternate, so that normalizing has to sort them.
      Save: (api, size) =>
        api.run([['task/edit', { tid: '1', notes: '\u0301\u0323'.repeat(size / 2) }]]),
      Search: (api) => api.page('/search?q=task'),
    },
  },

  'links in a chain': {
    size: 5_000,
    otherWrites: true,
    fill: (api, size) =>
      api.run(
        times(size, (index) => task(`${index}t`, { blockedBy: index ? [`${index - 1}t`] : [] })),
      ),
    actions: {
      'Add 50 links': (api, size) =>
        api.run(
          times(50, (index) => ['task/block', { tid: `${size / 2 + index}t`, add: `${index}t` }]),
        ),
      'Complete 50': (api) =>
        api.run(times(50, (index) => ['task/complete', { tid: `${index}t` }])),
    },
  },

  'sidebar entries, in a first tab': {
    size: 20_000,
    fill: GROWTH_CASES.projects.fill,
    pages: ['/projects/199p/199t'],
  },

  'commands of everyday work': {
    size: 30_000,
    fill: (api, size) =>
      api.run(
        times(size / 5, (index) => {
          const tid = `${index}t`;
          return [
            task(tid),
            ['task/edit', { tid, due: '2027-01-05' }],
            ['task/edit', { tid, priority: 'high' }],
            ['comment/create', { tid, cid: `${index}c`, body: 'Done, see the mail' }],
            ['task/complete', { tid }],
          ];
        }).flat(),
      ),
  },
};
