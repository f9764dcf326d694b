import { expect } from 'chai';
import { reminderInstant } from '../../client/domain/tasks/reminders.ts';
import { reasonOf, workspace } from '../support/rows.js';

describe('a reminder at a moment', () => {
  const home = () => workspace(['project/create', { pid: '1', name: 'Home' }]);
  /** It is midnight on Tuesday, 1 January 2030, unless `now` says otherwise. */
  function added(descr, box, now) {
    const { submit, get } = home();
    submit('form/quickAdd', { pid: '1', tid: '2', descr, ...box }, now);
    return get('2');
  }

  it('counts back from the day and the time of the add box', () => {
    expect(added('Call !thursday 6pm', { due: '2030-01-04' })).to.include({
      due: '2030-01-04',
      dueTime: '18:00',
      reminder: 1440,
    });
    expect(added('Call !1pm', { due: '2030-01-01', dueTime: '14:00' })).to.include({
      due: '2030-01-01',
      dueTime: '14:00',
      reminder: 60,
    });
  });

  it('dates the new task if it comes after the box’s day', () => {
    expect(added('Call !sunday 6pm', { due: '2030-01-04' }).due).to.equal('2030-01-06');
    const evening = '2030-01-01T20:00:00.000Z';
    expect(added('Call !3pm', { due: '2030-01-01' }, evening).due).to.equal('2030-01-02');
  });

  it('leaves a later start where it is', () => {
    expect(added('Call !3pm starting sunday', { due: '2030-01-04' })).to.include({
      start: '2030-01-06',
      due: '2030-01-06',
    });
  });

  it('gives its time only to a task that has none, and refuses to come after a task', () => {
    const { run, submit, get } = home();
    const task = { pid: '1', descr: 'Call', due: '2030-01-12' };
    run('task/create', { ...task, tid: '2' });
    run('task/create', { ...task, tid: '3', dueTime: '20:00' });
    const remind = (due) => submit('form/remind', { tids: ['2', '3'], due, dueTime: '18:00' });
    remind('2030-01-11');
    expect(get('2')).to.include({ due: '2030-01-12', dueTime: '18:00', reminder: 1440 });
    expect(get('3')).to.include({ due: '2030-01-12', dueTime: '20:00', reminder: 1560 });
    expect(reasonOf(() => remind('2030-01-13')).status).to.equal(422);
  });

  it('moves neither a start nor the box’s day to its own day', () => {
    expect(added('Call !tomorrow 8am starting sunday')).to.include({
      start: '2030-01-06',
      due: '2030-01-06',
      reminder: 4 * 1440,
    });
    const { due } = added('Call !thursday 6pm starting wednesday', { due: '2030-01-04' });
    expect(due).to.equal('2030-01-04');
  });

  it('fires at that moment, though the clocks change before the task is due', () => {
    for (const [day, schedule, instant] of [
      ['2030-03-30', { due: '2030-03-31' }, '2030-03-30T17:00Z'],
      ['2030-10-26', { due: '2030-10-27' }, '2030-10-26T16:00Z'],
      ['2030-03-08', { due: '2030-03-12', dueZone: 'America/New_York' }, '2030-03-08T17:00Z'],
    ]) {
      const { run, submit, get } = home();
      run('settings/edit', { zone: 'Europe/Berlin' });
      run('task/create', { pid: '1', tid: '2', descr: 'Fly', dueTime: '09:00', ...schedule });
      submit('form/remind', { tid: '2', due: day, dueTime: '18:00' });
      expect(reminderInstant(get('2'), get('2').reminder, {}), day).to.equal(Date.parse(instant));
    }
  });
});
