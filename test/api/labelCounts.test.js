import { randomBytes } from 'node:crypto';
import { expect } from 'chai';
import { describeOnEngines, startServer } from '../support/server.js';

describeOnEngines('the counts of labels', (engine) => {
  it('follow their tasks, whatever the length of a name', async () => {
    const { api } = await startServer(engine);
    // Text that does not compress is too long for an index of PostgreSQL.
    const long = String.fromCodePoint(
      ...Array.from(randomBytes(2_000), (byte) => 0x4e00 + 37 * byte),
    );
    const counts = async () =>
      (await api.post('/pull', { epoch: null, cursors: {}, wants: [] })).body.updates[0].project
        .labelCounts;
    await api.seed('1', 'Home', 2);
    await api.run(
      ['task/edit', { tid: '1t0', labels: ['shop', long] }],
      ['task/edit', { tid: '1t1', labels: ['shop', 'call'] }],
    );
    expect(await counts()).to.deep.equal([
      ['call', 1],
      ['shop', 2],
      [long, 1],
    ]);
    await api.run(['task/delete', { tid: '1t0' }], ['label/rename', { name: 'call', to: 'ring' }]);
    expect(await counts()).to.deep.equal([
      ['ring', 1],
      ['shop', 1],
    ]);
    await api.run(['project/delete', { pid: '1' }], ['project/purge', { pid: '1' }]);
  });
});
