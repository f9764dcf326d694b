import { expect } from 'chai';
import { COMMAND_ARGS } from '../../client/domain/commands/commandTypes.ts';
import { derivedId } from '../../client/domain/ids.ts';
import { byProjectOrder, byTaskOrder } from '../../client/domain/lists/order.ts';
import { sectionsOf } from '../../client/domain/projects.ts';
import { taskIn } from '../../client/store/replica/taskTable.ts';
import { NOW, reasonOf, workspace } from '../support/rows.js';

const LATER = '2030-01-02T00:00:00.000Z';

function setUp() {
  const space = workspace(
    ['project/create', { pid: '1', name: 'Home' }],
    ['project/create', { pid: '2', name: 'Work' }],
    ['project/create', { pid: '3', name: 'Old' }],
    ['project/delete', { pid: '3' }],
    ...['10', '11', '12'].map((tid) => ['task/create', { pid: '1', tid, descr: `Task ${tid}` }]),
    ['task/complete', { tid: '11' }],
    ['task/delete', { tid: '12' }],
    ...['20', '21', '22'].map((sid) => [
      'section/create',
      { pid: '1', sid, name: `Section ${sid}` },
    ]),
    [
      'task/create',
      {
        pid: '1',
        tid: '13',
        descr: 'Daily',
        section: '20',
        labels: ['a'],
        due: '2030-01-02',
        repeatStart: '2030-01-01',
        repeat: 'FREQ=DAILY',
      },
    ],
    ['task/create', { pid: '1', tid: '14', descr: 'Step', parent: '13' }],
    ['task/create', { pid: '1', tid: '15', descr: 'Loose', section: '22', labels: ['b', 'c'] }],
    ['section/delete', { pid: '1', sid: '22' }],
    ['label/delete', { name: 'c' }],
    ['filter/create', { fid: '1', name: 'Mine', path: '/today' }],
    ['folder/create', { fid: '1', name: 'Mine', projects: ['1'] }],
    ['folder/create', { fid: '2', name: 'Theirs' }],
    ['task/block', { tid: '15', add: '10' }],
    ['member/set', { pid: '1', email: 'bo@example.com', role: 'editor' }],
    ['task/edit', { tid: '10', assignee: derivedId('', 'bo@example.com') }],
    ...['30', '31'].map((cid) => ['comment/create', { tid: '10', cid, body: 'Hello' }]),
    ['comment/delete', { tid: '10', cid: '31' }],
  );
  space.get('10').attachments = [
    { aid: '40', name: 'a.txt', size: 1, type: 'application/octet-stream' },
  ];
  return space;
}

const EXAMPLES = {
  'project/create': { pid: '9', name: 'New' },
  'project/edit': { pid: '1', name: 'House', descr: 'Chores' },
  'project/delete': { pid: '1' },
  'project/restore': { pid: '3' },
  'project/purge': { pid: '3' },
  'task/create': { pid: '1', tid: '19', descr: 'New' },
  'task/edit': { tid: '10', descr: 'Renamed' },
  'task/complete': { tid: '10' },
  'task/reopen': { tid: '11' },
  'task/move': { tid: '10', pid: '2' },
  'task/delete': { tid: '10' },
  'task/restore': { tid: '12' },
  'task/purge': { tid: '12' },
  'task/schedule': { tid: '13', day: null },
  'task/label': { tid: '13', add: 'new', remove: 'a' },
  'task/block': { tid: '15', add: '13', remove: '10' },
  'task/duplicate': { tid: '13', copy: '18' },
  'task/rewind': { tid: '13', due: '2030-01-01', repeat: 'FREQ=DAILY' },
  'project/archive': { pid: '1', archived: true },
  'project/move': { pid: '1', after: '2' },
  'project/duplicate': { pid: '1', copy: '8' },
  'member/set': { pid: '1', email: 'cy@example.com', role: 'viewer' },
  'member/remove': { pid: '1', email: 'bo@example.com' },
  'section/create': { pid: '1', sid: '29', name: 'New' },
  'section/rename': { pid: '1', sid: '20', name: 'New' },
  'section/move': { pid: '1', sid: '21', before: '20' },
  'section/delete': { pid: '1', sid: '20' },
  'section/restore': { pid: '1', sid: '22' },
  'label/rename': { name: 'a', to: 'z' },
  'label/color': { name: 'a', color: 'red' },
  'label/delete': { name: 'a' },
  'label/restore': { name: 'c' },
  'filter/create': { fid: '2', name: 'New', path: '/tasks' },
  'filter/edit': { fid: '1', name: 'New', path: '/tasks' },
  'filter/delete': { fid: '1' },
  'folder/create': { fid: '3', name: 'New', projects: ['1', '2'], before: '2' },
  'folder/rename': { fid: '1', name: 'New' },
  'folder/move': { fid: '2', before: '1' },
  'folder/delete': { fid: '1' },
  'project/setFolder': { pid: '1', fid: '2' },
  'view/foldFolder': { fid: '1', isFolded: true },
  'settings/edit': { theme: 'dark', zone: 'Asia/Tokyo' },
  'settings/detectZone': { zone: 'Asia/Tokyo' },
  'view/remember': { pid: '1', query: 'view=board' },
  'view/foldSection': { sid: '20', isFolded: true },
  'day/order': { day: '2030-01-02', tids: ['13', '10'] },
  'trash/empty': {},
  'comment/create': { tid: '10', cid: '39', body: 'New' },
  'comment/edit': { tid: '10', cid: '30', body: 'Edited' },
  'comment/delete': { tid: '10', cid: '30' },
  'comment/restore': { tid: '10', cid: '31', body: 'Hello' },
  'reaction/set': { tid: '10', cid: '30', emoji: '👍', isOn: true },
  'attachment/delete': { tid: '10', aid: '40' },
  'reminder/set': { tid: '13', minutes: 0 },
  'notification/read': { upTo: 1 },
};

