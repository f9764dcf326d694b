import { expect } from 'chai';
import { selectOccurrences } from '../../client/store/lists/occurrences.ts';
import { pull } from '../../client/store/replica/loading.ts';
import { lateTeam } from '../support/lateTeam.js';

describe('the logbook of an offline tab', () => {
  it('follows a repeat that is renamed, moved or deleted, and its project', async () => {
    const { ana } = await lateTeam();
    await ana.api.run(
      ['task/edit', { tid: '1t0', due: '2037-01-07', repeat: 'FREQ=DAILY' }],
      ['task/complete', { tid: '1t0', due: '2037-01-07' }],
    );
    const device = await ana.device();
    await device.store.dispatch(pull([{ kind: 'occurrences', after: '' }]));
    const listed = () =>
      selectOccurrences(device.store.getState(), '').map(({ pid, descr }) => `${descr} in ${pid}`);

    device.does('task/edit', { tid: '1t0', descr: 'Water' });
    device.does('task/move', { tid: '1t0', pid: '2' });
    expect(listed()).to.deep.equal(['Water in 2']);
    device.does('task/delete', { tid: '1t0' });
    expect(listed()).to.deep.equal([]);
    device.undo();
    expect(listed()).to.deep.equal(['Water in 2']);
    device.does('project/delete', { pid: '2' });
    expect(listed()).to.deep.equal([]);
  });

  for (const [name, type, args] of [
    ['loses its date', 'task/schedule', { day: null }],
    ['stops repeating', 'task/edit', { repeat: null }],
    ['goes back to that date', 'task/schedule', { day: '2037-01-07' }],
  ]) {
    it(`keeps a round whose task then ${name}`, async () => {
      const { ana } = await lateTeam();
      await ana.api.run(['task/edit', { tid: '1t0', due: '2037-01-07', repeat: 'FREQ=DAILY' }]);
      const device = await ana.device();
      device.does('task/complete', { tid: '1t0', due: '2037-01-07' });
      device.does(type, { tid: '1t0', ...args });
      const rounds = selectOccurrences(device.store.getState(), '');
      expect(rounds.map(({ due, nextDue }) => [due, nextDue])).to.deep.equal([
        ['2037-01-07', '2037-01-08'],
      ]);
    });
  }
});
