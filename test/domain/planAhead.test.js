import { expect } from 'chai';
import { readLength } from '../../client/domain/dates/lengths.ts';
import { derivedId } from '../../client/domain/ids.ts';
import { occurrencesBetween } from '../../client/domain/repeats/occurrences.ts';
import { reasonOf, workspace } from '../support/rows.js';

const planned = (fields) =>
  workspace(
    ['project/create', { pid: '1', name: 'Home' }],
    [
      'task/create',
      { pid: '1', tid: '2', descr: 'Paint', start: '2030-01-05', due: '2030-01-08', ...fields },
    ],
  );

describe('a start', () => {
  it('is pulled along by an earlier due date, which undo takes back, and may not pass that', () => {
    const { run, get, reverse } = planned();
    const effect = run('task/edit', { tid: '2', due: '2030-01-03' });
    expect(get('2')).to.include({ start: '2030-01-03', due: '2030-01-03' });
    reverse(effect);
    expect(get('2')).to.include({ start: '2030-01-05', due: '2030-01-08' });
    expect(
      reasonOf(() => run('task/edit', { tid: '2', start: '2030-01-09' })).errors[0].field,
    ).to.equal('start');
  });

  it('takes the due date along in a form, and goes with “No date”', () => {
    const { submit, get } = planned({ dueTime: '09:00' });
    submit('form/schedule', { tid: '2', start: '2030-01-09', length: '1h30' });
    expect(get('2')).to.include({
      start: '2030-01-09',
      due: '2030-01-09',
      dueTime: '09:00',
      duration: 90,
    });
    submit('form/schedule', { tid: '2', due: null });
    expect(get('2')).to.include({ start: null, due: null, duration: 90 });
  });

  it('moves with a repeat and back, as those of its subtasks do', () => {
    const { run, get, reverse } = planned({ repeat: 'FREQ=WEEKLY' });
    run('task/create', { pid: '1', tid: '3', descr: 'Sand', parent: '2', start: '2030-01-06' });
    const days = () => [get('2').start, get('2').due, get('3').start];
    const effect = run('task/complete', { tid: '2' });
    expect(days()).to.deep.equal(['2030-01-12', '2030-01-15', '2030-01-13']);
    reverse(effect);
    expect(days()).to.deep.equal(['2030-01-05', '2030-01-08', '2030-01-06']);
  });
});

describe('a length', () => {
  it('is read as people write it', () => {
    const lengths = {
      45: 45,
      '45 min': 45,
      '1h30': 90,
      '1:30': 90,
      '1,5 hours': 90,
      '1 h 5 min': 65,
      '2 days': 2880,
      'an hour': 60,
    };
    for (const [text, minutes] of Object.entries(lengths))
      expect(readLength(text), text).to.equal(minutes);
    for (const text of ['', '0', 'soon', '-5', '400 days'])
      expect(readLength(text), text).to.equal(null);
  });
});

