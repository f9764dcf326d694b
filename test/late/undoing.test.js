import { expect } from 'chai';
import { perform } from '../../client/store/changes/commands.ts';
import { openDevice } from '../support/devices.js';
import { expectNotices, lateTeam } from '../support/lateTeam.js';
import { describeOnEngines } from '../support/server.js';

describeOnEngines('a late change of members', (engine) => {
  let ana, bo, cy;
  const asRole = (role) => ['member/set', { pid: '1', email: cy.email, role }];
  const removal = () => ['member/remove', { pid: '1', email: cy.email }];
  const roleOfCy = async () => (await cy.api.get('/projects/1')).body.role;

  beforeEach(async () => {
    ({ ana, bo, cy } = await lateTeam(engine));
    await ana.api.run(
      ['member/set', { pid: '1', email: bo.email, role: 'owner' }],
      asRole('editor'),
    );
  });

  it('lets nobody back in, by an undo, an outbox or an old page', async () => {
    const [online, offline] = [await ana.device(), await ana.device()];
    const page = await ana.oldPage('/projects/shareProject/1');
    offline.does(...asRole('owner'));
    online.does(...asRole('viewer'));
    await online.sync();
    await bo.api.run(removal());
    await online.sync();
    online.undo();

    await expectNotices(online, /Cannot undo.*removed from the project/);
    await expectNotices(offline, /Not saved.*removed from the project/);
    const posted = [
      await page.submit(['member/set', cy.email], { role: 'viewer' }),
      await page.submit(['text.email'], { 'text.email': cy.email, role: 'viewer' }),
    ];
    expect(posted.map(({ status }) => status)).to.deep.equal([409, 409]);
    expect(await roleOfCy()).to.equal(undefined);
  });

  it('does not undo a removal that another owner has made again', async () => {
    const device = await ana.device();
    device.does(...removal());
    await device.sync();
    await bo.api.run(asRole('viewer'), removal());
    device.undo();
    await expectNotices(device, /changed elsewhere/);
    expect(await roleOfCy()).to.equal(undefined);
  });

  it('neither demotes nor removes someone whom another owner added first', async () => {
    await ana.api.run(removal());
    const device = await ana.device();
    device.does(...asRole('viewer'));
    device.undo();
    await bo.api.run(asRole('owner'));
    await expectNotices(device, /made an owner/, /changed elsewhere/);
    expect(await roleOfCy()).to.equal('owner');
  });
});

