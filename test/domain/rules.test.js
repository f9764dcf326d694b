import { expect } from 'chai';
import { COMMAND_ARGS } from '../../client/domain/commands/vocabulary.ts';
import { NOW, workspace } from '../support/rows.js';

const LATER = '2030-01-02T00:00:00.000Z';

const setUp = () =>
  workspace(
    ['project/create', { pid: '1', name: 'Home' }],
    ['project/create', { pid: '2', name: 'Work' }],
    ['project/create', { pid: '3', name: 'Old' }],
    ['project/delete', { pid: '3' }],
    ...['10', '11', '12'].map((tid) => ['task/create', { pid: '1', tid, descr: `Task ${tid}` }]),
    ['task/complete', { tid: '11' }],
    ['task/delete', { tid: '12' }],
  );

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
};

function visible(copies) {
  return Object.values(copies)
    .filter(({ project }) => !project.deletedAt)
    .map(({ project: { name, descr, pending, done }, tasks }) => ({
      project: { name, descr, pending, done },
      tasks: Object.values(tasks)
        .filter((task) => !task.deletedAt)
        .map((task) => [task.descr, task.completedAt]),
    }));
}

function statusOf(attempt) {
  try {
    attempt();
  } catch (error) {
    return error.reason.status;
  }
  return 'accepted';
}

describe('command rules', () => {
  it('has an example of every command', () => {
    expect(EXAMPLES).to.have.all.keys(Object.keys(COMMAND_ARGS));
  });

  for (const [type, args] of Object.entries(EXAMPLES)) {
    it(`${type} changes something once, and nothing when repeated`, () => {
      const { run, copies } = setUp();
      expect(run(type, args).changes).to.have.length(1);
      const once = structuredClone(copies);
      statusOf(() => run(type, args, LATER));
      expect(copies).to.deep.equal(once);
    });

    if (type !== 'project/create') {
      it(`${type} is refused to a viewer`, () => {
        const { run, copies } = setUp();
        for (const { project } of Object.values(copies)) project.role = 'viewer';
        expect(statusOf(() => run(type, args))).to.equal(403);
      });
    }

    if (!type.endsWith('/purge')) {
      it(`${type} is reversed by its undo, and that by its own`, () => {
        const { run, copies } = setUp();
        const before = visible(copies);
        const [undo] = run(type, args).undo;
        const after = visible(copies);
        const [redo] = run(undo.type, undo.args).undo;
        expect(visible(copies)).to.deep.equal(before);
        run(redo.type, redo.args);
        expect(visible(copies)).to.deep.equal(after);
      });
    }
  }

  it('takes times from the context, and raises the version', () => {
    const { run, copies } = setUp();
    run('task/complete', { tid: '10' }, LATER);
    expect(copies[1].tasks[10]).to.include({
      createdAt: NOW,
      updatedAt: LATER,
      completedAt: LATER,
      version: 2,
    });
  });

  it('carries the counts along with a move', () => {
    const { run, copies } = setUp();
    run('task/move', { tid: '11', pid: '2' });
    expect(copies[1].project).to.include({ pending: 1, done: 0 });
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

  it('keeps ranks short and rising while tasks are appended', () => {
    const { run, copies } = workspace(['project/create', { pid: '1', name: 'Long' }]);
    for (let index = 0; index < 1000; index++)
      run('task/create', { pid: '1', tid: `1t${index}`, descr: 'x' });
    const ranks = Object.values(copies[1].tasks).map(({ rank }) => rank);
    expect(ranks).to.deep.equal([...new Set(ranks)].sort());
    expect(ranks.at(-1)).to.have.length.below(4);
  });
});
