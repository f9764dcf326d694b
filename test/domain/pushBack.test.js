import { expect } from 'chai';
import fc from 'fast-check';
import { planPushBack } from '../../client/domain/calendars/catchUp.ts';
import { isTooEarly } from '../../client/domain/calendars/spans.ts';
import { isWeekend } from '../../client/domain/dates/workdays.ts';
import { reasonOf, workspace } from '../support/rows.js';
import { times } from '../support/waiting.js';

/** The 7th of January 2030 is a Monday. */
const day = (date) => date && `2030-01-${String(date).padStart(2, '0')}`;

/** Takes tasks by their ids, each with the days of January on which it starts and is due. */
function plan(tasks) {
  const space = workspace(['project/create', { pid: '1', name: 'Plan' }]);
  const entries = Object.entries(tasks);
  for (const [tid, { start, due, after, ...fields }] of entries)
    space.run('task/create', {
      pid: '1',
      tid,
      descr: tid,
      start: day(start),
      due: day(due),
      ...fields,
    });
  for (const [tid, { after }] of entries) space.run('task/edit', { tid, blockedBy: after ?? [] });
  const daysOf = ({ start, due }) =>
    [start, due].flatMap((each) => (each ? Number(each.slice(8)) : [])).join('-');
  return {
    ...space,
    push(args) {
      space.submit('form/catchUp', { pid: '1', ...args });
      return entries.map(([tid]) => daysOf(space.get(tid)));
    },
  };
}

