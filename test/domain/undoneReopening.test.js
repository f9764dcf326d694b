import { expect } from 'chai';
import { workspace } from '../support/rows.js';

describe('undoing what reopened a task', () => {
  const TIMES = [
    '2030-01-02T09:00:00.000Z',
    '2030-01-03T09:00:00.000Z',
    '2030-01-04T09:00:00.000Z',
  ];
  const LATER = '2030-02-01T09:00:00.000Z';
  const TIDS = ['12', '11', '10'];

  /** Three generations, completed on three days from the youngest up. */
  function completedFamily() {
    const space = workspace(
      ['project/create', { pid: '1', name: 'Home' }],
      ['task/create', { pid: '1', tid: '10', descr: 'Move' }],
      ['task/create', { pid: '1', tid: '11', descr: 'Pack', parent: '10' }],
      ['task/create', { pid: '1', tid: '12', descr: 'Buy boxes', parent: '11' }],
    );
    TIDS.forEach((tid, index) => space.run('task/complete', { tid }, TIMES[index]));
    return space;
  }

  for (const [type, args] of [
    ['task/reopen', { tid: '10' }],
    ['task/reopen', { tid: '12' }],
    ['task/create', { pid: '1', tid: '13', descr: 'Find tape', parent: '12' }],
  ]) {
    it(`gives each task its own time of completion back, after ${type} of ${args.tid}`, () => {
      const { run, reverse, get } = completedFamily();
      reverse(run(type, args, LATER), LATER);
      expect(TIDS.map((tid) => get(tid).completedAt)).to.deep.equal(TIMES);
    });
  }

  for (const [type, args] of [
    ['task/reopen', { tid: '12' }],
    ['task/create', { pid: '1', tid: '13', descr: 'Find tape', parent: '10' }],
  ]) {
    it(`reopens no other subtask when ${type} is redone`, () => {
      const { run, reverse, get } = workspace(
        ['project/create', { pid: '1', name: 'Home' }],
        ['task/create', { pid: '1', tid: '10', descr: 'Move' }],
        ['task/create', { pid: '1', tid: '11', descr: 'Pack', parent: '10' }],
        ['task/create', { pid: '1', tid: '12', descr: 'Clean', parent: '10' }],
      );
      const times = () => TIDS.map((tid) => get(tid).completedAt);
      run('task/complete', { tid: '10' }, TIMES[0]);
      const effect = run(type, args, LATER);
      const expected = times();
      const redoing = reverse(reverse(effect, LATER), LATER);
      expect(times()).to.deep.equal(expected);
      reverse(redoing, LATER);
      expect(times()).to.deep.equal([TIMES[0], TIMES[0], TIMES[0]]);
    });
  }

  it('does the same for the subtasks that a repeat unticked', () => {
    const { run, reverse, get } = completedFamily();
    run('task/reopen', { tid: '10' }, LATER);
    run('task/edit', { tid: '10', due: '2030-02-01', repeat: 'FREQ=WEEKLY' }, LATER);
    reverse(run('task/complete', { tid: '10' }, LATER), LATER);
    expect(TIDS.map((tid) => get(tid).completedAt)).to.deep.equal([TIMES[0], TIMES[1], null]);
  });

  it('never dates a completion in the future', () => {
    const { run, get } = completedFamily();
    run('task/reopen', { tid: '10' }, LATER);
    run('task/complete', { tid: '10', completedAt: '2031-01-01T00:00:00Z' }, LATER);
    expect(get('10').completedAt).to.equal(LATER);
  });
});
