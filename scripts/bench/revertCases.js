import { task, times } from './growthCases.js';

const since = '2000-01-01T00:00:00Z';

/** A script has made many edits, which are then taken back. These have the form of `GROWTH_CASES`. */
export const REVERT_CASES = {
  'reverts on one task': editsTakenBack([], (size) => size),
  'refusals to revert on one task': editsTakenBack(
    [['task/edit', { tid: '1', notes: 'Written later, in the app' }]],
    () => 0,
  ),
};

function editsTakenBack(laterChanges, expected) {
  return {
    size: 5_000,
    otherWrites: true,
    async fill(api, size) {
      // In a shared project, each revert also looks for members who have joined since.
      await api.run([
        task('1'),
        ['member/set', { pid: '1', email: 'other@example.com', role: 'viewer' }],
      ]);
      const script = await api.withToken();
      await script.run(times(size, (index) => ['task/edit', { tid: '1', notes: `Edit ${index}` }]));
      await api.run(laterChanges);
    },
    actions: {
      async 'Take them back'(api, size) {
        const [{ id }] = JSON.parse(await api.get('/sources'));
        const { reverted } = JSON.parse(await api.post(`/sources/${id}/revert`, { since }));
        if (reverted !== expected(size)) throw new Error(`${reverted} edits were taken back.`);
      },
    },
  };
}