const PERSONAL =
  /^(filter|folder|settings|label|trash|reminder|notification|view|day)\/|^project\/(create|move|duplicate|setFolder)/;
const FINAL = /purge|detectZone|^(trash|attachment|notification|view)\//;
/** A store cannot run these, so the tests of the API do. */
const ON_THE_SERVER_ONLY = ['attachment/add', 'import/finish', 'project/handOver'];

function visible({ copies, profile: { seq, isZoneSet, ...profile } }) {
  const shown = ({ version, updatedAt, rank, marks, ...fields }) => fields;
  const live = (rows, order) => rows.filter((row) => !row.deletedAt).sort(order);
  const projects = live(
    Object.values(copies).map(({ project }) => project),
    byProjectOrder,
  );
  return [
    profile,
    ...projects.map((project) => ({
      ...shown({ ...project, sections: sectionsOf(project) }),
      tasks: live(copies[project.pid].tasks, byTaskOrder).map(shown),
      comments: live(Object.values(copies[project.pid].comments).flat()).map(
        ({ editedAt, ...fields }) => fields,
      ),
    })),
  ];
}

const statusOf = (attempt) => reasonOf(attempt).status;

describe('command rules', () => {
  it('has an example of every command', () => {
    expect([...Object.keys(EXAMPLES), ...ON_THE_SERVER_ONLY]).to.have.members(
      Object.keys(COMMAND_ARGS),
    );
  });

  for (const [type, args] of Object.entries(EXAMPLES)) {
    it(`${type} changes something once, and nothing when repeated`, () => {
      const { run, data } = setUp();
      expect(run(type, args).changes).to.have.length.above(0);
      const once = structuredClone(data);
      statusOf(() => run(type, args, LATER));
      expect(data).to.deep.equal(once);
    });

    it(`${type} changes nothing shared for a viewer`, () => {
      const { run, copies } = setUp();
      for (const { project } of Object.values(copies)) project.role = 'viewer';
      const shared = () =>
        [1, 2, 3].map((pid) => [
          copies[pid].project.version,
          copies[pid].tasks.map(({ reminder, ...fields }) => fields),
          copies[pid].comments,
        ]);
      const before = shared();
      statusOf(() => run(type, args));
      expect(shared()).to.deep.equal(before);
    });

    if (!PERSONAL.test(type)) {
      it(`${type} is refused to a viewer`, () => {
        const { run, copies } = setUp();
        for (const { project } of Object.values(copies)) project.role = 'viewer';
        expect(statusOf(() => run(type, args))).to.equal(403);
      });
    }

    if (!FINAL.test(type)) {
      it(`${type} is reversed by its undo, and that by its own`, () => {
        const { run, data, reverse } = setUp();
        const before = visible(data);
        const effect = run(type, args);
        const after = visible(data);
        const undone = reverse(effect);
        expect(visible(data)).to.deep.equal(before);
        reverse(undone);
        expect(visible(data)).to.deep.equal(after);
      });
    }
  }

  it('takes times from the context, and raises the version', () => {
    const { run, copies } = setUp();
    run('task/complete', { tid: '10' }, LATER);
    expect(taskIn(copies[1].tasks, '10')).to.include({
      createdAt: NOW,
      updatedAt: LATER,
      completedAt: LATER,
      version: 3,
    });
  });

  it('carries the counts along with a move', () => {
    const { run, copies } = setUp();
    run('task/move', { tid: '11', pid: '2' });
    expect(copies[1].project).to.include({ pending: 4, done: 0 });
    expect(copies[2].project).to.include({ pending: 0, done: 1 });
  });

  it('refuses a taken id, and whatever is in the trash', () => {
    const { run } = setUp();
    expect(statusOf(() => run('task/create', { pid: '2', tid: '12', descr: 'x' }))).to.equal(409);
    expect(statusOf(() => run('task/edit', { tid: '12', descr: 'x' }))).to.equal(404);
    expect(statusOf(() => run('task/move', { tid: '10', pid: '3' }))).to.equal(404);
    expect(statusOf(() => run('task/purge', { tid: '10' }))).to.equal(404);
  });

  it('refuses an edit whose starting text has changed, unless to the same result', () => {
    const { run } = setUp();
    const edit = (descr) =>
      statusOf(() => run('project/edit', { pid: '1', descr, was: { descr: '' } }));
    expect([edit('A\r\nB'), edit('A\nB'), edit('Other')]).to.deep.equal([
      'accepted',
      'accepted',
      409,
    ]);
  });

  it('creates the Inbox on its first use, and never for another user', () => {
    const { run, copies } = setUp();
    run('task/move', { tid: '10', pid: '0inbox1' });
    expect(copies['0inbox1'].project).to.include({ name: 'Inbox', pending: 1 });
    expect([
      statusOf(() => run('task/create', { pid: '0inbox2', tid: '19', descr: 'x' })),
      statusOf(() => run('project/create', { pid: '0inbox2', name: 'x' })),
      statusOf(() => run('project/delete', { pid: '0inbox1' })),
    ]).to.deep.equal([404, 409, 409]);
  });

  it('gives a deleted label back only to the tasks that lost it last', () => {
    const { run, get, reverse } = setUp();
    run('task/label', { tid: '10', add: 'c' });
    reverse(run('label/delete', { name: 'c' }));
    expect([get('10').labels, get('15').labels]).to.deep.equal([['c'], ['b']]);
  });

  it('refuses to merge two labels, which could not be undone', () => {
    expect(statusOf(() => setUp().run('label/rename', { name: 'a', to: 'b' }))).to.equal(409);
  });
});
