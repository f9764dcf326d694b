import { expect } from 'chai';
import { request } from '../support/client.js';
import { startServer } from '../support/server.js';

describe('a task with a length of several days', () => {
  it('shows in each week that it runs into, and so does a later round of it', async () => {
    const { api, url } = await startServer();
    await api.patch('/me', { zone: 'Europe/Berlin', weekStart: 'monday' });
    await api.seed('1', 'Home');
    // The 9th of January 2037 is a Friday.
    const create = (tid, descr, days, fields) => [
      'task/create',
      {
        pid: '1',
        tid,
        descr,
        due: '2037-01-09',
        dueTime: '10:00',
        duration: days * 1440,
        ...fields,
      },
    ];
    await api.run(
      create('10', 'Fair', 5),
      create('11', 'Cruise', 17),
      create('12', 'Weekend', 2),
      create('13', 'Shift', 4, { repeat: 'FREQ=MONTHLY' }),
    );
    async function daysShown(day) {
      const { text } = await request(`${url}/upcoming?view=week&day=${day}`);
      return ['Fair', 'Cruise', 'Weekend', 'Shift'].map(
        (title) => text.split(`<bdi>${title}</bdi>`).length - 1,
      );
    }
    expect(await daysShown('2037-01-09')).to.deep.equal([3, 3, 3, 3]);
    expect(await daysShown('2037-01-12')).to.deep.equal([3, 7, 0, 2]);
    expect(await daysShown('2037-01-26')).to.deep.equal([0, 1, 0, 0]);
    // The 9th of May is a Saturday.
    expect(await daysShown('2037-05-11')).to.deep.equal([0, 0, 0, 3]);
  });
});
