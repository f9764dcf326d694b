import { expect } from 'chai';
import { byTaskOrder } from '../../client/domain/lists/order.ts';
import { placeAllDay, placeAt } from '../../client/features/calendar/placing.ts';
import { placeOnDay } from '../../client/features/timeline/moving.ts';
import { perform, reverseLast } from '../../client/store/changes/commands.ts';
import { dropTasks } from '../../client/store/changes/drops.ts';
import { pull } from '../../client/store/replica/loading.ts';
import { selectCalendar, selectCopy } from '../../client/store/selectors.ts';
import { startServer } from '../support/server.js';
import { openTab } from '../support/tabs.js';
import { eventually } from '../support/waiting.js';

describe('a drop', () => {
  let api, tab;
  const create = (tid, fields) => ['task/create', { pid: '1', tid, descr: tid, ...fields }];
  beforeEach(async () => {
    const server = await startServer();
    api = server.api;
    await api.seed('1', 'Home');
    await api.seed('2', 'Work');
    await api.run(
      ...['5', '6'].map((sid) => ['section/create', { pid: '1', sid, name: sid }]),
      create('1a', { section: '5', start: '2037-01-05', due: '2037-01-07' }),
      create('1b', { section: '5', due: '2037-01-07' }),
      create('1c', { parent: '1b' }),
      create('1d', { section: '6' }),
    );
    tab = await openTab(server.url);
    const list = { kind: 'list', pid: '1', show: 'open', after: '', limit: 100 };
    await tab.store.dispatch(pull([list]));
  });

  const sent = () => eventually(() => expect(tab.store.getState().outbox).to.have.length(0));
  const results = () => [...tab.results.values()].flat();
  async function drop(tids, place) {
    tab.store.dispatch(dropTasks(tids, place));
    await sent();
    expect(results()).not.to.include(false);
  }
  const tasks = () => selectCopy(tab.store.getState(), '1').tasks.toSorted(byTaskOrder);
  /** Lists a section's tasks in order, each subtask behind the id of its parent. */
  const column = (sid) =>
    tasks()
      .filter(({ section }) => section === sid)
      .map(({ tid, parent }) => (parent ? `${parent}/${tid}` : tid));

  it('beside a subtask, or of one, changes the order and no parent', async () => {
    await drop(['1a'], { pid: '1', after: '1c', keepsParent: true });
    expect(column('5')).to.deep.equal(['1b', '1b/1c', '1a']);
    await drop(['1c'], { pid: '1', after: '1a', keepsParent: true });
    expect(column('5')).to.deep.equal(['1b', '1a', '1b/1c']);
    await drop(['1c', '1d'], { pid: '1', before: '1b', keepsParent: true });
    expect(column('5')).to.deep.equal(['1b/1c', '1d', '1b', '1a']);
  });

  it('of a subtask in another column takes its parent along, and is undone in one step', async () => {
    await drop(['1c'], { pid: '1', before: '1d', keepsParent: true });
    expect([column('5'), column('6')]).to.deep.equal([['1a'], ['1b', '1b/1c', '1d']]);
    tab.store.dispatch(reverseLast('undo'));
    await sent();
    expect([column('5'), column('6')]).to.deep.equal([['1a', '1b', '1b/1c'], ['1d']]);
  });

  it('on its own group of a sorted list does nothing, and on another project moves there', async () => {
    await drop(['1c', '1a'], { pid: '1', section: '5', keepsParent: true });
    await drop(['1c', '1d'], { pid: '1', keepsParent: true });
    expect(results()).to.deep.equal([]);
    await drop(['1d'], { pid: '2', keepsParent: true });
    expect(await api.titles('2')).to.deep.equal(['1d']);
  });

  it('in another project keeps the links among all that go, subtasks too', async () => {
    const block = (tid, add) => ({ type: 'task/block', args: { tid, add } });
    tab.store.dispatch(perform([block('1c', '1a'), block('1d', '1c'), block('1d', '1a')]));
    await drop(['1a', '1b', '1d'], { pid: '2', section: null, parent: null });
    const blockersOf = async (tid) => (await api.get(`/projects/2/${tid}`)).body.blockedBy;
    expect(await blockersOf('1c')).to.deep.equal(['1a']);
    expect(await blockersOf('1d')).to.deep.equal(['1c', '1a']);
  });

  it('of an undated task on the timeline leaves the bars that are selected with it', async () => {
    tab.store.dispatch(placeOnDay(['1d', '1a'], '2037-02-01'));
    await sent();
    expect((await api.get('/projects/1/1d')).body.due).to.equal('2037-02-01');
    expect((await api.get('/projects/1/1a')).body.due).to.equal('2037-01-07');
  });

  it('is refused if its neighbour got another parent in the meantime', async () => {
    tab.isConnected = false;
    tab.store.dispatch(dropTasks(['1a'], { pid: '1', after: '1b', keepsParent: true }));
    await api.run(create('1e', { section: '5' }), ['task/move', { tid: '1b', parent: '1e' }]);
    tab.isConnected = true;
    await eventually(() => expect(results()).to.deep.equal([false]));
  });

  it('in a calendar moves both ends of a task, and in a list of days only its due date', async () => {
    const days = () => tasks().flatMap(({ start, due }) => (due ? [[start, due]] : []));
    await drop(['1a', '1b'], { day: '2037-01-02', movesStart: true });
    expect(days()).to.deep.equal([
      ['2036-12-31', '2037-01-02'],
      [null, '2037-01-02'],
    ]);
    await drop(['1a'], { day: '2037-01-09' });
    expect(days()[0]).to.deep.equal(['2036-12-31', '2037-01-09']);
  });

  for (const dueTime of ['10:00', null])
    it(`at ${dueTime ?? 'no time'} of its own day keeps the days that a task got in the meantime`, async () => {
      await api.run(['task/edit', { tid: '1a', dueTime: '09:00' }]);
      await tab.store.dispatch(pull());
      const task = tasks().find(({ tid }) => tid === '1a');
      const { zone } = selectCalendar(tab.store.getState());
      const days = { start: '2037-01-12', due: '2037-01-14' };
      tab.isConnected = false;
      tab.store.dispatch(
        dueTime
          ? placeAt(task, { day: task.due, time: dueTime }, zone)
          : placeAllDay(task, task.due, zone),
      );
      await api.run(['task/edit', { tid: '1a', ...days }]);
      tab.isConnected = true;
      await sent();
      expect((await api.get('/projects/1/1a')).body).to.include({ ...days, dueTime });
    });

  it('within Today keeps the due date of a started task that is completed', async () => {
    await api.patch('/projects/1/1a', { start: '2020-01-01', completed: true });
    await tab.store.dispatch(pull());
    await drop(['1a'], { day: selectCalendar(tab.store.getState()).today, before: '1b' });
    expect((await api.get('/projects/1/1a')).body.due).to.equal('2037-01-07');
  });
});
