import { expect } from 'chai';
import { dueIn } from '../../client/domain/dates/zones.ts';
import { workspace } from '../support/rows.js';

describe('a template with a task that is timed in another zone', () => {
  /** For the user, in UTC, the call is on the evening of Friday the 11th. */
  function dayOfCopy(anchor, start = null) {
    const call = { start, due: '2030-01-12', dueTime: '05:00', dueZone: 'Asia/Tokyo' };
    const { copies } = workspace(
      ['project/create', { pid: '1', name: 'Plan' }],
      ['task/create', { pid: '1', tid: '10', descr: 'Call', ...call }],
      ['project/duplicate', { pid: '1', copy: '2', ...anchor }],
    );
    return dueIn(copies[2].tasks[0], 'UTC').day;
  }

  it('begins or ends on the chosen day of its user', () => {
    expect(dayOfCopy({ startOn: '2030-01-18' })).to.equal('2030-01-18');
    expect(dayOfCopy({ endOn: '2030-01-12' })).to.equal('2030-01-12');
  });

  it('ends on the chosen day, though the task starts on its date in its own zone', () => {
    expect(dayOfCopy({ endOn: '2030-02-01' }, '2030-01-12')).to.equal('2030-02-01');
  });

  it('keeps to the working days of its user', () => {
    expect(dayOfCopy({ startOn: '2030-01-21', workdays: true })).to.equal('2030-01-21');
  });
});
