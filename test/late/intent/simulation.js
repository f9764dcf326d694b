import fc from 'fast-check';
import { Refusal } from '../../../client/domain/refusal.ts';
import { openDevice } from '../../support/devices.js';
import { anyGesture } from './gestures.js';
import { leaks, lostEffects, wrongPurges } from './invariants.js';
import { allWordsIn, viewOnDevice, viewsOnServer } from './views.js';

/** How likely each user is to sync at their turn, in percent. The last is offline for long spells. */
const SYNC_CHANCES = [25, 10, 5];

/**
 * Lets people work at random on their devices, and checks each command as it reaches the server.
 * `tamper` may change a command on its way. Gives the faults that were found, by invariant.
 */
export async function simulate(people, { seed, steps, tamper = (command) => command }) {
  const numbers = fc.sample(fc.noBias(fc.nat(1e6)), { seed, numRuns: steps * 20 });
  let words = 0;
  const chance = {
    pick: (list) => list[numbers.pop() % list.length],
    id: () => String(100 + ++words),
    word: () => `w${++words}`,
    emails: people.map(({ email }) => email),
  };

  const faults = { purged: [], leaked: [], lost: [] };
  const counts = { accepted: 0, refused: 0, undone: 0 };
  const gestures = new Map();

  const users = [];
  for (const person of people) {
    const post = (path, body) =>
      path === '/commands' ? sendInTurn(person, body.commands) : person.api.post(path, body);
    const device = await openDevice({ uid: person.uid, api: { post } });
    users.push({ person, device, couldRead: new Set() });
  }

  const { epoch } = users[0].device.store.getState().replica;
  const pids = users.flatMap(({ device }) => Object.keys(device.data().copies));
  let truth = await viewsOnServer(people, epoch, pids);
  const hasRead = Object.fromEntries(people.map(({ email }) => [email, allWordsIn(truth[email])]));

  for (let step = 0; step < steps; step++) {
    const index = numbers.pop() % users.length;
    if (numbers.pop() % 100 < SYNC_CHANCES[index]) await sync(users[index]);
    else act(users[index]);
  }
  for (const user of [...users, ...users]) await sync(user);
  return { faults, counts, truth, views: users.map(({ device }) => viewOnDevice(device)) };

  function act({ device, couldRead }) {
    const outbox = () => device.store.getState().outbox.map(({ command }) => command);
    const [shown, waiting] = [viewOnDevice(device), outbox().length];
    const reversal = chance.pick(['undo', 'undo', 'undo', 'redo', ...Array(18).fill(null)]);
    try {
      const { type, args } = anyGesture(device.data(), chance);
      if (reversal) device[reversal]();
      else device.does(type, args);
    } catch (error) {
      // A random gesture often does not fit what the device shows, and is then never queued.
      if (!(error instanceof Refusal)) throw error;
    }
    const meant = viewOnDevice(device);
    for (const word of allWordsIn(meant)) couldRead.add(word);
    const commands = outbox().slice(waiting);
    const gesture = {
      shown,
      meant,
      commands,
      reversal,
      couldRead: new Set(couldRead),
      refused: [],
    };
    for (const { id } of commands) gestures.set(id, gesture);
  }

  async function sync({ person, device, couldRead }) {
    const sent = device.store.getState().outbox.map(({ command }) => command.id);
    await device.sync();
    const noticed = device.store.getState().tray.changes.map(({ id }) => id);
    for (const id of sent) {
      if (gestures.get(id).refused.includes(id) && !noticed.includes(id))
        faults.lost.push(`${id} was refused without a notice`);
    }
    for (const word of allWordsIn(truth[person.email])) couldRead.add(word);
  }

  async function sendInTurn(person, commands) {
    const results = [];
    for (const command of commands) {
      const reply = await person.api.post('/commands', { commands: [tamper(command)] });
      results.push(...reply.body.results);
      await check(person, command, results.at(-1));
    }
    return { status: 200, body: { results } };
  }

  async function check({ email }, command, { ok }) {
    const gesture = gestures.get(command.id);
    counts[ok ? 'accepted' : 'refused']++;
    if (!ok) return void gesture.refused.push(command.id);
    if (gesture.reversal) counts.undone++;

    const before = truth;
    if (command.type === 'project/create') pids.push(command.args.pid);
    truth = await viewsOnServer(people, epoch, pids);
    const isWhole = command.id === gesture.commands.at(-1).id && gesture.refused.length === 0;
    const found = {
      purged: wrongPurges(gesture, before, truth),
      leaked: leaks(gesture, before, truth, hasRead),
      lost: isWhole ? lostEffects(gesture, truth) : [],
    };
    const cause = `${email}: ${gesture.reversal ?? ''} ${command.type} ${JSON.stringify(command.args)}`;
    for (const [invariant, list] of Object.entries(found))
      for (const fault of list) faults[invariant].push(`${fault}, after ${cause}`);
    for (const [reader, read] of Object.entries(hasRead))
      for (const word of allWordsIn(truth[reader])) read.add(word);
  }
}
