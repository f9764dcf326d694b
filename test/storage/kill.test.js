import { expect } from 'chai';
import { temporaryFolder } from '../support/files.js';
import { spawnServer } from '../support/process.js';
import { times } from '../support/waiting.js';

describe('SIGKILL during concurrent writes', () => {
  it('loses no acknowledged write, 15 times over', async function () {
    this.timeout(120_000);
    const env = { DATA_DIR: temporaryFolder(), LOG_LEVEL: 'warn' };
    const acknowledged = [];
    let server = await spawnServer(env);
    await server.api.seed('1', 'Home');

    for (let round = 0; round < 15; round++) {
      const killAt = acknowledged.length + 20 + ((round * 61) % 300);
      const write = async (writer) => {
        for (let count = 0; count < 1000; count++) {
          // Long notes fill the journal, so that checkpoints run among the kills.
          const task = { tid: `${round}w${writer}n${count}`, descr: 'ü', notes: '-'.repeat(4000) };
          const reply = await server.api.post('/projects/1', task).catch(() => null);
          if (!reply) return;
          expect(reply.status).to.equal(201);
          if (acknowledged.push(task.tid) === killAt) server.child.kill('SIGKILL');
        }
      };
      await Promise.all([...times(8, write), server.ended]);

      server = await spawnServer(env);
      const { tasks, pending } = (await server.api.get('/projects/1')).body;
      const stored = new Set(tasks.map(({ tid }) => tid));
      expect(acknowledged.filter((tid) => !stored.has(tid))).to.deep.equal([]);
      expect(pending).to.equal(tasks.length);
    }
  });
});
