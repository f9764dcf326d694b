import { expect } from 'chai';
import { LIMITS } from '../../client/domain/limits.ts';
import { reasonOf, task, workspace } from '../support/rows.js';
import { times } from '../support/waiting.js';

describe('the limit of a push', () => {
  it('refuses it whole, and says how many tasks would move', () => {
    const { copies, submit, get } = workspace(['project/create', { pid: '1', name: 'Plan' }]);
    const waiters = times(LIMITS.pushedTasks + 1, (index) =>
      task(String(10_001 + index), { due: '2030-01-08', blockedBy: ['10000'] }),
    );
    const blocker = task('10000', { due: '2030-01-10', waiters: waiters.length });
    copies[1] = { ...copies[1], tasks: [blocker, ...waiters] };
    const { detail } = reasonOf(() => submit('form/catchUp', { pid: '1' }));
    expect(detail).to.match(/2,001 tasks would move, and at most 2,000/);
    expect(get('10001').due).to.equal('2030-01-08');
  });
});
