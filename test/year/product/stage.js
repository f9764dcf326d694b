import { startTeam } from '../../support/teamServer.js';
import { DAY } from '../model/time.js';
import { PEOPLE } from '../model/world.js';
import { takeOverClock } from './clock.js';
import { Device } from './device.js';

/** A session ends after 30 days without a request. */
const VISIT_EVERY = 20 * DAY;

/** Runs `use` with a real server, an account and a device for each person, and a clock at `start`. */
export async function onStage({ engine, start }, use) {
  const clock = takeOverClock(start);
  let server;
  try {
    const [started, ...people] = await startTeam(engine, ...PEOPLE);
    server = started;
    const byName = (make) => Object.fromEntries(PEOPLE.map((who, at) => [who, make(who, at)]));
    const accounts = byName((_, index) => people[index]);
    const devices = byName((who) => new Device(accounts, who));
    for (const { api } of people) await api.run(['settings/edit', { zone: 'UTC' }]);
    for (const device of Object.values(devices)) await device.catchUp();

    let nextVisit = start + VISIT_EVERY;
    return await use({
      server,
      accounts,
      devices,
      async send(device) {
        await device.send();
        await server.doChore('fire the reminders');
        for (const each of Object.values(devices)) each.isBehind = true;
      },
      async jumpTo(instant) {
        for (; nextVisit < instant; nextVisit += VISIT_EVERY) {
          clock.jumpTo(nextVisit);
          for (const { api } of people) await api.get('/me');
          // A request does not wait for its session's renewal, but this write queues behind that.
          await server.doChore('forget expired sessions');
        }
        clock.jumpTo(instant);
        for (const device of Object.values(devices)) device.tick();
        await server.doChore('empty the old trash');
        await server.doChore('fire the reminders');
      },
    });
  } finally {
    await server?.stop();
    clock.release();
  }
}
