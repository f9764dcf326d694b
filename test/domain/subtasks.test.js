import { expect } from 'chai';
import fc from 'fast-check';
import { anyPlanningIntent } from '../support/randomCommands.js';
import { reasonOf, workspace } from '../support/rows.js';
import { times } from '../support/waiting.js';

const add = (tid, parent, fields) => [
  'task/create',
  { pid: '1', tid, descr: tid, parent, ...fields },
];

/** 1 holds 2 and 3, and 2 holds 4. 3 is completed. */
const setUp = () =>
  workspace(
    ['project/create', { pid: '1', name: 'Home' }],
    ['project/create', { pid: '2', name: 'Work' }],
    add('1'),
    add('2', '1'),
    add('3', '1', { completed: true }),
    add('4', '2'),
  );
const where = ({ get }, field) => ['1', '2', '3', '4'].filter((tid) => get(tid)[field]);

describe('subtasks', () => {
  it('are completed with their parent, and one undo reopens just those', () => {
    const space = setUp();
    const effect = space.run('task/complete', { tid: '1' });
    expect(where(space, 'completedAt')).to.deep.equal(['1', '2', '3', '4']);
    expect(space.get('1')).to.include({ subtasks: 2, subtasksDone: 2 });
    space.reverse(effect);
    expect(where(space, 'completedAt')).to.deep.equal(['3']);
  });

  it('reopen the completed tasks above them', () => {
    const space = setUp();
    space.run('task/complete', { tid: '1' });
    const effect = space.run('task/reopen', { tid: '4' });
    expect(where(space, 'completedAt')).to.deep.equal(['3']);
    space.reverse(effect);
    expect(where(space, 'completedAt')).to.have.length(4);
  });

  it('go to the trash and come back with their parent, unless deleted before', () => {
    const space = setUp();
    space.run('task/delete', { tid: '4' });
    space.run('task/delete', { tid: '1' });
    expect(reasonOf(() => space.run('task/restore', { tid: '2' })).detail).to.include('parent');
    space.run('task/restore', { tid: '1' });
    expect(where(space, 'deletedAt')).to.deep.equal(['4']);
  });

  it('move with their parent, which leaves its own parent behind', () => {
    const { run, get, titles } = setUp();
    run('task/move', { tid: '2', pid: '2' });
    expect(titles('2')).to.deep.equal(['2', '4']);
    expect([get('2').parent, get('4').parent, get('1').subtasks]).to.deep.equal([null, '2', 1]);
  });

  it('are unticked when their parent repeats, and ticked again by the undo', () => {
    const space = setUp();
    space.run('task/edit', { tid: '1', due: '2030-01-01', repeat: 'FREQ=DAILY' });
    const effect = space.run('task/complete', { tid: '1' });
    expect(where(space, 'completedAt')).to.deep.equal([]);
    space.reverse(effect);
    expect([where(space, 'completedAt'), space.get('1').due]).to.deep.equal([['3'], '2030-01-01']);
  });

  it('never make a task its own ancestor', () => {
    const { run } = setUp();
    for (const place of [{ parent: '1' }, { parent: '4' }, { after: '4' }]) {
      expect(reasonOf(() => run('task/move', { tid: '1', ...place })).errors[0].field).to.equal(
        'parent',
      );
    }
  });

  it('nest at most 8 deep, also through a move', () => {
    const { run } = setUp();
    times(9, (depth) => run(...add(`9d${depth}`, depth ? `9d${depth - 1}` : null)));
    expect(reasonOf(() => run(...add('99', '9d8'))).detail).to.include('8 deep');
    expect(reasonOf(() => run('task/move', { tid: '1', parent: '9d6' })).detail).to.include(
      '8 deep',
    );
    expect(reasonOf(() => run('task/move', { tid: '1', parent: '9d5' })).status).to.equal(
      'accepted',
    );
  });

  it('keep their counts, places and completion consistent under any commands and undos', () => {
    const steps = fc.array(
      fc.oneof({ weight: 5, arbitrary: anyPlanningIntent }, fc.constant('undo')),
      { minLength: 80, maxLength: 120 },
    );
    const property = fc.property(steps, (all) => {
      const space = workspace(
        ...['1', '2', '3'].map((pid) => ['project/create', { pid, name: pid }]),
      );
      const effects = [];
      for (const step of all) {
        reasonOf(() =>
          step === 'undo'
            ? space.reverse(effects.pop() ?? { undo: [] })
            : effects.push(space.run(step.type, step.args)),
        );
        Object.values(space.copies).forEach(expectConsistent);
      }
    });
    fc.assert(property, { seed: 5, numRuns: 150 });
  });
});

function expectConsistent({ project, tasks }) {
  const live = tasks.filter(({ deletedAt }) => !deletedAt);
  const sections = project.sections.filter(({ isDeleted }) => !isDeleted).map(({ sid }) => sid);
  const labels = project.labelCounts.flatMap(([name, count]) => times(count, () => name));
  expect(labels).to.deep.equal(live.flatMap((task) => task.labels).sort());
  for (const task of live) {
    const children = live.filter(({ parent }) => parent === task.tid);
    const done = children.filter(({ completedAt }) => completedAt);
    expect([task.subtasks, task.subtasksDone]).to.deep.equal([children.length, done.length]);
    expect(task.section).to.be.oneOf([null, ...sections]);
    if (task.completedAt) expect(done).to.have.length(children.length);
    if (task.parent)
      expect(tasks.find(({ tid }) => tid === task.parent)).to.include({
        deletedAt: null,
        section: task.section,
      });
  }
}

describe('the subtasks of a repeating task', () => {
  it('move with it by as many days, and back when the tick is undone', () => {
    const { run, get, reverse } = workspace(
      ['project/create', { pid: '1', name: 'Home' }],
      [
        'task/create',
        { pid: '1', tid: '2', descr: 'Bins', due: '2030-01-04', repeat: 'FREQ=WEEKLY' },
      ],
      ['task/create', { pid: '1', tid: '3', parent: '2', descr: 'Sort', due: '2030-01-03' }],
      [
        'task/create',
        { pid: '1', tid: '4', parent: '2', descr: 'Air', due: '2030-01-02', repeat: 'FREQ=DAILY' },
      ],
      ['task/complete', { tid: '3' }],
    );
    const dates = () => ['2', '3', '4'].map((tid) => get(tid).due);
    const tick = run('task/complete', { tid: '2' });
    expect(dates()).to.deep.equal(['2030-01-11', '2030-01-10', '2030-01-02']);
    expect(get('3').completedAt).to.equal(null);
    reverse(tick);
    expect(dates()).to.deep.equal(['2030-01-04', '2030-01-03', '2030-01-02']);
  });
});
