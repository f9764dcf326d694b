import { expect } from 'chai';
import { pull } from '../../client/store/replica/loading.ts';
import { selectProjects, selectTask } from '../../client/store/selectors.ts';
import { createStore } from '../../client/store/store.ts';
import { fillInBackground } from '../../client/sync/backgroundFill.ts';
import { httpApi } from '../../client/sync/httpApi.ts';
import { SyncLoop } from '../../client/sync/syncLoop.ts';
import { openStream } from '../support/events.js';
import { onTestEnd } from '../support/hooks.js';
import { describeOnEngines, startServer } from '../support/server.js';
import { startTeam } from '../support/teamServer.js';
import { eventually, times } from '../support/waiting.js';

describe('a first tab with more projects than fit into a reply', () => {
  it('gets them and their tasks in portions, and lists them all in only a few pulls', async () => {
    const { api, url } = await startServer();
    const descr = 'la '.repeat(20_000);
    for (let index = 0; index < 40; index++) {
      await api.run(
        ['project/create', { pid: `${index}p`, name: 'Client', descr }],
        ['task/create', { pid: `${index}p`, tid: `${index}t`, descr: 'Call' }],
      );
    }
    const [real, requests] = [httpApi(url), []];
    const counting = { ...real, pull: (request) => (requests.push(request), real.pull(request)) };
    const [store, running] = [createStore(counting), new AbortController()];
    onTestEnd(() => running.abort());
    const versions = await new Promise((onEvent) => void openStream(url, { onEvent }));
    await store.dispatch(pull());
    new SyncLoop(store, counting, running.signal).hear(versions);
    await eventually(() => expect(store.getState().replica.isPartial).to.equal(undefined));
    expect(selectProjects(store.getState())).to.have.length(40);

    fillInBackground(store, running.signal);
    const isHeld = (index) => selectTask(store.getState(), `${index}p`, `${index}t`) !== undefined;
    await eventually(() => expect(times(40, isHeld)).not.to.include(false));
    expect(selectProjects(store.getState())).to.have.length(40);
    expect(requests.length).to.be.above(15);
    expect(requests.filter(({ only }) => !only).length).to.be.at.most(4);
  });
});

describeOnEngines('a pull of only some projects', (engine) => {
  it('tells of those that the user may see, while any other pull names them all', async () => {
    const [, ana, bo] = await startTeam(engine, 'ana', 'bo');
    await bo.api.seed('3', 'Private', ['Secret']);
    for (const pid of ['1', '2']) {
      await ana.api.seed(pid, 'Home', ['Milk']);
      await ana.api.run(['task/edit', { tid: `${pid}t0`, due: '2020-01-01', labels: ['shop'] }]);
    }
    const ask = (more) => ana.api.post('/pull', { epoch: null, cursors: {}, wants: [], ...more });
    const wants = [{ kind: 'list', pid: '3', show: 'open', after: '', limit: 10 }];
    const [whole, some] = [(await ask()).body, (await ask({ only: ['2', '3'], wants })).body];
    expect([whole.pids, whole.dueCount.count]).to.deep.equal([['1', '2'], 2]);
    expect([some.pids, some.dueCount.count]).to.deep.equal([['2'], 1]);
    expect(some.updates).to.deep.equal([whole.updates[1]]);
    expect((await ask({ isPaged: true })).body.pids).to.deep.equal(['1', '2']);
    expect((await ask({ only: [] })).status).to.equal(400);
  });
});
