import { task, times } from './growthCases.js';

/** These cases are unusual input that could hold up everyone. They have the form of `GROWTH_CASES`. */
export const LOAD_CASES = {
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
    },
  },
};
