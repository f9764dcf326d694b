import path from 'node:path';
import { expect } from 'chai';
import fc from 'fast-check';
import { newId } from '../../client/domain/ids.ts';
import { temporaryFolder } from '../support/files.js';
import { runCli } from '../support/process.js';
import { describeOnEngines, startServer } from '../support/server.js';
import { team } from '../support/team.js';
import { times } from '../support/waiting.js';

/** A program that only stores and removes what it is told to. */
function follower(api) {
  const held = { project: new Map(), task: new Map() };
  let cursor = '';
  return {
    held,
    async step(limit) {
      const { body } = await api.get(`/changes?limit=${limit}&cursor=${cursor}`);
      expect(
        body.tasks.length + body.removed.filter(({ kind }) => kind === 'task').length,
      ).to.be.at.most(limit);
      for (const project of body.projects) held.project.set(project.pid, project);
      for (const task of body.tasks) held.task.set(task.tid, task);
      for (const { kind, id } of body.removed) held[kind].delete(id);
      ({ cursor } = body);
      return body;
    },
  };
}

const STEPS = [
  ({ pid }) => ['task/create', { pid, tid: newId(), descr: 'New' }],
  ({ tid, n }) => ['task/edit', { tid, descr: `Edit ${n}` }],
  ({ tid }) => ['task/complete', { tid }],
  ({ tid, other }) => ['task/block', { tid, add: other }],
  ({ tid, other }) => ['task/move', { tid, parent: other }],
  ...Array(3).fill(({ tid, pid }) => ['task/move', { tid, pid }]),
  ...['delete', 'restore', 'purge'].map((verb) => ({ tid }) => [`task/${verb}`, { tid }]),
  ...['delete', 'restore', 'restore', 'purge'].map((verb) => ({ pid }) => [
    `project/${verb}`,
    { pid },
  ]),
  ({ pid, n }) => ['project/archive', { pid, archived: n % 2 === 0 }],
  ...['viewer', 'editor'].map((role) => ({ pid, email }) => ['member/set', { pid, email, role }]),
  ({ pid, email }) => ['member/remove', { pid, email }],
];

describeOnEngines('following the changes', (engine) => {
  it('ends with what GET returns, through edits, moves, deletions and lost access', async () => {
    const [ana, { api, email }] = await team((await startServer(engine)).url, 'ana', 'bo');
    const program = follower(api);
    const picks = fc.array(fc.noBias(fc.nat(999)), { minLength: 5, maxLength: 5 });
    for (const script of fc.sample(fc.array(picks, { minLength: 50, maxLength: 50 }), {
      seed: 3,
      numRuns: 4,
    })) {
      const pids = times(3, newId);
      for (const pid of pids) await ana.api.seed(pid, 'List', 3);
      await ana.api.run(
        ...pids.slice(1).map((pid) => ['member/set', { pid, email, role: 'viewer' }]),
      );
      const tidAt = (n) => `${pids[n % 3]}t${Math.floor(n / 3) % 3}`;
      for (const [kind, first, second, where, n] of script) {
        const [type, args] = STEPS[kind % STEPS.length]({
          pid: pids[where % 3],
          tid: tidAt(first),
          other: tidAt(second),
          email,
          n,
        });
        await ana.api.post('/commands', { commands: [{ id: newId(), type, args }] });
        if (n % 3 === 0) await program.step(1 + (first % 3));
      }
      while ((await program.step(2)).more);
      expect([...program.held.project.values()]).to.have.deep.members(
        (await api.get('/projects')).body,
      );
      expect([...program.held.task.values()]).to.have.deep.members(
        (await api.get('/tasks?limit=500')).body.items,
      );
      expect(await program.step(2)).to.deep.include({
        projects: [],
        tasks: [],
        removed: [],
        more: false,
      });
    }
  });

  it('names nothing from before the user came, or from after they left', async () => {
    const [ana, bo] = await team((await startServer(engine)).url, 'ana', 'bo');
    await ana.api.seed('1', 'Home', ['Known', 'Earlier']);
    await ana.api.run(
      ['task/delete', { tid: '1t1' }],
      ['member/set', { pid: '1', email: bo.email, role: 'viewer' }],
    );
    const { cursor, removed } = (await bo.api.get('/changes')).body;
    expect(removed).to.deep.equal([]);
    await ana.api.run(['member/remove', { pid: '1', email: bo.email }]);
    await ana.api.run(['task/create', { pid: '1', tid: '1later', descr: 'Later' }]);
    const ids = (await bo.api.post('/changes', { cursor })).body.removed.map(({ id }) => id);
    expect(ids).to.include.members(['1', '1t0']).and.not.include('1later');
    expect((await ana.api.get(`/changes?cursor=${cursor}`)).status).to.equal(400);
  });

  it('names no task that came and went between two calls', async () => {
    const [ana, { api, email }] = await team((await startServer(engine)).url, 'ana', 'bo');
    await ana.api.seed('1', 'Team', ['Had']);
    await ana.api.seed('2', 'Private', []);
    await ana.api.run(['member/set', { pid: '1', email, role: 'viewer' }]);
    const program = follower(api);
    await program.step(100);

    await ana.api.run(
      ['member/remove', { pid: '1', email }],
      ...['7', '8', '9'].map((tid) => ['task/create', { pid: '1', tid, descr: 'Unseen' }]),
      ['task/move', { tid: '7', pid: '2' }],
      ...['8', '9', '1t0'].map((tid) => ['task/delete', { tid }]),
      ['task/purge', { tid: '9' }],
      ['member/set', { pid: '1', email, role: 'viewer' }],
    );
    expect((await program.step(100)).removed).to.deep.equal([{ kind: 'task', id: '1t0' }]);
  });

  it('refuses a made-up cursor, and one from before a restore as gone', async () => {
    const server = await startServer(engine);
    const { cursor } = (await server.api.get('/changes')).body;
    for (const wrong of ['nonsense', `${cursor}x`])
      expect((await server.api.get(`/changes?cursor=${wrong}`)).status).to.equal(400);
    await server.stop();
    const file = path.join(temporaryFolder(), 'backup.zip');
    for (const command of ['backup', 'restore']) await runCli([command, file], server.env);
    await server.start();
    expect((await server.api.get(`/changes?cursor=${cursor}`)).status).to.equal(410);
  });
});
