import { expect } from 'chai';
import { entriesBetween } from '../../client/domain/calendars/entries.ts';
import { dueAtWall, minutesFrom } from '../../client/domain/calendars/hours.ts';
import { movedBar } from '../../client/domain/calendars/spans.ts';
import { weekOf } from '../../client/domain/calendars/week.ts';
import { PROFILE, task } from '../support/rows.js';
import { times } from '../support/waiting.js';

/** Berlin's clocks go forward on 31 March 2030 and back on 27 October. New York's go forward on 10 March. */
const BERLIN = 'Europe/Berlin';
const calendarOn = (today) => ({ ...PROFILE, zone: BERLIN, today, language: 'en' });
const timed = (due, dueTime, fields) => task('1', { due, dueTime, dueZone: BERLIN, ...fields });
const repeating = (repeat, due, fields) => task('1', { due, repeat, repeatStart: due, ...fields });

const blocksIn = (tasks, first) =>
  weekOf(tasks, first, calendarOn(first)).flatMap(({ blocks }) =>
    blocks.map(({ day, from, until }) => `${day.slice(5)} ${from / 60}-${until / 60}`),
  );

describe('the week', () => {
  it('keeps a task’s real length across a change of the clocks', () => {
    expect(blocksIn([timed('2030-03-31', '01:00', { duration: 120 })], '2030-03-25')).to.deep.equal(
      ['03-31 1-4'],
    );
    expect(blocksIn([timed('2030-10-27', '01:00', { duration: 180 })], '2030-10-21')).to.deep.equal(
      ['10-27 1-3'],
    );
    const stretched = minutesFrom(
      { day: '2030-03-31', time: '01:00' },
      { day: '2030-03-31', time: '04:00' },
      BERLIN,
    );
    expect(stretched).to.equal(120);
  });

  it('shows a repeat of another zone at the reader’s time, which shifts when only that zone changes', () => {
    const call = repeating('FREQ=DAILY', '2030-03-08', {
      dueTime: '18:30',
      dueZone: 'America/New_York',
    });
    expect(blocksIn([call], '2030-03-04')).to.deep.equal([
      '03-09 0.5-1',
      '03-10 0.5-1',
      '03-10 23.5-24',
    ]);
  });

  it('moves a task of another zone to the reader’s time, and leaves it in its zone', () => {
    const moved = dueAtWall(
      { dueZone: 'Asia/Tokyo' },
      { day: '2030-03-31', time: '18:00' },
      BERLIN,
    );
    expect(moved).to.deep.equal({ due: '2030-04-01', dueTime: '01:00', dueZone: 'Asia/Tokyo' });
  });

  it('gives a task the reader’s zone for a time in the second pass of its own repeated hour', () => {
    const movedTo = (time) =>
      dueAtWall({ dueZone: 'America/New_York' }, { day: '2030-11-03', time }, BERLIN);
    expect(movedTo('06:30')).to.include({ dueTime: '01:30', dueZone: 'America/New_York' });
    expect(movedTo('07:30')).to.include({ dueTime: '07:30', dueZone: BERLIN });
  });

  it('carries a task over midnight, even from the week before', () => {
    const shifts = ['2030-01-06', '2030-01-08'].map((due) =>
      timed(due, '22:00', { duration: 240 }),
    );
    expect(blocksIn(shifts, '2030-01-07')).to.deep.equal(['01-07 0-2', '01-08 22-24', '01-09 0-2']);
  });

  it('shows a task on each day from its start until it is due', () => {
    const days = weekOf(
      [task('1', { start: '2030-01-01', due: '2030-01-09' })],
      '2030-01-07',
      calendarOn('2030-01-07'),
    );
    expect(days.map(({ allDay }) => allDay[0]?.kind).join()).to.equal('underway,underway,due,,,,');
  });

  it('puts overlapping tasks side by side, and counts those that find no room', () => {
    const tasks = [
      ...times(6, () => timed('2030-01-07', '09:00')),
      timed('2030-01-07', '09:30'),
      ...times(9, () => task('1', { due: '2030-01-07' })),
    ];
    const [{ blocks, allDay, hidden }] = weekOf(tasks, '2030-01-07', calendarOn('2030-01-07'));
    expect(blocks.map(({ lane, lanes }) => `${lane}/${lanes}`)).to.deep.equal([
      '0/4',
      '1/4',
      '2/4',
      '3/4',
      '0/1',
    ]);
    expect([allDay.length, hidden]).to.deep.equal([6, 5]);
  });
});

describe('the later occurrences in a calendar', () => {
  for (const [name, repeat, expected] of [
    ['skip the past', repeating('FREQ=DAILY;INTERVAL=7', '2030-01-25'), ['02-15', '02-22']],
    [
      'are found for a series that began long ago',
      repeating('FREQ=DAILY;INTERVAL=10', '2010-01-01'),
      ['02-15', '02-25'],
    ],
    ['end with the count', repeating('FREQ=DAILY;COUNT=3', '2030-02-20'), ['02-21', '02-22']],
    ['end with the last day', repeating('FREQ=DAILY;UNTIL=20300221', '2030-02-20'), ['02-21']],
    ['take the last day of a short month', repeating('FREQ=MONTHLY', '2030-01-31'), ['02-28']],
    [
      'count from today for an overdue repeat from completion',
      repeating('FREQ=WEEKLY', '2030-02-01', { repeatFrom: 'completion' }),
      ['02-17', '02-24'],
    ],
  ]) {
    it(name, () => {
      const entries = entriesBetween(
        [repeat],
        '2030-02-01',
        '2030-02-28',
        calendarOn('2030-02-10'),
      );
      expect(
        entries.filter(({ kind }) => kind === 'later').map(({ day }) => day.slice(5)),
      ).to.deep.equal(expected);
    });
  }
});

describe('a bar on the timeline', () => {
  const move = (fields, part, days) => movedBar(task('1', fields), part, days, BERLIN);
  const [bar, diamond] = [{ start: '2030-01-05', due: '2030-01-08' }, { due: '2030-01-08' }];

  it('moves whole, or by an end that stops at the other', () => {
    expect(move(bar, 'bar', -2)).to.deep.equal({ start: '2030-01-03', due: '2030-01-06' });
    expect(move(bar, 'start', 9)).to.deep.equal({ start: '2030-01-08' });
    expect(move(bar, 'end', -9)).to.deep.equal({ start: '2030-01-05', due: '2030-01-05' });
  });

  it('grows from a due date alone, in either direction', () => {
    expect(move(diamond, 'start', -2)).to.deep.equal({ start: '2030-01-06' });
    expect(move(diamond, 'end', 2)).to.deep.equal({ start: '2030-01-08', due: '2030-01-10' });
    expect(move(diamond, 'end', -2)).to.deep.equal({});
  });
});
