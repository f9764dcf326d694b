import { randomUUID } from 'node:crypto';
import { expect } from 'chai';
import { describeOnEngines, startServer } from '../support/server.js';

describeOnEngines('a batch of changes to dependencies', (engine) => {
  it('finds circles among the links as each command leaves them', async () => {
    const { api } = await startServer(engine);
    await api.seed('1', 'Home', 5);
    await api.seed('2', 'Work');
    const block = (tid, change) => ['task/block', { tid: `1t${tid}`, ...change }];
    await api.run(block(1, { add: '1t0' }), block(2, { add: '1t1' }), block(4, { add: '1t3' }));

    const steps = [
      ['circle', block(0, { add: '1t2' })],
      ['ok', block(3, { add: '1t2' })],
      ['circle', block(0, { add: '1t4' })],
      ['ok', ['task/delete', { tid: '1t2' }]],
      ['trash', block(0, { add: '1t4' })],
      ['ok', ['task/restore', { tid: '1t2' }]],
      ['ok', block(2, { remove: '1t1' })],
      ['ok', block(0, { add: '1t4' })],
      ['circle', block(2, { add: '1t1' })],
      ['ok', ['task/move', { tid: '1t4', pid: '2' }]],
      ['ok', block(2, { add: '1t1' })],
    ];
    const commands = steps.map(([, [type, args]]) => ({ id: randomUUID(), type, args }));
    const { results } = (await api.post('/commands', { commands })).body;
    const kindOf = ({ ok, error }) =>
      ok ? 'ok' : error.status === 409 && (error.detail.includes('trash') ? 'trash' : 'circle');
    expect(results.map(kindOf)).to.deep.equal(steps.map(([kind]) => kind));
  });
});
