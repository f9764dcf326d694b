import { expect } from 'chai';
import { derivedId } from '../../client/domain/ids.ts';
import { placeAllDay, placeAt, stretchFrom } from '../../client/features/calendar/placing.ts';
import { moveBars } from '../../client/features/timeline/moving.ts';
import { submitForm } from '../../client/store/changes/commands.ts';
import { dropTasks } from '../../client/store/changes/drops.ts';
import { moveTasks } from '../../client/store/changes/moveTasks.ts';
import { submitForTasks } from '../../client/store/changes/taskActions.ts';
import { expectNotices, lateTeam } from '../support/lateTeam.js';
import { describeOnEngines } from '../support/server.js';

describeOnEngines('late plans', (engine) => {
  let ana, bo;
  beforeEach(async () => ({ ana, bo } = await lateTeam(engine)));

  it('cannot close a circle from two offline devices, while other links merge', async () => {
    const [hers, his] = [await ana.device(), await bo.device()];
    hers.does('task/block', { tid: '1t1', add: '1t0' });
    his.does('task/block', { tid: '1t0', add: '1t1' });
    his.does('task/block', { tid: '1t1', add: '1t2' });
    await expectNotices(hers);
    await expectNotices(his, /wait for each other/);
    expect(his.task('1t0').blockedBy).to.deep.equal([]);

    hers.undo();
    await expectNotices(hers);
    expect(hers.task('1t1')).to.deep.include({ blockedBy: ['1t2'], openBlockers: 1 });
  });

  it('refuse a link to a task that has left, and a start that a new due date has overtaken', async () => {
    const device = await bo.device();
    device.does('task/block', { tid: '1t1', add: '1t0' });
    device.does('task/edit', { tid: '1t2', start: '2037-01-09' });
    await ana.api.run(
      ['task/move', { tid: '1t0', pid: '2' }],
      ['task/edit', { tid: '1t2', due: '2037-01-02' }],
    );
    await expectNotices(device, /same project/, /after the due date/);
  });

  it('replace no new due date by one that only gave way to a start', async () => {
    await ana.api.patch('/projects/1/1t0', { due: '2037-01-09' });
    const device = await bo.device();
    device.store.dispatch(submitForTasks('form/schedule', ['1t0'], { start: '2037-01-15' }));
    await ana.api.patch('/projects/1/1t0', { due: '2037-01-30' });
    await expectNotices(device, /changed the date/);
    expect(device.task('1t0').due).to.equal('2037-01-30');
  });

  it('replace no new due date by a start from an old page, but one that the page showed', async () => {
    await ana.api.patch('/projects/1/1t0', { due: '2037-01-20' });
    const setStart = (page) => page.submit(['Set start'], { start: '2037-01-15' });
    const read = async () => (await ana.api.get('/projects/1/1t0')).body;
    const old = await bo.oldPage('/projects/1/1t0');
    await ana.api.patch('/projects/1/1t0', { due: '2037-01-10' });
    expect((await setStart(old)).status).to.equal(409);
    expect(await read()).to.include({ start: null, due: '2037-01-10' });
    await setStart(await bo.oldPage('/projects/1/1t0'));
    expect(await read()).to.include({ start: '2037-01-15', due: '2037-01-15' });
  });

  it('keep new days when a selection is dropped on the day that the task had', async () => {
    await ana.api.patch('/projects/1/1t0', { start: '2037-01-05', due: '2037-01-09' });
    const device = await bo.device();
    device.store.dispatch(dropTasks(['1t0', '1t1'], { day: '2037-01-09', movesStart: true }));
    await ana.api.patch('/projects/1/1t0', { start: '2037-01-12', due: '2037-01-16' });
    await expectNotices(device);
    expect(device.task('1t0')).to.include({ start: '2037-01-12', due: '2037-01-16' });
    expect(device.task('1t1').due).to.equal('2037-01-09');
  });

  it('push back no task that has been completed meanwhile', async () => {
    await ana.api.run(
      ['task/edit', { tid: '1t0', due: '2037-01-20' }],
      ['task/edit', { tid: '1t1', due: '2037-01-10', blockedBy: ['1t0'] }],
    );
    const device = await bo.device();
    device.store.dispatch(submitForm({ type: 'form/catchUp', args: { pid: '1' }, typed: null }));
    await ana.api.run(['task/complete', { tid: '1t1' }]);
    await expectNotices(device, /completed/);
    expect(device.task('1t1').due).to.equal('2037-01-10');
  });

  describe('across zones', () => {
    const [WEST, EAST] = ['America/Los_Angeles', 'Asia/Tokyo'];
    let hers, his;
    const picks = ({ store }, change) =>
      store.dispatch(submitForTasks('form/schedule', ['1t0'], change));
    async function expectAfterBoth([first, second], fields) {
      await expectNotices(first);
      await expectNotices(second);
      expect(second.task('1t0')).to.deep.include(fields);
    }
    // The task is on the 9th for Bo, and on the 10th for Ana.
    beforeEach(async () => {
      await ana.api.patch('/me', { zone: EAST });
      await bo.api.patch('/me', { zone: WEST });
      await bo.api.patch('/projects/1/1t0', { due: '2037-01-09', dueTime: '10:00' });
      [hers, his] = [await ana.device(), await bo.device()];
    });

    it('leave a task on its day when both change only its time', async () => {
      picks(hers, { dueTime: '08:00' });
      picks(his, { dueTime: '11:00' });
      await expectAfterBoth([hers, his], { due: '2037-01-09', dueTime: '11:00', dueZone: WEST });
    });

    it('put a bar on the day where it was dropped, at the time that the other has set', async () => {
      picks(hers, { dueTime: '08:00' });
      his.store.dispatch(moveBars(['1t0'], 'bar', 3));
      await expectAfterBoth([hers, his], { due: '2037-01-13', dueTime: '08:00', dueZone: EAST });
    });

    it('put a bar on the day where it was dropped, though the other has removed its time', async () => {
      picks(his, { dueTime: null });
      hers.store.dispatch(moveBars(['1t0'], 'bar', 3));
      await expectAfterBoth([his, hers], { due: '2037-01-13', dueTime: null });
    });

    it('keep a new time when a drag to the same hour of another day arrives after it', async () => {
      picks(hers, { dueTime: '08:00' });
      his.store.dispatch(placeAt(his.task('1t0'), { day: '2037-01-12', time: '10:00' }, WEST));
      await expectAfterBoth([hers, his], { due: '2037-01-13', dueTime: '08:00', dueZone: EAST });
    });

    for (const due of ['2037-01-09', '2037-01-12'])
      it(`keep a first time when an all-day drag to ${due} arrives after it`, async () => {
        await bo.api.patch('/projects/1/1t0', { dueTime: null });
        for (const device of [hers, his]) await device.sync();
        picks(hers, { dueTime: '20:00' });
        his.store.dispatch(placeAllDay(his.task('1t0'), due, WEST));
        await expectAfterBoth([hers, his], { due, dueTime: '20:00', dueZone: EAST });
      });

    it('keep a new day when a new time arrives after it', async () => {
      picks(hers, { due: '2037-01-20' });
      picks(his, { dueTime: '11:00' });
      await expectAfterBoth([hers, his], { due: '2037-01-19', dueTime: '11:00', dueZone: WEST });
    });

    for (const dueTime of ['08:00', null])
      it(`keep a new day when the time ${dueTime} arrives from a zone with another date`, async () => {
        picks(his, { due: '2037-01-20' });
        picks(hers, { dueTime });
        await expectAfterBoth([his, hers], { due: '2037-01-21', dueTime });
      });

    it('keep the day of a new day and time when a time from another zone arrives after them', async () => {
      picks(hers, { due: '2037-01-20', dueTime: '08:00' });
      picks(his, { dueTime: '11:00' });
      await expectAfterBoth([hers, his], { due: '2037-01-19', dueTime: '11:00', dueZone: WEST });
    });

    for (const [time, place] of Object.entries({
      'a new time': (task) => placeAt(task, { day: '2037-01-09', time: '01:00' }, WEST),
      'the whole day': (task) => placeAllDay(task, '2037-01-09', WEST),
    }))
      it(`keep the start of a moved bar when a drag to ${time} arrives after it`, async () => {
        const day = '2037-01-10';
        await ana.api.patch('/projects/1/1t0', {
          start: day,
          due: day,
          dueTime: '03:00',
          dueZone: EAST,
        });
        for (const device of [hers, his]) await device.sync();
        hers.store.dispatch(moveBars(['1t0'], 'bar', 10));
        his.store.dispatch(place(his.task('1t0')));
        expect(his.task('1t0')).to.deep.include({ start: '2037-01-09', due: '2037-01-09' });
        await expectAfterBoth([hers, his], { start: '2037-01-19', due: '2037-01-19' });
      });

    for (const [change, act] of Object.entries({
      'dragged it to another hour': (device) =>
        device.store.dispatch(
          placeAt(device.task('1t0'), { day: '2037-01-10', time: '20:00' }, EAST),
        ),
      'removed its time': (device) => picks(device, { dueTime: null }),
    }))
      it(`keep a new time on its day, though the other has ${change} on their own day`, async () => {
        act(hers);
        picks(his, { dueTime: '11:00' });
        await expectAfterBoth([hers, his], { due: '2037-01-09', dueTime: '11:00', dueZone: WEST });
      });

    it('put a task on the day where it was dropped, though its stored date was that already', async () => {
      picks(his, { due: '2037-01-20' });
      hers.store.dispatch(placeAt(hers.task('1t0'), { day: '2037-01-09', time: '20:00' }, EAST));
      await expectAfterBoth([his, hers], { due: '2037-01-09', dueTime: '03:00', dueZone: WEST });
    });
  });

  const [DAY, NINE] = ['2037-01-07', { day: '2037-01-07', time: '09:00' }];
  for (const [gesture, drop, fields] of [
    [
      'its upper edge',
      (task) => stretchFrom(task, NINE, 'UTC'),
      { dueTime: '09:00', duration: 120 },
    ],
    ['it to another hour', (task) => placeAt(task, NINE, 'UTC'), { dueTime: '09:00' }],
    ['it out of the hours', (task) => placeAllDay(task, DAY, 'UTC'), { dueTime: null }],
  ])
    it(`keep the days that a task gets while someone drags ${gesture}`, async () => {
      const timed = { dueTime: '10:00', dueZone: 'UTC', duration: 60 };
      await ana.api.patch('/projects/1/1t0', { start: '2037-01-05', due: DAY, ...timed });
      const device = await bo.device();
      const lifted = device.task('1t0');
      const days = { start: DAY, due: '2037-01-09' };
      await ana.api.patch('/projects/1/1t0', days);
      await device.sync();
      device.store.dispatch(drop(lifted));
      await expectNotices(device);
      expect(device.task('1t0')).to.deep.include({ ...days, ...fields });
    });

  it('keep the links among tasks that move together', async () => {
    await ana.api.run(['task/block', { tid: '1t1', add: '1t0' }]);
    const device = await ana.device();
    device.store.dispatch(moveTasks(['1t0', '1t1'], { pid: '2' }));
    await expectNotices(device);
    expect(device.task('1t1')).to.deep.include({ pid: '2', blockedBy: ['1t0'] });
    device.undo();
    await expectNotices(device);
    expect(device.task('1t1')).to.deep.include({ pid: '1', blockedBy: ['1t0'] });
  });

  it('end no link by a move whose user has not seen it', async () => {
    const device = await ana.device();
    device.store.dispatch(moveTasks(['1t0', '1t1'], { pid: '2' }));
    await bo.api.run(['task/block', { tid: '1t1', add: '1t0' }]);
    await expectNotices(device, /would end a dependency/, /would end a dependency/);
    expect(device.task('1t1')).to.deep.include({ pid: '1', blockedBy: ['1t0'] });
  });

  it('end no link of a copy that was made while the move waited', async () => {
    await ana.api.run(['task/block', { tid: '1t1', add: '1t0' }]);
    const device = await ana.device();
    device.store.dispatch(moveTasks(['1t0'], { pid: '2' }));
    await bo.api.run(['task/duplicate', { tid: '1t1', copy: '1copy' }]);
    await expectNotices(device, /would end a dependency/);
    expect(device.task('1copy').blockedBy).to.deep.equal(['1t0']);
  });

  describe('with subtasks that change while a move waits', () => {
    const waits = (tid, add) => ['task/block', { tid, add }];
    const under = (tid, parent) => ['task/move', { tid, parent }];
    async function moveLate(before, meanwhile, ...notices) {
      await ana.api.run(
        ['task/create', { tid: '1sub', pid: '1', parent: '1t1', descr: 'Sub' }],
        ...before,
      );
      const device = await ana.device();
      await device.store.dispatch(moveTasks(['1t0'], { pid: '2' }));
      await bo.api.run(meanwhile);
      await expectNotices(device, ...notices);
    }
    const inside = under('1t1', '1t0');
    for (const [change, [before, meanwhile]] of Object.entries({
      'a waiting task joins them': [[waits('1t1', '1t2')], inside],
      'a blocker joins them': [[waits('1t2', '1t1')], inside],
      'the parent of a linked task joins them': [[waits('1sub', '1t2')], inside],
      'the parent of a linked task leaves them': [
        [inside, waits('1sub', '1t0')],
        under('1t1', null),
      ],
      'a waiting task among them is deleted': [
        [inside, waits('1sub', '1t0')],
        ['task/delete', { tid: '1sub' }],
      ],
      'the parent of a blocker among them is deleted': [
        [inside, waits('1t0', '1sub')],
        ['task/delete', { tid: '1t1' }],
      ],
      'a blocker among them is restored': [
        [inside, waits('1t2', '1sub'), ['task/delete', { tid: '1sub' }]],
        ['task/restore', { tid: '1sub' }],
      ],
    }))
      it(`end no link when ${change}`, () => moveLate(before, meanwhile, /would end a dependency/));

    it('end a link that the user saw, though its other task has got a parent', () =>
      moveLate([waits('1t2', '1t0')], under('1t2', '1t1')));

    it('end a link that the user saw, though its other task has been deleted', () =>
      moveLate([waits('1t2', '1t0')], ['task/delete', { tid: '1t2' }]));
  });

  for (const [role, tid] of Object.entries({ blocker: '1t0', 'waiting task': '1t2' }))
    describe(`with a ${role} in the trash`, () => {
      let device;
      beforeEach(async () => {
        await ana.api.run(
          ['task/block', { tid: '1t1', add: '1t0' }],
          ['task/block', { tid: '1t2', add: '1t1' }],
          ['task/delete', { tid }],
        );
        device = await ana.device();
        await device.store.dispatch(moveTasks(['1t1'], { pid: '2' }));
        await expectNotices(device);
      });

      it('bring its link back when a move is undone', async () => {
        for (const step of [device.undo, device.redo, device.undo]) step();
        device.does('task/restore', { tid });
        await expectNotices(device);
        const links = ['1t1', '1t2'].map((each) => device.task(each).blockedBy);
        expect(links).to.deep.equal([['1t0'], ['1t1']]);
      });

      it('undo a move though that task has been deleted for good', async () => {
        await ana.api.run(['task/purge', { tid }]);
        device.undo();
        await expectNotices(device);
        expect(device.task('1t1').pid).to.equal('1');
      });
    });

  for (const [role, [tid, add]] of Object.entries({
    blocker: ['1t0', '1t1'],
    'waiting task': ['1t1', '1t0'],
  }))
    it(`bring back a link whose ${role} was deleted before the undo of a move`, async () => {
      await ana.api.run(['task/block', { tid, add }]);
      const device = await ana.device();
      await device.store.dispatch(moveTasks(['1t0'], { pid: '2' }));
      await bo.api.run(['task/delete', { tid: '1t1' }]);
      await expectNotices(device);
      device.undo();
      device.does('task/restore', { tid: '1t1' });
      await expectNotices(device);
      expect(device.task(tid)).to.deep.include({ pid: '1', blockedBy: [add] });
    });

  it('undo the removal of a link whose blocker has been deleted since', async () => {
    await ana.api.run(['task/block', { tid: '1t0', add: '1t1' }]);
    const device = await ana.device();
    device.does('task/block', { tid: '1t0', remove: '1t1' });
    await bo.api.run(['task/delete', { tid: '1t1' }]);
    device.undo();
    await expectNotices(device);
    expect(device.task('1t0').blockedBy).to.deep.equal(['1t1']);
  });

  for (const [kind, [tid, ...steps]] of Object.entries({
    'a copy': ['3', ['task/duplicate', { tid: '2t0', copy: '3' }]],
    'a copy of a copy': [
      '4',
      ['task/duplicate', { tid: '2t0', copy: '3' }],
      ['task/duplicate', { tid: '3', copy: '4' }],
    ],
    'a copy that has moved': [
      '3',
      ['task/duplicate', { tid: '2t0', copy: '3' }],
      ['project/create', { pid: '5', name: 'Also private' }],
      ['task/move', { tid: '3', pid: '5' }],
    ],
    'a task of a copied project': [
      derivedId('3', '2t0'),
      ['project/duplicate', { pid: '2', copy: '3' }],
    ],
  }))
    describe(`that move ${kind} to other readers`, () => {
      let device;
      const share = () => device.does('task/move', { tid, pid: '1' });
      beforeEach(async () => {
        device = await ana.device();
        for (const step of steps) device.does(...step);
        share();
      });

      it('show nothing that the original gained unseen, until the user has seen it', async () => {
        await ana.api.run(['task/edit', { tid: '2t0', notes: 'Diagnosis' }]);
        await expectNotices(device, /would show that to other people/);
        expect((await bo.api.get(`/projects/1/${tid}`)).status).to.equal(404);
        share();
        await device.sync();
        expect((await bo.api.get(`/projects/1/${tid}`)).body.notes).to.equal('Diagnosis');
      });

      it('go through if the copy has gained nothing', async () => {
        await ana.api.run(
          ['task/edit', { tid: '2t1', notes: 'A watch' }],
          ['comment/create', { tid: '2t0', cid: '1', body: 'Diagnosis' }],
        );
        await expectNotices(device);
      });
    });

  it('say that a move ended links only if it did, for whichever of its tasks', async () => {
    await ana.api.run(['task/block', { tid: '1t2', add: '1t1' }]);
    const device = await ana.device();
    const labelOfMove = (...tids) => {
      device.store.dispatch(moveTasks(tids, { pid: '2' }));
      const { label } = device.store.getState().undoStack.undo.at(-1);
      device.undo();
      return label;
    };
    expect(labelOfMove('1t1', '1t2')).to.equal('Moved “Build” to “Private”, and 1 other');
    expect(labelOfMove('1t1')).to.equal('Moved “Build” to “Private”, without its dependencies');
    expect(labelOfMove('1t0', '1t1')).to.equal(
      'Moved “Plan” to “Private”, and 1 other, without some dependencies',
    );
  });

  it('tell an assignee once that their task is free, and keep folders personal', async () => {
    await bo.api.run(['task/edit', { tid: '1t2', assignee: bo.uid, blockedBy: ['1t0', '1t1'] }]);
    await ana.api.run(...['1t0', '1t1'].map((tid) => ['task/complete', { tid }]), [
      'folder/create',
      { fid: '1', name: 'Mine', projects: ['1'] },
    ]);
    const { body } = await bo.api.get('/notifications');
    expect((body.items ?? body).map(({ kind }) => kind)).to.deep.equal(['unblocked', 'shared']);
    expect((await ana.api.get('/me')).body.folders[0].pids).to.deep.equal(['1']);
    expect((await bo.api.get('/me')).body.folders).to.deep.equal([]);
  });
});