describe('pushing back', () => {
  it('writes no timestamps while it plans, since they make a long chain slow', () => {
    const { get } = plan({ 10: { due: 10 }, 11: { start: 8, due: 9, after: ['10'] } });
    const { toISOString } = Date.prototype;
    Date.prototype.toISOString = () => expect.fail('A timestamp was written.');
    try {
      const [pushed] = planPushBack([get('10'), get('11')], 'UTC').values();
      expect(pushed).to.include({ start: day(11), due: day(12) });
    } finally {
      Date.prototype.toISOString = toISOString;
    }
  });

  it('takes open, dated subtasks along, and pushes what waits for those', () => {
    const { push, run } = plan({
      10: { due: 10 },
      11: { start: 8, due: 12, after: ['10'] },
      12: { parent: '11', due: 9 },
      13: { parent: '11' },
      14: { parent: '13', due: 9, after: ['12'] },
      15: { parent: '11', due: 9, completed: true },
      16: { parent: '11', due: 9 },
      17: { due: 11, after: ['12'] },
    });
    run('task/delete', { tid: '16' });
    expect(push({ tid: '10' })).to.deep.equal(['10', '11-15', '12', '', '12', '9', '9', '13']);
  });

  it('takes subtasks as far as their parent, when that must also pass a blocker of its own', () => {
    const { push } = plan({
      10: { due: 10 },
      11: { due: 20 },
      12: { due: 9, after: ['10'] },
      13: { parent: '12', due: 9, after: ['11'] },
      14: { parent: '13', due: 9 },
    });
    expect(push({ tid: '10' })).to.deep.equal(['10', '20', '11', '21', '21']);
  });

  it('moves a subtask that its parent waits for, unless that subtask is what slipped', () => {
    const family = { 11: { due: 9, after: ['10', '12'] }, 12: { parent: '11', due: 8 } };
    expect(plan({ 10: { due: 10 }, ...family }).push()).to.deep.equal(['10', '11', '10']);
    const slipped = plan({ 10: {}, ...family, 12: { parent: '11', due: 15 } });
    expect(slipped.push({ tid: '12' })).to.deep.equal(['', '16', '15']);
  });

  it('leaves the subtask for which the blocker of its parent waits', () => {
    const { push } = plan({
      10: { due: 12, after: ['13'] },
      11: { parent: '10', due: 11 },
      12: { parent: '10', due: 14 },
      13: { due: 10, after: ['12'] },
    });
    expect(push()).to.deep.equal(['16', '15', '14', '15']);
  });

  for (const args of [{}, { tid: '11' }])
    it(`leaves the subtasks of that one too, in a push of ${args.tid ? 'its chain' : 'the project'}`, () => {
      const { push } = plan({
        10: { due: 12, after: ['13'] },
        11: { parent: '10', due: 14 },
        12: { parent: '11', due: 13 },
        13: { due: 10, after: ['11'] },
      });
      expect(push(args)).to.deep.equal(['16', '14', '13', '15']);
    });

  for (const [own, other] of [
    ['10', '20'],
    ['20', '10'],
  ]) {
    const circle = (due) =>
      plan({
        [own]: { due: 10, after: [`${other}1`] },
        [other]: { due: 10, after: [`${own}1`] },
        [`${own}1`]: { parent: own, due },
        [`${other}1`]: { parent: other, due: 14 },
      });

    it(`takes the subtask of ${own} along when two parents wait for each other's, and only it is overtaken`, () => {
      const { push, get } = circle(2);
      push();
      const days = [own, `${own}1`, other, `${other}1`].map((tid) => get(tid).due);
      expect(days).to.deep.equal([15, 7, 10, 14].map(day));
    });

    it(`takes one subtask along and breaks no link when ${own} and ${other} are both overtaken`, () => {
      const { push, get } = circle(12);
      push();
      const days = [own, `${own}1`, other, `${other}1`].map((tid) => get(tid).due);
      expect(days).to.be.deep.oneOf([[15, 17, 18, 14].map(day), [18, 12, 13, 17].map(day)]);
    });
  }

  for (const args of [{}, { tid: '13' }])
    it(`takes a subtask along for which only another blocker waits, in a push of ${args.tid ? 'the chain' : 'the project'}`, () => {
      const { push } = plan({
        10: { due: 10, after: ['12', '13'] },
        11: { parent: '10', due: 2 },
        12: { due: 9, after: ['11'] },
        13: { due: 14 },
      });
      expect(push(args)).to.deep.equal(['15', '7', '9', '14']);
    });

  it('takes a subtask no further than its parent, which shares a day with its blocker', () => {
    const { push } = plan({
      10: { due: 14 },
      11: { due: 10, after: ['10'] },
      12: { parent: '11', due: 10 },
      13: { parent: '11', due: 10, after: ['12'] },
      14: { parent: '13', due: 10 },
    });
    expect(push({ tid: '10' })).to.deep.equal(['14', '15', '15', '15', '15']);
  });

  it('takes a subtask along for which the parent of the slipped task waits', () => {
    const { push } = plan({
      10: { due: 12, after: ['13'] },
      11: { parent: '10', due: 11 },
      12: { due: 28, after: ['11'] },
      13: { parent: '12', due: 14 },
    });
    expect(push({ tid: '13' })).to.deep.equal(['15', '14', '28', '14']);
  });

  it('goes on through an undated task, and stops at a completed one', () => {
    const chain = (middle) =>
      plan({ 10: { due: 10 }, 11: { after: ['10'], ...middle }, 12: { due: 8, after: ['11'] } });
    expect(chain().push({ tid: '10' })).to.deep.equal(['10', '', '11']);
    expect(chain({ completed: true }).push({ tid: '10' })).to.deep.equal(['10', '', '8']);
  });

  it('overtakes through an undated task, though another of its blockers ends on that day', () => {
    const { push } = plan({
      10: { due: 14 },
      11: { due: 10, after: ['10'] },
      12: { due: 15 },
      13: { after: ['11', '12'] },
      14: { due: 15, after: ['13'] },
    });
    expect(push({ tid: '10' })).to.deep.equal(['14', '15', '15', '', '16']);
  });

  it('minds the times and the length of tasks on one day', () => {
    const pushed = (blocker, dueTime) =>
      plan({ 10: { due: 8, ...blocker }, 11: { due: 8, dueTime, after: ['10'] } }).push()[1];
    expect(pushed({ dueTime: '15:00' }, '09:00')).to.equal('9');
    expect(pushed({ dueTime: '15:00' }, '15:00')).to.equal('8');
    expect(pushed({ dueTime: '15:00' }, null)).to.equal('8');
    expect(pushed({}, '09:00')).to.equal('8');
    expect(pushed({ dueTime: '15:00', duration: 9 * 60 }, '16:00')).to.equal('9');
    expect(pushed({ dueTime: '15:00', duration: 2 * 24 * 60 }, null)).to.equal('11');
  });

  it('starts a task of another zone after its blocker, though the clocks change on the way', () => {
    // In UTC this is 23:30 in summer, and half past midnight of the next day in winter.
    const { run, push, get } = plan({ 10: { due: 10 }, 11: { after: ['10'] } });
    const call = { dueTime: '19:30', dueZone: 'America/New_York' };
    run('task/edit', { tid: '11', start: '2029-10-01', due: '2029-10-01', ...call });
    expect(push()).to.deep.equal(['10', '11-11']);
    expect(isTooEarly(get('11'), get('10'), 'UTC')).to.equal(false);
  });

  it('keeps a task of another zone to working days when it must end after its start', () => {
    // In UTC this begins on a Sunday, and is due early on the Monday.
    const call = { start: 6, due: 6, dueTime: '20:30', dueZone: 'America/New_York' };
    const { push } = plan({ 10: { due: 10 }, 11: { ...call, after: ['10'] } });
    expect(push({ workdays: true })).to.deep.equal(['10', '11-13']);
  });

  it('moves all of 520 waiting tasks', () => {
    const waiting = times(520, (index) => [1_000 + index, { due: 8, after: ['10'] }]);
    const days = plan({ 10: { due: 10 }, ...Object.fromEntries(waiting) }).push({ tid: '10' });
    expect(days.filter((each) => each === '11')).to.have.length(520);
  });

  it('keeps to working days on request, and each task as many of them', () => {
    const tasks = {
      10: { due: 11 },
      11: { start: 8, due: 11, after: ['10'] },
      12: { parent: '11', due: 9 },
      13: { start: 14, due: 15, after: ['11'] },
    };
    expect(plan(tasks).push()).to.deep.equal(['11', '12-15', '13', '16-17']);
    expect(plan(tasks).push({ workdays: true })).to.deep.equal(['11', '14-17', '15', '18-21']);
    const weekend = plan({ 10: { due: 13 }, 11: { due: 12, after: ['10'] } });
    expect(weekend.push({ workdays: true })).to.deep.equal(['13', '14']);
  });

  it('leaves a task that would have to leave the calendar', () => {
    const { run, push } = plan({ 10: {}, 11: { due: 8, after: ['10'] } });
    run('task/edit', { tid: '10', due: '9999-12-31' });
    expect(push()[1]).to.equal('8');
  });

  it('leaves no task too early and moves none forward, whatever the plan', () => {
    const tid = fc.integer({ min: 10, max: 17 }).map(String);
    const date = fc.integer({ min: 1, max: 20 }).map(day);
    const step = fc.oneof(
      fc.tuple(fc.constant('task/block'), fc.record({ tid, add: tid })),
      fc.tuple(fc.constant('task/move'), fc.record({ tid, parent: tid })),
      fc.tuple(fc.constant('task/edit'), fc.record({ tid, due: date, start: fc.option(date) })),
      fc.tuple(
        fc.constant('task/edit'),
        fc.record({ tid, due: date, dueTime: fc.constantFrom('09:00', '15:00') }),
      ),
    );
    let moves = 0;
    const steps = fc.array(step, { minLength: 30, maxLength: 30 });
    const property = fc.property(steps, fc.boolean(), (commands, workdays) => {
      const { run, get, push, copies } = plan(Object.fromEntries(times(8, (at) => [10 + at, {}])));
      for (const command of commands) reasonOf(() => run(...command));
      for (const [before, after] of planPushBack(copies[1].tasks, 'UTC', { workdays })) {
        expect(after.due >= before.due && !(workdays && isWeekend(after.due))).to.equal(true);
        moves++;
      }
      push({ workdays });
      for (const task of copies[1].tasks)
        expect(task.blockedBy.some((each) => isTooEarly(task, get(each), 'UTC'))).to.equal(false);
      expect(planPushBack(copies[1].tasks, 'UTC').size).to.equal(0);
    });
    fc.assert(property, { seed: 3, numRuns: 100 });
    expect(moves).to.be.above(100);
  });
});
