import { expect } from 'chai';
import { serverClockRead } from '../../client/store/session/session.ts';
import { restClient } from '../support/client.js';
import { openDevice } from '../support/devices.js';
import { onTestEnd } from '../support/hooks.js';
import { clockAt, spawnServer } from '../support/process.js';
import { describeOnEngines, newDatabase, startServer } from '../support/server.js';

const DAY = 24 * 60 * 60 * 1000;

describeOnEngines('the time at which a command was made', (engine) => {
  const tick = (id, tid, at, due) => ({ id, type: 'task/complete', args: { tid, due }, at });

  it('decides the next date of a repeat, and the time of a completion', async () => {
    const settings = { ...(await newDatabase(engine)), TZ: 'UTC' };
    const { api } = await spawnServer({ ...settings, ...clockAt('2026-12-23T09:00:00Z') });
    await api.seed('1', 'Home', ['Bins', 'Plants', 'Letter', 'Untimed']);
    const weekly = { due: '2026-12-14', repeat: 'FREQ=WEEKLY' };
    await api.run(
      ['task/edit', { tid: '1t0', ...weekly }],
      ['task/edit', { tid: '1t1', ...weekly, repeat: 'FREQ=DAILY', repeatFrom: 'completion' }],
      ['task/edit', { tid: '1t3', ...weekly }],
    );
    const at = '2026-12-14T19:00:00+01:00';
    const commands = [tick('a', '1t0', at, weekly.due), tick('b', '1t1', at), tick('c', '1t2', at)];
    await api.post('/commands', { commands: [...commands, tick('d', '1t3')] });

    const { tasks } = (await api.get('/projects/1?view=full')).body;
    expect(tasks.map(({ due, completedAt }) => due ?? completedAt)).to.deep.equal([
      '2026-12-21',
      '2026-12-15',
      '2026-12-14T18:00:00.000Z',
      '2026-12-28',
    ]);
  });

  it('is never in the future, and is no part of what makes two commands the same', async () => {
    const { api } = await startServer(engine);
    await api.seed('1', 'Home', 1);
    const send = async (at) => await api.post('/commands', { commands: [tick('a', '1t0', at)] });
    expect((await send('yesterday')).body.detail).to.match(/^commands.0.at must be a time/);
    for (const at of ['2999-01-01T00:00:00Z', '2020-01-01T00:00:00Z'])
      expect((await send(at)).body.results).to.deep.equal([{ id: 'a', ok: true }]);
    const { completedAt, updatedAt } = (await api.get('/projects/1/1t0')).body;
    expect(completedAt).to.equal(updatedAt);
  });
});

describe('a device whose clock is wrong', () => {
  function shiftClock(byMs) {
    const { now } = Date;
    Date.now = () => now() + byMs;
    onTestEnd(() => (Date.now = now));
  }

  it('dates its commands by the clock of the server, however long they wait', async () => {
    const start = '2026-12-14T09:00:00Z';
    const settings = { ...(await newDatabase('embedded')), TZ: 'UTC' };
    const first = await spawnServer({ ...settings, ...clockAt(start) });
    await first.api.seed('1', 'Home', 2);
    await first.api.patch('/projects/1/1t0', { due: '2026-12-14', repeat: 'FREQ=WEEKLY' });

    shiftClock(-400 * DAY);
    const device = await openDevice({ api: restClient(first.url) });
    await first.stop();
    device.does('task/complete', { tid: '1t0', due: '2026-12-14' });
    device.does('task/complete', { tid: '1t1' });
    expect(device.task('1t0').due).to.equal('2026-12-21');

    const PORT = new URL(first.url).port;
    await spawnServer({ ...settings, PORT, ...clockAt('2026-12-23T09:00:00Z') });
    expect(await device.sync()).to.deep.equal([]);
    expect(device.task('1t0').due).to.equal('2026-12-21');
    expect(device.task('1t1').completedAt).to.match(/^2026-12-14T09:0/);
  });

  it('does not take a slow reply for a wrong clock', async () => {
    const { store } = await openDevice(await startServer());
    store.dispatch(serverClockRead({ serverTime: 10_000, sent: 9_000, received: 30_000 }));
    expect(store.getState().session.clockError).to.equal(0);
  });
});