describe('quick add, on Tuesday 1 January,', () => {
  const NOTHING = { start: null, due: null, dueTime: null, duration: null };
  for (const [text, fields, defaults] of [
    ['Gym for 45 min', { duration: 45 }],
    ['Gym tomorrow 9am for 1h30', { due: '2030-01-02', dueTime: '09:00', duration: 90 }],
    ['Gym for half an hour tomorrow p1', { due: '2030-01-02', duration: 30 }],
    ['Gym starting thu due 9 Jan', { start: '2030-01-03', due: '2030-01-09' }],
    ['Gym from fri to mon', { start: '2030-01-04', due: '2030-01-07' }],
    ['Gym Jan 11 - Jan 29', { start: '2030-01-11', due: '2030-01-29' }],
    ['Gym from 28 Dec to friday', { start: '2029-12-28', due: '2030-01-04' }],
    ['Gym from 10 Feb to end of month', { start: '2030-02-10', due: '2030-02-28' }],
    ['Gym from friday to tomorrow', { descr: 'Gym from friday to tomorrow' }],
    ['Gym Jan 7-13', { start: '2030-01-07', due: '2030-01-13' }],
    ['Gym Jan 14 for 3 days', { start: '2030-01-14', due: '2030-01-16' }],
    ['Gym Jan 26-29', { start: '2030-01-26', due: '2030-01-29' }],
    ['Gym tomorrow 12-1pm', { due: '2030-01-02', dueTime: '12:00', duration: 60 }],
    ['Gym 9am to 5pm', { due: '2030-01-01', dueTime: '09:00', duration: 480 }],
    ['Gym every friday 9:00-10:30', { due: '2030-01-04', dueTime: '09:00', duration: 90 }],
    ['Moving day Feb 4', { descr: 'Moving day', due: '2030-02-04' }],
    ['Gym starting thu', { start: '2030-01-03' }, { due: '2030-01-01' }],
    ['Gym every day starting thu for 2 hours', { due: '2030-01-03', duration: 120 }],
    ['Boil for 10 min and drain', { descr: 'Boil for 10 min and drain' }],
    ['Buy cable for 5m', { descr: 'Buy cable for 5m' }],
    ['Start Monday report', { descr: 'Start Monday report' }],
  ]) {
    it(`reads “${text}”`, () => {
      const { submit, get } = planned();
      submit('form/quickAdd', { tid: '9', pid: '1', descr: text, ...defaults });
      expect(get('9')).to.include({ descr: 'Gym', ...NOTHING, ...fields });
    });
  }
});

describe('a template', () => {
  it('shifts every date so that the earliest falls on the first day, and can reopen its tasks', () => {
    const { run, get } = planned({ completed: true });
    const repeat = 'FREQ=MONTHLY;UNTIL=20300601';
    run('task/create', {
      pid: '1',
      tid: '3',
      descr: 'Pay',
      due: '2030-01-31',
      repeat,
      blockedBy: ['2'],
    });
    run('project/duplicate', { pid: '1', copy: '7', startOn: '2030-01-15', reopen: true });
    const [paint, pay] = ['2', '3'].map((tid) => get(derivedId('7', tid)));
    expect(paint).to.include({ start: '2030-01-15', due: '2030-01-18', completedAt: null });
    expect(pay).to.deep.include({
      due: '2030-02-10',
      repeatStart: '2030-02-10',
      repeat: 'FREQ=MONTHLY;UNTIL=20300611',
      blockedBy: [paint.tid],
      openBlockers: 1,
    });
    run('project/duplicate', { pid: '1', copy: '9', endOn: '2030-02-01' });
    expect(get(derivedId('9', '2')).start).to.equal('2030-01-06');
    expect(
      reasonOf(() => run('project/duplicate', { pid: '1', copy: '8', startOn: '9999-12-30' }))
        .status,
    ).to.equal(400);
  });

  for (const [repeat, startOn, later] of [
    ['FREQ=WEEKLY;BYDAY=MO,TU,WE;UNTIL=20300109', '2030-02-06', ['2030-02-11', '2030-02-12']],
    ['FREQ=WEEKLY;BYDAY=MO;UNTIL=20300120', '2030-02-07', ['2030-02-11']],
    ['FREQ=WEEKLY;BYDAY=MO;UNTIL=20300113', '2030-02-07', []],
    ['FREQ=MONTHLY;UNTIL=20300307', '2030-03-07', ['2030-04-07', '2030-05-07']],
  ])
    it(`keeps the number of rounds of ${repeat}`, () => {
      const { run, get } = planned({ start: null, due: '2030-01-07', repeat });
      run('project/duplicate', { pid: '1', copy: '7', startOn, reopen: true });
      const copy = get(derivedId('7', '2'));
      expect(copy.due).to.equal(startOn);
      expect(
        occurrencesBetween(copy.repeat, copy.repeatStart, startOn, '2031-01-01'),
      ).to.deep.equal(later);
    });

  it('only shifts the end of a repeat that is too long to count', () => {
    const { run, get } = planned({ start: null, repeat: 'FREQ=WEEKLY;UNTIL=20600101' });
    run('project/duplicate', { pid: '1', copy: '7', startOn: '2030-01-10', reopen: true });
    expect(get(derivedId('7', '2')).repeat).to.equal('FREQ=WEEKLY;UNTIL=20600103');
  });
});
