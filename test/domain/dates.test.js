import { expect } from 'chai';
import { formatDue } from '../../client/domain/dates/wording.ts';
import { dueIn, instantOf, isPast, wallAt } from '../../client/domain/dates/zones.ts';
import { matcherFor } from '../../client/domain/lists/taskQuery.ts';
import { describeRepeat } from '../../client/domain/repeats/wording.ts';
import { openIn, PROFILE, project, reasonOf, workspace } from '../support/rows.js';
import { times } from '../support/waiting.js';

const CALENDAR = { ...PROFILE, today: '2037-01-05', language: 'en' };

function taskWith(fields, { zone = 'UTC', now = '2037-01-01T12:00:00.000Z' } = {}) {
  const space = workspace(
    ['settings/edit', { zone }],
    ['project/create', { pid: '1', name: 'Home' }],
  );
  space.run('task/create', { pid: '1', tid: '1', descr: 'Task', ...fields }, now);
  const run = (type, args, at = now) => (
    space.run(type, { tid: '1', ...args }, at),
    space.get('1')
  );
  return { run, get: () => space.get('1'), complete: (at) => run('task/complete', {}, at) };
}

describe('repeats', () => {
  for (const [repeat, due, ...expected] of [
    ['FREQ=MONTHLY', '2037-01-31', '2037-02-28', '2037-03-31', '2037-04-30'],
    ['FREQ=MONTHLY;BYMONTHDAY=30', '2037-01-30', '2037-02-28', '2037-03-30'],
    ['FREQ=MONTHLY;BYDAY=-1FR', '2037-01-30', '2037-02-27', '2037-03-27'],
    ['FREQ=WEEKLY;BYDAY=MO,FR', '2037-01-05', '2037-01-09', '2037-01-12'],
    ['FREQ=WEEKLY;INTERVAL=2', '2037-01-05', '2037-01-19'],
    ['FREQ=WEEKLY;BYDAY=MO,TU,WE,TH,FR', '2037-01-09', '2037-01-12'],
    ['FREQ=YEARLY', '2040-02-29', '2041-02-28', '2042-02-28', '2043-02-28', '2044-02-29'],
    ['FREQ=DAILY;COUNT=2', '2037-01-05', '2037-01-06', 'completed'],
    ['FREQ=DAILY;UNTIL=20370106T235959Z', '2037-01-05', '2037-01-06', 'completed'],
  ]) {
    it(`${repeat} from ${due} goes on to ${expected.join(', ')}`, () => {
      const { complete } = taskWith({ due, repeat });
      const seen = times(expected.length, () => complete()).map((task) =>
        task.completedAt ? 'completed' : task.due,
      );
      expect(seen).to.deep.equal(expected);
    });
  }

  it('stay at 08:00 in Berlin across the clock change', () => {
    const task = taskWith({
      due: '2037-03-28',
      dueTime: '08:00',
      dueZone: 'Europe/Berlin',
      repeat: 'FREQ=DAILY',
    });
    expect(dueIn(task.get(), 'UTC').time).to.equal('07:00');
    expect(dueIn(task.complete(), 'Europe/Berlin')).to.deep.equal({
      day: '2037-03-29',
      time: '08:00',
    });
    expect(dueIn(task.get(), 'UTC').time).to.equal('06:00');
  });

  it('advance once when two people complete the same occurrence', () => {
    const { run } = taskWith({ due: '2037-01-05', repeat: 'FREQ=DAILY' });
    expect(times(2, () => run('task/complete', { due: '2037-01-05' }).due)).to.deep.equal([
      '2037-01-06',
      '2037-01-06',
    ]);
  });

  it('skip the occurrences that are in the past', () => {
    const overdue = { due: '2036-06-01', repeat: 'FREQ=DAILY' };
    expect(taskWith(overdue).complete().due).to.equal('2037-01-01');
    expect(taskWith({ ...overdue, dueTime: '08:00' }).complete().due).to.equal('2037-01-02');
  });

  it('return to the series after one occurrence is moved', () => {
    for (const due of ['2037-01-03', '2037-01-07']) {
      const { run, complete } = taskWith({ due: '2037-01-05', repeat: 'FREQ=WEEKLY' });
      run('task/edit', { due });
      expect(complete().due).to.equal('2037-01-12');
    }
  });

  it('count from the completion, and count down', () => {
    const { complete } = taskWith({
      due: '2037-01-05',
      repeat: 'FREQ=DAILY;INTERVAL=3;COUNT=2',
      repeatFrom: 'completion',
    });
    expect(complete('2037-01-20T10:00:00.000Z')).to.include({
      due: '2037-01-23',
      completedAt: null,
    });
    expect(complete().completedAt).to.be.a('string');
  });

  it('start on their first date when the task has none, and end with its date', () => {
    const { get, run } = taskWith({ repeat: 'FREQ=WEEKLY;BYDAY=MO' });
    expect(get()).to.include({ due: '2037-01-05', repeatStart: '2037-01-05' });
    expect(run('task/edit', { due: null })).to.include({ repeat: null, repeatStart: null });
  });

  for (const repeat of [
    'FREQ=YEARLY;BYMONTH=2;BYMONTHDAY=30',
    'FREQ=DAILY;BYMONTH=4;BYMONTHDAY=31;COUNT=5',
    'FREQ=MONTHLY;BYDAY=MO;BYSETPOS=9',
    'FREQ=DAILY;UNTIL=20200101',
    'FREQ=SECONDLY',
    'FREQ=DAILY;INTERVAL=0',
    'FREQ=DAILY;BYHOUR=5',
    'constructor=1',
    '',
  ]) {
    it(`refuse "${repeat}"`, () => {
      expect(reasonOf(() => taskWith({ due: '2037-01-05', repeat })).errors[0].field).to.equal(
        'repeat',
      );
    });
  }

  it('are worded plainly', () => {
    const words = {
      'FREQ=DAILY;INTERVAL=3;COUNT=5': 'Every 3 days, 5 times',
      'FREQ=WEEKLY': 'Every Monday',
      'FREQ=WEEKLY;BYDAY=MO,TU,WE,TH,FR': 'Every weekday',
      'FREQ=WEEKLY;INTERVAL=2;BYDAY=MO,WE,FR': 'Every 2 weeks on Monday, Wednesday and Friday',
      'FREQ=MONTHLY;UNTIL=20380301': 'Every month on the 5th, until 1 Mar 2038',
      'FREQ=MONTHLY;BYDAY=-1FR': 'Every month on the last Friday',
      'FREQ=MONTHLY;BYDAY=MO,TU,WE,TH,FR;BYSETPOS=1': 'Every month on the 1st weekday',
      'FREQ=YEARLY': 'Every year on the 5th of January',
    };
    for (const [repeat, expected] of Object.entries(words)) {
      expect(
        describeRepeat({ repeat, repeatStart: '2037-01-05', repeatFrom: 'due' }, CALENDAR),
      ).to.equal(expected);
    }
  });
});

