import { expect } from 'chai';
import { workspace } from '../support/rows.js';

/** The user is in Berlin, where it is one in the morning of 1 January 2030. */
function setUp(fields) {
  return workspace(
    ['settings/edit', { zone: 'Europe/Berlin' }],
    ['project/create', { pid: '1', name: 'Home' }],
    ['task/create', { pid: '1', tid: '2', descr: 'Call', ...fields }],
  );
}

const IN_BANGKOK = { due: '2030-01-12', dueTime: '03:00', dueZone: 'Asia/Bangkok' };

describe('the schedule form', () => {
  const after = (fields, args) => {
    const space = setUp(fields);
    space.submit('form/schedule', { tids: ['2'], ...args });
    return space.get('2');
  };

  it('keeps the date when it is given only a time', () => {
    expect(after({ due: '2030-01-12' }, { dueTime: '15:00' })).to.include({
      due: '2030-01-12',
      dueTime: '15:00',
    });
  });

  it('gives a task without a date the next day that has the time', () => {
    expect(after({}, { dueTime: '15:00' }).due).to.equal('2030-01-01');
    expect(after({}, { dueTime: '00:30' }).due).to.equal('2030-01-02');
  });

  it('means a time in the user’s zone, on the day that the user sees', () => {
    expect(after(IN_BANGKOK, { dueTime: '16:00' })).to.include({
      due: '2030-01-11',
      dueTime: '16:00',
      dueZone: 'Europe/Berlin',
    });
    expect(after(IN_BANGKOK, { dueTime: null })).to.include({ due: '2030-01-11', dueTime: null });
  });

  it('keeps a later start of a task without a date that is given a time', () => {
    const later = { start: '2030-01-11', due: '2030-01-11' };
    expect(after({ start: later.start }, { dueTime: '15:00' })).to.include(later);
    expect(after({}, { start: later.start, dueTime: '15:00' })).to.include(later);
    expect(after({ start: '2029-12-01' }, { dueTime: '15:00' }).due).to.equal('2030-01-01');
  });

  it('finds the next day that has a time by the clock of its zone', () => {
    expect(after({}, { dueTime: '08:00', dueZone: 'Asia/Tokyo' }).due).to.equal('2030-01-02');
    expect(after({}, { dueTime: '20:00', dueZone: 'America/Denver' }).due).to.equal('2029-12-31');
  });

  it('takes a zone of its own', () => {
    expect(after(IN_BANGKOK, { dueTime: '16:00', dueZone: 'Asia/Tokyo' })).to.include({
      dueTime: '16:00',
      dueZone: 'Asia/Tokyo',
    });
  });

  it('means the shown time in a zone that is given alone, even in the task’s own', () => {
    expect(after(IN_BANGKOK, { dueZone: 'Asia/Bangkok' })).to.include({
      due: '2030-01-11',
      dueTime: '21:00',
    });
  });

  it('keeps the time and its zone when it is given only a date', () => {
    expect(after(IN_BANGKOK, { due: '2030-01-20' })).to.include({
      ...IN_BANGKOK,
      due: '2030-01-21',
    });
  });
});

describe('a time that is set in the app', () => {
  const time = { tid: '2', due: '2030-01-12', dueTime: '15:00' };

  it('sets a reminder, from a picker or from quick add', () => {
    const space = setUp();
    space.submit('form/schedule', time);
    space.submit('form/quickAdd', { pid: '1', tid: '3', descr: 'Gym sat 10am' });
    space.submit('form/quickAdd', { pid: '1', tid: '4', descr: 'Gym sat 10am !30m' });
    expect(['2', '3', '4'].map((tid) => space.get(tid).reminder)).to.deep.equal([0, 0, 30]);
  });

  for (const [why, prepare, args = time] of [
    ['Settings turn it off', (space) => space.run('settings/edit', { autoReminder: 'off' })],
    [
      'the task had a time and no reminder',
      (space) => space.run('task/edit', { ...time, dueTime: '09:00' }),
    ],
    ['the time has passed', () => {}, { ...time, due: '2029-12-31' }],
  ]) {
    it(`sets no reminder if ${why}`, () => {
      const space = setUp();
      prepare(space);
      space.submit('form/schedule', args);
      expect(space.get('2')).to.include({ dueTime: '15:00', reminder: null });
    });
  }
});

describe('a label that differs from another only in case', () => {
  it('is that label in a form, and a new one in a command', () => {
    const space = setUp({ labels: ['Garden'] });
    space.submit('form/quickAdd', { pid: '1', tid: '3', descr: 'Dig @garden' });
    space.submit('form/quickAdd', { pid: '1', tid: '4', descr: 'Rake' });
    space.submit('task/label', { tid: '4', add: 'garden' });
    space.run('task/label', { tid: '2', add: 'garden' });
    expect(['3', '4', '2'].map((tid) => space.get(tid).labels)).to.deep.equal([
      ['Garden'],
      ['Garden'],
      ['Garden', 'garden'],
    ]);
  });
});

describe('a pasted outline', () => {
  it('becomes nested tasks, of which the ticked ones are completed', () => {
    const space = setUp();
    const lines = ['- [ ] Paint', '  - [ ] Buy brush tom', '- [x] Sand'];
    space.submit('form/quickAdd', { pid: '1', tid: '3', descr: '', lines });
    const named = (title) => space.copies[1].tasks.find(({ descr }) => descr === title);
    expect(named('Paint')).to.include({ tid: '3', parent: null, completedAt: null });
    expect(named('Buy brush')).to.include({ parent: '3', due: '2030-01-02' });
    expect(named('Sand').completedAt).to.be.a('string');
  });
});

describe('a changed title', () => {
  it('sets the fields that its new words name, and keeps its old words', () => {
    const space = setUp({ descr: 'Plan friday', labels: ['a'], notes: 'Kept' });
    space.run('project/create', { pid: '5', name: 'Work' });
    const rename = (descr, rejected = []) =>
      space.submit('form/rename', { tid: '2', descr, rejected });
    rename('Plan friday p2 @b');
    expect(space.get('2')).to.deep.include({
      descr: 'Plan friday',
      due: null,
      priority: 'high',
      labels: ['a', 'b'],
    });
    rename('Plan friday p1 #Work tomorrow 12pm', ['p1']);
    expect(space.get('2')).to.include({
      descr: 'Plan friday p1',
      pid: '5',
      due: '2030-01-02',
      dueTime: '12:00',
      priority: 'high',
    });
    rename('Plan // more');
    expect(space.get('2')).to.include({ descr: 'Plan // more', notes: 'Kept' });
  });
});
