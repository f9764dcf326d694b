import { expect } from 'chai';
import { dueIn } from '../../client/domain/dates/zones.ts';
import { workspace } from '../support/rows.js';

describe('the form of a schedule', () => {
  const planned = (fields) =>
    workspace(
      ['project/create', { pid: '1', name: 'Home' }],
      ['task/create', { pid: '1', tid: '10', descr: 'Call', due: '2030-01-08', ...fields }],
    );

  it('means the user’s day when it sets a start or a length too, whatever the task’s zone', () => {
    for (const [dueZone, dueTime] of [
      ['Asia/Tokyo', '02:00'],
      ['America/Denver', '22:00'],
    ]) {
      for (const other of [{ start: '2030-01-14' }, { start: '2030-01-18' }, { duration: 60 }]) {
        const { submit, get } = planned({ dueZone, dueTime });
        submit('form/schedule', { tid: '10', due: '2030-01-18', ...other });
        expect(dueIn(get('10'), 'UTC').day).to.equal('2030-01-18');
      }
    }
  });

  it('moves the deadline only for a start after the day on which the user sees it', () => {
    for (const [dueZone, dueTime, seen] of [
      ['Asia/Tokyo', '02:00', '2030-01-07'],
      ['America/Denver', '22:00', '2030-01-09'],
    ]) {
      const { submit, get } = planned({ dueZone, dueTime });
      submit('form/schedule', { tid: '10', start: seen });
      expect(get('10').due).to.equal('2030-01-08');
      submit('form/schedule', { tid: '10', start: '2030-01-18' });
      expect(dueIn(get('10'), 'UTC').day).to.equal('2030-01-18');
    }
  });

  it('lands on the chosen day when the clocks change on the way there', () => {
    // In winter this is 00:30 in UTC, and in summer 23:30 of the day before.
    for (const other of [{}, { duration: 60 }]) {
      const { submit, get } = planned({ dueZone: 'Europe/Berlin', dueTime: '01:30' });
      for (const due of ['2030-04-10', '2030-11-10']) {
        submit('form/schedule', { tid: '10', due, ...other });
        expect(dueIn(get('10'), 'UTC').day).to.equal(due);
      }
    }
  });

  it('removes a start, a length or a repeat while it changes the date', () => {
    for (const field of ['start', 'duration', 'repeat']) {
      const { submit, get } = planned({ start: '2030-01-07', duration: 60, repeat: 'FREQ=DAILY' });
      submit('form/schedule', { tid: '10', due: '2030-01-18', [field]: null });
      expect(get('10')).to.include({ due: '2030-01-18', [field]: null });
    }
  });

  it('removes the start with the date, though it sets a length too', () => {
    const { submit, get } = planned({ start: '2030-01-07' });
    submit('form/schedule', { tid: '10', due: null, duration: 60 });
    expect(get('10')).to.include({ start: null, due: null, duration: 60 });
  });

  it('means the user’s weekday by a typed repeat, and keeps a zone that is on the same day', () => {
    for (const [dueTime, time, dueZone] of [
      ['02:00', '17:00', 'UTC'],
      ['12:00', '03:00', 'Asia/Tokyo'],
    ]) {
      const { submit, run, get } = planned({ dueZone: 'Asia/Tokyo', dueTime });
      submit('form/schedule', { tid: '10', due: '2030-01-14', repeat: 'FREQ=WEEKLY;BYDAY=MO' });
      expect(dueIn(get('10'), 'UTC')).to.deep.equal({ day: '2030-01-14', time });
      run('task/complete', { tid: '10' });
      expect(dueIn(get('10'), 'UTC').day).to.equal('2030-01-21');
      expect(get('10').dueZone).to.equal(dueZone);
    }
  });

  it('counts a new repeat from its date, though the old one counted from completion', () => {
    const { submit, get } = planned({ repeat: 'FREQ=DAILY', repeatFrom: 'completion' });
    submit('form/schedule', { tid: '10', due: '2030-01-14', repeat: 'FREQ=WEEKLY' });
    expect(get('10').repeatFrom).to.equal('due');
  });
});