describe('due dates', () => {
  it('name the year late in December, if the same date of the next one does not', () => {
    const worded = ['2036-02-01', '2037-02-01', '2036-06-01'].map((day) =>
      formatDue({ day, time: '' }, { ...CALENDAR, today: '2036-12-31' }),
    );
    expect(worded).to.deep.equal(['1 Feb 2036', '1 Feb', '1 Jun']);
  });

  it('are the same day everywhere without a time, and the same instant with one', () => {
    const days = (task) =>
      ['America/Los_Angeles', 'Pacific/Auckland'].map((zone) => dueIn(task, zone).day);
    expect(days(taskWith({ due: '2037-05-10' }).get())).to.deep.equal(['2037-05-10', '2037-05-10']);
    expect(days(taskWith({ due: '2037-05-10', dueTime: '20:00' }).get())).to.deep.equal([
      '2037-05-10',
      '2037-05-11',
    ]);
  });

  it('are in Today at 21:00 in New York, and overdue only from midnight there', () => {
    const zone = 'America/New_York';
    const clockAt = (time) => wallAt(Date.parse(time), zone);
    const now = clockAt('2037-05-11T01:00Z');
    const task = taskWith({ due: now.day }, { zone }).get();
    expect(now).to.deep.equal({ day: '2037-05-10', time: '21:00' });
    expect(
      matcherFor(openIn('1', { zone, where: ['due', '', '2037-05-11'] }), project('1'))(task),
    ).to.include({ task });
    expect(
      ['03:59', '04:00'].map((time) => isPast(dueIn(task, zone), clockAt(`2037-05-11T${time}Z`))),
    ).to.deep.equal([false, true]);
  });

  it('keep their time when "Monday 17:45" moves to Wednesday', () => {
    for (const dueZone of ['UTC', 'Pacific/Auckland']) {
      const { run, get } = taskWith({ due: '2037-01-05', dueTime: '07:45', dueZone });
      const { time } = dueIn(get(), 'UTC');
      expect(dueIn(run('task/schedule', { day: '2037-01-07' }), 'UTC')).to.deep.equal({
        day: '2037-01-07',
        time,
      });
    }
    expect(
      taskWith({ due: '2037-01-05', dueTime: '17:45' }).run('task/edit', { due: '2037-01-07' })
        .dueTime,
    ).to.equal('17:45');
  });

  it('place a skipped time after the gap, and a repeated one at its first', () => {
    const utc = (day) => new Date(instantOf({ day, time: '02:30' }, 'Europe/Berlin')).toISOString();
    expect([utc('2037-03-29'), utc('2037-10-25')]).to.deep.equal([
      '2037-03-29T01:30:00.000Z',
      '2037-10-25T00:30:00.000Z',
    ]);
  });

  it('refuse what is no date, time or zone', () => {
    for (const fields of [
      { due: '2037-02-30' },
      { due: '10.05.2037' },
      { dueTime: '17:45' },
      { dueTime: '24:00' },
      { dueZone: 'Mars/Base' },
    ]) {
      expect(reasonOf(() => taskWith(fields)).errors[0].field).to.equal(Object.keys(fields)[0]);
    }
  });

  it('follow the formats that the user chose', () => {
    const due = { day: '2037-03-08', time: '17:45' };
    const choices = [{}, { dateFormat: 'mdy', clock: '12h' }, { dateFormat: 'ymd' }];
    expect(choices.map((each) => formatDue(due, { ...CALENDAR, ...each }))).to.deep.equal([
      '8 Mar 17:45',
      'Mar 8 5:45pm',
      '2037-03-08 17:45',
    ]);
  });
});
