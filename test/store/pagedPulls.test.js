import { expect } from 'chai';
import { perform } from '../../client/store/changes/commands.ts';
import { loadWindow, pull } from '../../client/store/replica/loading.ts';
import { selectLabels, selectProjects, selectTask } from '../../client/store/selectors.ts';
import { createStore } from '../../client/store/store.ts';
import { nextPortion } from '../../client/sync/backgroundFill.ts';
import { httpApi } from '../../client/sync/httpApi.ts';
import { openIn, tidsIn } from '../support/rows.js';
import { startServer } from '../support/server.js';
import { openTab } from '../support/tabs.js';
import { eventually, times } from '../support/waiting.js';

describe('pulls that do not fit into one reply', () => {
  let api, url;
  beforeEach(async () => {
    ({ api, url } = await startServer());
    await api.seed('1', 'Home', ['Milk']);
  });
  const LONG = 'la '.repeat(20_000);

  it('bring every project in the end, and keep a command until its effect has come', async () => {
    await api.run(
      ...times(12, (index) => [
        'project/create',
        { pid: `${index}p`, name: 'Client', descr: LONG },
      ]),
    );
    const first = await httpApi(url).pull({ epoch: null, cursors: {}, wants: [], isPaged: true });
    expect(first.isPartial).to.equal(true);
    expect(JSON.stringify(first).length).to.be.below(500_000);

    const { store } = await openTab(url);
    await eventually(() => expect(selectProjects(store.getState())).to.have.length(13));
    const create = (index) => ({
      type: 'task/create',
      args: { pid: `${index}p`, tid: `${index}t`, descr: 'Call' },
    });
    store.dispatch(perform(times(12, create)));
    const shown = new Set();
    store.subscribe(() =>
      shown.add(
        times(12, (index) => selectTask(store.getState(), undefined, `${index}t`)).every(Boolean),
      ),
    );
    await eventually(() => expect(store.getState().outbox).to.deep.equal([]));
    expect([...shown]).to.deep.equal([true]);
  });

  it('leave room for tasks beside very many labels, and send those only when they change', async () => {
    const labelsOf = (task) => times(20, (index) => `${task}-${index}-`.padEnd(50, 'x'));
    await api.run(
      ...times(200, (index) => [
        'task/create',
        { pid: '1', tid: `${index}t`, descr: 'Call', labels: labelsOf(index) },
      ]),
    );
    const wants = [{ kind: 'list', pid: '1', show: 'open', after: '', limit: 100 }];
    const ask = (held) => httpApi(url).pull({ ...held, wants, isPaged: true });
    const updateIn = ({ updates }) => updates.find(({ project }) => project.pid === '1');
    const first = await ask({ epoch: null, cursors: {} });
    expect(updateIn(first).project.labelCounts).to.have.length(4_000);
    expect(updateIn(first).tasks.length).to.be.above(50);
    const second = await ask({ epoch: first.epoch, cursors: { 1: updateIn(first).project.seq } });
    expect(updateIn(second).project).not.to.have.property('labelCounts');

    const store = createStore(httpApi(url));
    await store.dispatch(pull());
    await store.dispatch(pull(wants));
    expect(selectLabels(store.getState())).to.have.length(4_000);
  });

  it('bring the tasks of many small projects for use offline in a few pulls', async () => {
    await api.run(
      ...times(150, (index) => [
        ['project/create', { pid: `${index}p`, name: 'Client' }],
        [
          'task/create',
          { pid: `${index}p`, tid: `${index}t`, descr: 'Call', notes: LONG.slice(0, 3_000) },
        ],
      ]).flat(),
    );
    const store = createStore(httpApi(url));
    await store.dispatch(pull());
    let pulls = 0;
    for (let wants; (wants = nextPortion(store.getState())).length > 0; pulls++)
      await store.dispatch(pull(wants));
    expect(pulls).to.equal(3);
    for (const index of times(150, Number))
      expect(selectTask(store.getState(), `${index}p`, `${index}t`).descr).to.equal('Call');
  });

  it('reach every project, though one changes between any two of them', async () => {
    await api.seed('2', 'Work', ['Report']);
    const store = createStore(httpApi(url));
    await store.dispatch(pull());
    await api.run(['task/edit', { tid: '2t0', notes: LONG }]);
    let round = 0;
    await eventually(async () => {
      await api.run(['task/edit', { tid: '1t0', notes: `${round++}${'-'.repeat(99_000)}` }]);
      await store.dispatch(pull());
      expect(selectTask(store.getState(), '2', '2t0')?.notes).to.equal(LONG);
    });
  });

  it('bring all comments for use offline, and until then a search asks the server', async () => {
    const body = (index) => (index === 0 ? 'Zebra' : LONG.slice(0, 6_000));
    await api.run(
      ...times(90, (index) => [
        'comment/create',
        { tid: '1t0', cid: `${100 + index}`, body: body(index) },
      ]),
    );
    const store = createStore(httpApi(url));
    const held = () => store.getState().replica.copies[1].comments['1t0'] ?? [];
    await store.dispatch(pull());
    await store.dispatch(pull(nextPortion(store.getState())));
    expect(held()).to.deep.equal([]);

    const search = { query: { ...openIn('1'), q: 'zebra' }, after: '', size: 10 };
    await store.dispatch(loadWindow(search));
    expect(tidsIn(store.getState(), search)).to.deep.equal(['1t0']);

    let pulls = 0;
    for (let wants; (wants = nextPortion(store.getState())).length > 0; pulls++)
      await store.dispatch(pull(wants));
    expect([held().length, pulls]).to.deep.equal([90, 3]);
  });
});
