import { expect } from 'chai';
import { entriesOf, groupOf } from '../../client/domain/tray/refusedChange.ts';
import { submitForm } from '../../client/store/changes/commands.ts';
import { settleSavedEdits } from '../../client/store/changes/settleSavedEdits.ts';
import { findWaysOn } from '../../client/store/changes/waysOn.ts';
import { lateTeam } from '../support/lateTeam.js';
import { chanceOf } from '../year/chance.js';

// Two members edit one task's notes, sync and settle their trays, in a random order. Every line
// is unique. One may go only if someone took it out, or chose against it in a clash that showed it.

/** The last two seeds reach a clash that the tray never shows, which few do. */
const SEEDS = [...Array(60).keys(), 202, 412];
const STEPS = 14;

function startEditing(tid, chance) {
  const wanted = new Set(['Tent', 'Ferry', 'Gas']);
  const log = [];
  let written = 0;
  const submit = ({ store }, type, args, typed = null) =>
    store.dispatch(submitForm({ type, args, typed }));

  function edit(device) {
    const { notes } = device.task(tid);
    const lines = notes ? notes.split('\n') : [];
    for (let count = chance.between(1, 2); count > 0; count--) {
      const kind =
        lines.length > 0 ? chance.pick(['add', 'reword', 'reword', 'remove', 'move']) : 'add';
      const at = chance.between(0, lines.length - (kind === 'add' ? 0 : 1));
      const [old] = kind === 'add' ? [] : lines.splice(at, 1);
      if (kind === 'move') lines.splice(chance.between(0, lines.length), 0, old);
      else wanted.delete(old);
      if (kind === 'add' || kind === 'reword') {
        lines.splice(at, 0, `${old?.split(' ')[0] ?? 'New'} ${++written}`);
        wanted.add(lines[at]);
      }
    }
    log.push(
      `${device.name} edits ${JSON.stringify(notes)} to ${JSON.stringify(lines.join('\n'))}`,
    );
    submit(device, 'task/edit', { tid, notes: lines.join('\n'), was: { notes } });
  }

  async function sync(device) {
    await device.sync();
    device.store.dispatch(settleSavedEdits());
    log.push(`${device.name} syncs, and has ${JSON.stringify(device.task(tid).notes)}`);
  }

  /** Takes a way on from the first entry of the tray, and tells whether there was one. */
  function settle(device) {
    const [entry] = entriesOf(device.store.getState().tray.changes);
    if (!entry) return false;
    const { clashes, ways } = findWaysOn(entry, device.data(), new Date().toISOString(), 'en');
    const { label, intents } = chance.pick(ways);
    const shown = clashes.flatMap(({ merged }) => merged).filter((part) => part.mine);
    const loser = label === 'Mine' ? 'theirs' : 'mine';
    if (label !== 'Keep both')
      for (const line of shown.flatMap((clash) => clash[loser])) wanted.delete(line);
    log.push(`${device.name} chooses "${label}" for ${JSON.stringify(shown)}`);
    submit(device, 'form/commands', { intents }, { form: groupOf(entry[0]), drafts: {} });
    return true;
  }

  return { wanted, log, edit, sync, settle };
}

describe('notes that two members edit for a while', () => {
  it('lose no line that nobody gave up', async () => {
    const { ana, bo } = await lateTeam('embedded');
    const devices = [
      Object.assign(await ana.device(), { name: 'Ana' }),
      Object.assign(await bo.device(), { name: 'Bo' }),
    ];

    for (const seed of SEEDS) {
      const chance = chanceOf(seed);
      const { wanted, log, edit, sync, settle } = startEditing('1t0', chance);
      await ana.api.patch('/projects/1/1t0', { notes: [...wanted].join('\n') });
      for (const device of devices) await device.sync();

      for (let step = 0; step < STEPS; step++)
        await chance.pick([edit, edit, edit, sync, sync, settle])(chance.pick(devices));
      for (const device of devices)
        do await sync(device);
        while (settle(device));

      const lines = devices[1].task('1t0').notes.split('\n');
      const lost = [...wanted].filter((line) => !lines.includes(line));
      expect(lost, `Seed ${seed}:\n${log.join('\n')}\n`).to.deep.equal([]);
    }
  });
});
