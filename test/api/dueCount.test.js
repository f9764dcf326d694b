import { expect } from 'chai';
import { onTestEnd } from '../support/hooks.js';
import { describeOnEngines, startServer } from '../support/server.js';

const DAY_MS = 86_400_000;

describeOnEngines('the count of tasks for today', (engine) => {
  it('follows the tasks, their projects and the day', async () => {
    const { api } = await startServer(engine);
    const count = async () =>
      (await api.post('/pull', { epoch: null, cursors: {}, wants: [] })).body.dueCount.count;
    const later = new Date(Date.now() + 2 * DAY_MS).toISOString().slice(0, 10);
    await api.seed('1', 'Home', 3);
    expect(await count()).to.equal(0);

    for (const [intent, expected] of [
      [['task/edit', { tid: '1t0', due: '2020-01-01' }], 1],
      [['task/edit', { tid: '1t1', due: '2020-01-01' }], 2],
      [['task/edit', { tid: '1t2', due: later }], 2],
      [['task/complete', { tid: '1t0' }], 1],
      [['project/archive', { pid: '1', archived: true }], 0],
      [['project/archive', { pid: '1', archived: false }], 1],
    ]) {
      await api.run(intent);
      expect([await count(), await count()], intent[0]).to.deep.equal([expected, expected]);
    }

    const { now } = Date;
    Date.now = () => now() + 2 * DAY_MS;
    onTestEnd(() => (Date.now = now));
    expect(await count()).to.equal(2);
  });
});
