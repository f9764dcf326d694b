import { expect } from 'chai';
import { describeOnEngines, startServer } from '../support/server.js';
import { times } from '../support/waiting.js';

const add = (id, tid, pid = '1') => ({ id, type: 'task/create', args: { pid, tid, descr: id } });

describeOnEngines('command batches', (engine) => {
  let api;
  beforeEach(async () => {
    ({ api } = await startServer(engine));
    await api.seed('1', 'Home');
  });

  async function statuses(commands, atomic) {
    const { body } = await api.post('/commands', { commands, atomic });
    expect(body.results.map(({ id }) => id)).to.deep.equal(commands.map(({ id }) => id));
    return body.results.map(({ ok, error }) => (ok ? 'ok' : error.status));
  }

  it('runs them in order, each on its own', async () => {
    const odd = [
      { id: 'c', type: 'toString' },
      { id: 'd', type: 'task/edit', args: { tid: '10', descr: '' } },
    ];
    expect(
      await statuses([add('a', '10'), add('b', '11', '99'), ...odd, add('e', '12')]),
    ).to.deep.equal(['ok', 404, 400, 400, 'ok']);
    expect(await api.titles('1')).to.deep.equal(['a', 'e']);
  });

  it('runs all or nothing when atomic', async () => {
    expect(await statuses([add('a', '10'), add('b', '10'), add('c', '12')], true)).to.deep.equal([
      424, 409, 424,
    ]);
    expect(await statuses([add('d', '10'), add('e', 'bad')], true)).to.deep.equal([424, 400]);
    expect(await api.titles('1')).to.deep.equal([]);
    expect(await statuses([add('f', '10'), add('g', '11')], true)).to.deep.equal(['ok', 'ok']);
  });

  it('answers a repeated id with its first outcome, and does nothing again', async () => {
    const rename = { id: 'r', type: 'task/edit', args: { tid: '10', descr: 'Renamed' } };
    const batch = [add('a', '10'), add('a', '10'), rename, add('late', '11', '2')];
    const racing = await Promise.all(times(5, () => statuses(batch)));
    await api.patch('/projects/1/10', { descr: 'Newer' });
    await api.seed('2', 'Late');
    expect([...racing, await statuses(batch)]).to.deep.equal(
      times(6, () => ['ok', 'ok', 'ok', 404]),
    );
    expect([await api.titles('1'), await api.titles('2')]).to.deep.equal([['Newer'], []]);
  });

  it('refuses a used id with other arguments, whatever the order of their keys', async () => {
    const first = add('a', '10');
    const reordered = { ...first, args: { descr: 'a', tid: '10', pid: '1' } };
    expect(await statuses([first, add('a', '11'), reordered])).to.deep.equal(['ok', 422, 'ok']);
    expect(await statuses([add('a', '12'), reordered])).to.deep.equal([422, 'ok']);
    expect(await statuses([add('b', '13'), add('a', '14')], true)).to.deep.equal([424, 422]);
    expect(await api.titles('1')).to.deep.equal(['a']);
  });

  it('runs a refused atomic batch once its one bad command is corrected', async () => {
    const batch = [add('a', '10'), add('b', '11', '99'), add('c', '12')];
    expect(await statuses(batch, true)).to.deep.equal([424, 404, 424]);
    expect(await statuses(batch, true)).to.deep.equal([424, 404, 424]);
    expect(await statuses(batch.with(1, add('b2', '11')), true)).to.deep.equal(['ok', 'ok', 'ok']);
    expect(await api.titles('1')).to.deep.equal(['a', 'b2', 'c']);
  });

  it('takes 500 and no more', async () => {
    const commands = times(501, (index) => add(`c${index}`, `1t${index}`));
    const { status, body } = await api.post('/commands', { commands });
    expect([status, body.detail]).to.deep.equal([413, 'A batch may hold at most 500 commands.']);
    expect(await statuses(commands.slice(1))).to.deep.equal(times(500, () => 'ok'));
  });
});

describeOnEngines('pulling', (engine) => {
  let api, held;
  const pull = async (request) =>
    (await api.post('/pull', { ...held, wants: [], ...request })).body;

  beforeEach(async () => {
    ({ api } = await startServer(engine));
    await api.seed('1', 'Home', 3);
    await api.seed('2', 'Work');
    const { epoch, updates } = await pull({ epoch: null, cursors: {} });
    held = {
      epoch,
      cursors: Object.fromEntries(updates.map(({ project }) => [project.pid, project.seq])),
    };
  });

  it('gives only what was missed', async () => {
    expect(await pull()).to.deep.include({ pids: ['1', '2'], updates: [] });
    await api.run(['task/complete', { tid: '1t0' }], ['task/move', { tid: '1t1', pid: '2' }]);
    const changes = (await pull()).updates.map(({ tasks, removed }) => [
      tasks.map(({ tid }) => tid),
      removed,
    ]);
    expect(changes).to.deep.equal([
      [['1t0'], ['1t1']],
      [['1t1'], []],
    ]);
  });

  it('says how far a window is whole', async () => {
    const window = async (after) =>
      (await pull({ wants: [{ kind: 'list', pid: '1', show: 'open', after, limit: 2 }] }))
        .updates[0];
    const first = await window('');
    const second = await window(first.ranges[0].until);
    expect([first, second].map(({ tasks }) => tasks.length)).to.deep.equal([2, 1]);
    expect(second.ranges[0].until).to.equal('~');
  });

  it('starts afresh for another epoch, or a cursor that is too old or from the future', async () => {
    const sinces = async (request) => (await pull(request)).updates.map(({ since }) => since);
    expect(await sinces({ epoch: 'other' })).to.deep.equal([null, null]);
    await api.run(
      ...times(2001, (index) => ['task/create', { pid: '1', tid: `5t${index}`, descr: 'x' }]),
    );
    expect(await sinces({ cursors: { ...held.cursors, 2: 99 } })).to.deep.equal([null, null]);
  });
});
