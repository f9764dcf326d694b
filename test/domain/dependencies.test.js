import { expect } from 'chai';
import fc from 'fast-check';
import { tasksBehind } from '../../client/domain/commands/dependencies.ts';
import { derivedId } from '../../client/domain/ids.ts';
import { reasonOf, workspace } from '../support/rows.js';

/** In the project 1, the task 12 waits for 11, which waits for 10. The task 13 is a subtask of 11. */
const chain = () =>
  workspace(
    ...['1', '2'].map((pid) => ['project/create', { pid, name: pid }]),
    ['task/create', { pid: '1', tid: '10', descr: 'Plan' }],
    ['task/create', { pid: '1', tid: '11', descr: 'Build', blockedBy: ['10'] }],
    ['task/create', { pid: '1', tid: '12', descr: 'Ship', blockedBy: ['11'] }],
    ['task/create', { pid: '1', tid: '13', descr: 'Step', parent: '11' }],
  );

describe('dependencies', () => {
  it('block a task only while a blocker is open and outside the trash, and never stop a tick', () => {
    const { run, get } = chain();
    for (const [type, blockers] of Object.entries({
      complete: 0,
      reopen: 1,
      delete: 0,
      restore: 1,
    })) {
      run(`task/${type}`, { tid: '10' });
      expect(get('11'), type).to.deep.include({
        openBlockers: blockers,
        blockedBy: ['10'],
        version: 1,
      });
    }
    run('task/complete', { tid: '11' });
    expect(get('11').completedAt).to.be.a('string');
  });

  it('refuse a circle, even by way of the trash, and a task of another project', () => {
    const { run } = chain();
    const block = (tid, add) => reasonOf(() => run('task/block', { tid, add }));
    expect([block('10', '10').status, block('10', '12').status]).to.deep.equal([409, 409]);
    run('task/delete', { tid: '11' });
    expect(block('10', '12').detail).to.include('in the trash');
    run('task/create', { pid: '2', tid: '20', descr: 'Other' });
    expect(['20', '11', '99'].map((add) => block('10', add).status)).to.deep.equal([400, 400, 400]);
  });

  it('are cut where a move parts them, and mended by its undo', () => {
    const { run, get, reverse } = chain();
    run('task/block', { tid: '11', add: '13' });
    const links = () => ['11', '12'].map((tid) => get(tid).blockedBy.toSorted());
    const moved = run('task/move', { tid: '11', pid: '2' });
    expect(links()).to.deep.equal([['13'], []]);
    reverse(moved);
    expect(links()).to.deep.equal([['10', '13'], ['11']]);
  });

  it('are copied with a task: among the copies, and to what the original waits for', () => {
    const { run, get } = chain();
    run('task/block', { tid: '11', add: '13' });
    run('task/duplicate', { tid: '11', copy: '5' });
    expect(get('5')).to.deep.include({
      blockedBy: ['10', derivedId('5', '13')],
      openBlockers: 2,
      waiters: 0,
    });
    expect(get('12').blockedBy).to.deep.equal(['11']);
  });

  it('push back, on request, just the tasks that a slip has overtaken', () => {
    const { run, submit, get } = chain();
    run('task/edit', { tid: '11', start: '2030-01-05', due: '2030-01-07' });
    run('task/edit', { tid: '12', due: '2030-01-11' });
    const after = (due) => {
      run('task/edit', { tid: '10', due });
      submit('form/catchUp', { pid: '1', tid: '10' });
      return [get('11').start, get('11').due, get('12').due].map((day) => day.slice(8)).join();
    };
    expect(['05', '06', '08'].map((date) => after(`2030-01-${date}`))).to.deep.equal([
      '05,07,11',
      '07,09,11',
      '09,11,12',
    ]);
  });

  it('never dangle, circle or miscount, after any commands and their undos', () => {
    const tid = fc.constantFrom('10', '11', '12', '13', '14');
    const pid = fc.constantFrom('1', '2');
    const on = (type, args) => fc.tuple(fc.constant(type), fc.record({ ...args }), fc.nat(4));
    const step = fc.oneof(
      { weight: 5, arbitrary: on('task/block', { tid, add: tid }) },
      on('task/edit', { tid, blockedBy: fc.array(tid, { maxLength: 2 }) }),
      ...['complete', 'reopen', 'delete', 'restore', 'purge'].map((verb) =>
        on(`task/${verb}`, { tid }),
      ),
      on('task/move', { tid, pid }),
      on('task/move', { tid, parent: tid }),
      on('task/duplicate', { tid, copy: fc.constantFrom('14', '15') }),
      on('project/duplicate', { pid, copy: fc.constant('3') }),
      on('trash/empty', {}),
    );
    let links = 0;
    const property = fc.property(fc.array(step, { minLength: 30, maxLength: 30 }), (steps) => {
      const { run, reverse, copies } = chain();
      for (const [type, args, chance] of steps) {
        reasonOf(() => {
          const effect = run(type, args);
          if (chance === 0) reverse(effect);
        });
        for (const { tasks } of Object.values(copies)) {
          for (const task of tasks) {
            const blockers = tasks.filter((each) => task.blockedBy.includes(each.tid));
            const open = blockers.filter((each) => !each.completedAt && !each.deletedAt);
            const waiters = tasks.filter((each) => each.blockedBy.includes(task.tid));
            const counts = [task.blockedBy.length, task.openBlockers, task.waiters];
            expect(counts.join()).to.equal([blockers.length, open.length, waiters.length].join());
            expect(tasksBehind(task.tid, tasks).has(task.tid)).to.equal(false);
            links += blockers.length;
          }
        }
      }
    });
    fc.assert(property, { seed: 8, numRuns: 150 });
    expect(links).to.be.above(5_000);
  });
});
