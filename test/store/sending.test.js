import { expect } from 'chai';
import { ApiError } from '../../client/store/api.ts';
import { perform } from '../../client/store/changes/commands.ts';
import { fetchIfReachable, pull } from '../../client/store/replica/loading.ts';
import { replicaRecalled } from '../../client/store/replica/replica.ts';
import { createStore } from '../../client/store/store.ts';
import { nextPortion } from '../../client/sync/backgroundFill.ts';
import { httpApi } from '../../client/sync/httpApi.ts';
import { SyncLoop } from '../../client/sync/syncLoop.ts';
import { onTestEnd } from '../support/hooks.js';
import { openIn, PERSONAL, project, task, tidsIn } from '../support/rows.js';
import { startServer } from '../support/server.js';
import { eventually, times } from '../support/waiting.js';

describe('a store and its server', () => {
  let api, remote;
  beforeEach(async () => {
    const server = await startServer();
    [api, remote] = [server.api, httpApi(server.url)];
    await api.seed('1', 'Home');
  });

  const create = (descr, index) => ({
    type: 'task/create',
    args: { pid: '1', tid: `1n${index}`, descr },
  });
  const list = (limit) => ({ kind: 'list', pid: '1', show: 'open', after: '', limit });

  async function storeWith(...wants) {
    const store = createStore(remote);
    await store.dispatch(pull(wants));
    return store;
  }

  function startLoop(store, send = remote.send) {
    const running = new AbortController();
    onTestEnd(() => running.abort());
    new SyncLoop(store, { ...remote, send }, running.signal, 1);
    return () => eventually(() => expect(store.getState().outbox).to.have.length(0));
  }

  it('splits an outbox that is too large for one request', async () => {
    const store = await storeWith();
    const edits = times(30, (index) => ({
      type: 'project/edit',
      args: { pid: '1', descr: `${index}`.padEnd(99_000, '.') },
    }));
    store.dispatch(perform(edits));
    await startLoop(store)();
    expect((await api.get('/projects/1')).body).to.include({ version: 31 });
  });

  it('sets aside, with its text, a command that keeps failing, and sends the rest', async () => {
    const store = await storeWith();
    ['a', 'poison', 'c'].forEach((descr, index) =>
      store.dispatch(
        perform([create(descr, index)], { form: 'add', drafts: { descr: { value: descr } } }),
      ),
    );
    await startLoop(store, (commands) =>
      commands.some(({ args }) => args.descr === 'poison')
        ? Promise.reject(new ApiError(500, { code: 'test', detail: 'Fault.' }))
        : remote.send(commands),
    )();
    expect(await api.titles('1')).to.deep.equal(['a', 'c']);
    expect(store.getState().tray.changes.map(({ texts }) => texts)).to.deep.equal([['poison']]);
  });

  for (const status of [401, 429, 503, 507]) {
    it(`keeps a command through any number of ${status} replies`, async () => {
      const store = await storeWith();
      let refusals = 0;
      store.dispatch(perform([create('a', 0)]));
      await startLoop(store, (commands) =>
        ++refusals <= 6
          ? Promise.reject(new ApiError(status, { code: 'test', detail: 'No.' }))
          : remote.send(commands),
      )();
      expect([await api.titles('1'), store.getState().connection.trouble]).to.deep.equal([
        ['a'],
        null,
      ]);
    });
  }

  it('fetches only what it missed', async () => {
    await api.run(...times(50, (index) => ['task/create', create('x', index).args]));
    const store = await storeWith(list(100));
    await api.patch('/projects/1/1n7', { descr: 'Missed' });
    const { epoch, copies } = store.getState().replica;
    const { updates } = await remote.pull({ epoch, cursors: { 1: copies[1].cursor }, wants: [] });
    expect(updates.flatMap(({ tasks }) => tasks.map(({ descr }) => descr))).to.deep.equal([
      'Missed',
    ]);
  });

  it('joins a stored, older replica to the page, and then brings it up to date', async () => {
    await api.run(...times(6, (index) => ['task/create', create('x', index).args]));
    const stored = (await storeWith(list(100))).getState().replica;
    await api.run(['task/complete', { tid: '1n0' }], ['task/delete', { tid: '1n5' }]);
    const store = await storeWith({ kind: 'query', query: openIn('1'), after: '', limit: 2 });
    const shown = () => tidsIn(store.getState(), { query: openIn('1'), after: '', size: 9 });

    store.dispatch(replicaRecalled(stored));
    expect(shown()).to.deep.equal(['1n1', '1n2', '1n3', '1n4', '1n5']);
    await store.dispatch(pull());
    expect(shown()).to.deep.equal(['1n1', '1n2', '1n3', '1n4']);
  });
});

describe('filling the offline copy', () => {
  it('stops at 20,000 open tasks, in the order of the sidebar', async () => {
    const projects = times(3, (index) =>
      project(`${index}`, { pending: 12_000, rank: `a${index}` }),
    );
    const rankOf = (index) => `b${`${index}`.padStart(5, '0')}`;
    const addWantedRows = ({ pid, after, limit }) => {
      const start = after ? Number(after.slice(1, 6)) + 1 : 0;
      const tasks = times(Math.min(limit, 12_000 - start), (index) =>
        task(`${pid}t${start + index}`, { pid, rank: rankOf(start + index) }),
      );
      const until = start + limit >= 12_000 ? '~' : `${tasks.at(-1).rank}-${tasks.at(-1).tid}`;
      return {
        project: projects[pid],
        since: 1,
        removed: [],
        tasks,
        ranges: [{ list: 'open', after, until }],
      };
    };
    const start = projects.map((each) => ({
      project: each,
      since: null,
      removed: [],
      tasks: [],
      ranges: [],
    }));
    const store = createStore({
      pull: async ({ epoch, wants }) => ({
        ...PERSONAL,
        epoch: 'e',
        pids: ['0', '1', '2'],
        updates: epoch ? wants.flatMap(({ lists }) => lists).map(addWantedRows) : start,
      }),
    });

    let wants = [];
    do await store.dispatch(fetchIfReachable(wants));
    while ((wants = nextPortion(store.getState())).length > 0);
    const held = Object.values(store.getState().replica.copies).map(
      ({ tasks }) => Object.keys(tasks).length,
    );
    expect(held).to.deep.equal([12_000, 8_000, 0]);
  });
});