describeOnEngines('an undo', (engine) => {
  let ana, bo;
  beforeEach(async () => ({ ana, bo } = await lateTeam(engine)));

  const tid = '1t0';
  const section = { pid: '1', sid: '50' };
  const [complete, reopen] = [
    ['task/complete', { tid }],
    ['task/reopen', { tid }],
  ];
  const archive = (archived) => ['project/archive', { pid: '1', archived }];
  const state = async () => (await ana.api.get('/export')).body.projects;

  /** Each is a gesture of Ana's, and then what Bo does. */
  const CLASHING = {
    'a completion that was made again': [complete, reopen, complete],
    'a deletion that was made again': [
      ['task/delete', { tid }],
      ['task/restore', { tid }],
      ['task/delete', { tid }],
    ],
    'a label that was put on again': [
      ['task/label', { tid, add: 'soon' }],
      ['task/label', { tid, remove: 'soon' }],
      ['task/label', { tid, add: 'soon' }],
    ],
    'an order that was changed again': [
      ['task/move', { tid, after: '1t1' }],
      ['task/move', { tid, after: '1t2' }],
    ],
    'an archiving that was made again': [archive(true), archive(false), archive(true)],
    'a new section that has been filled': [
      ['section/create', { ...section, name: 'New' }],
      ['task/create', { pid: '1', tid: '5', section: '50', descr: 'Theirs' }],
    ],
    'a new section that has been renamed': [
      ['section/create', { ...section, name: 'New' }],
      ['section/rename', { ...section, name: 'Theirs' }],
    ],
  };

  it('takes back nothing that someone else did', async () => {
    for (const [name, [gesture, ...others]] of Object.entries(CLASHING)) {
      const pid = `3p${Object.keys(CLASHING).indexOf(name)}`;
      // Each case has a project of its own, with the same rows under other ids.
      const own = (step) =>
        JSON.parse(
          JSON.stringify(step)
            .replace(/"1(t\d)?"/g, `"${pid}$1"`)
            .replace(/"(50?)"/g, `"$1${pid}"`),
        );
      await ana.api.seed(pid, name, 3);
      await ana.api.run(['member/set', { pid, email: bo.email, role: 'editor' }]);
      const device = await ana.device();
      device.does(...own(gesture));
      await device.sync();
      await bo.api.run(...others.map(own));
      const before = await state();
      await device.sync();
      device.undo();
      await expectNotices(device, /in the meantime/);
      expect(await state(), name).to.deep.equal(before);
    }
  });

  it('goes through, and so does its redo, past changes to other parts of the same rows', async () => {
    const device = await ana.device();
    device.does('task/label', { tid, add: 'soon' });
    device.does('section/create', { ...section, name: 'New' });
    device.does(...complete);
    await device.sync();
    await bo.api.run(
      ['task/label', { tid, add: 'theirs' }],
      ['task/edit', { tid, priority: 'low' }],
      ['section/create', { pid: '1', sid: '51', name: 'Theirs' }],
    );
    for (const step of ['undo', 'undo', 'undo', 'redo']) device[step]();
    await expectNotices(device);
    expect(device.task(tid)).to.deep.include({ labels: ['theirs', 'soon'], completedAt: null });
    expect((await ana.api.get('/projects/1/sections')).body).to.have.length(1);
  });

  it('says so when the neighbour of a project is gone', async () => {
    await ana.api.seed('3', 'Third');
    const device = await ana.device();
    device.does('project/move', { pid: '1', before: '3' });
    await ana.api.run(['project/delete', { pid: '3' }], ['project/purge', { pid: '3' }]);
    await expectNotices(device, /go beside is gone/);
  });

  it('blames no line for an edit that was merged with that of someone else', async () => {
    await ana.api.run(['task/edit', { tid, notes: 'a\nb\nc' }]);
    const device = await ana.device();
    device.does('task/edit', { tid, notes: 'A\nb\nc', was: { notes: 'a\nb\nc' }, merge: true });
    device.undo();
    await bo.api.run(['task/edit', { tid, notes: 'a\nb\nC' }]);
    await expectNotices(device, /changed elsewhere in the meantime. bo changed the notes/);
    expect(device.task(tid).notes).to.equal('A\nb\nC');
  });

  it('completes no parent again whose new subtask has to stay', async () => {
    await ana.api.run(complete);
    const device = await ana.device();
    device.does('task/create', { pid: '1', tid: '5', parent: tid, descr: 'New' });
    await device.sync();
    await bo.api.run(['comment/create', { tid: '5', cid: '6', body: 'I will do it.' }]);
    device.undo();
    const notices = await device.sync();
    expect([tid, '5'].map((each) => device.task(each).completedAt)).to.deep.equal([null, null]);
    expect(notices).to.have.length(1);
  });

  it('gives a deleted label back to tasks that the tab does not hold', async () => {
    await ana.api.run(
      ['task/label', { tid, add: 'both' }],
      ['task/edit', { tid: '2t0', labels: ['both', 'done'] }],
      ['task/complete', { tid: '2t0' }],
    );
    const device = await openDevice(ana, 'open');
    expect(device.task('2t0')).to.equal(undefined);
    device.does('task/edit', { tid, notes: 'Typed' });
    for (const name of ['both', 'done']) device.does('label/delete', { name });
    await device.sync();
    device.undo();
    device.undo();
    await expectNotices(device);
    expect(device.task(tid)).to.deep.include({ notes: 'Typed', labels: ['both'] });
    expect(device.task('2t0').labels).to.deep.equal(['both', 'done']);
  });

  it('takes back the rest of a gesture of which a part was refused', async () => {
    const device = await ana.device();
    const deletions = [tid, '1t1'].map((each) => ({ type: 'task/delete', args: { tid: each } }));
    device.store.dispatch(perform(deletions));
    await bo.api.run(['task/edit', { tid, notes: 'Still needed' }]);
    await device.sync();
    device.undo();
    await expectNotices(device, /Not saved/);
    expect(device.task('1t1').deletedAt).to.equal(null);
  });
});
