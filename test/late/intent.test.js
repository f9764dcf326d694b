import { expect } from 'chai';
import { describeOnEngines } from '../support/server.js';
import { startTeam } from '../support/teamServer.js';
import { simulate } from './intent/simulation.js';

const STEPS = 500;
const NO_FAULTS = { purged: [], leaked: [], lost: [] };

/** Everyone has a private project, and a different role in each of two shared ones. */
async function threePeople(engine = 'embedded') {
  const [, ...people] = await startTeam(engine, 'ana', 'bo', 'cy');
  const [ana, bo, cy] = people;
  const create = ({ api }, pid, ...members) =>
    api.run(
      ['project/create', { pid, name: `Project ${pid}` }],
      ['task/create', { pid, tid: `1${pid}`, descr: `w0${pid}` }],
      ...members.map(([{ email }, role]) => ['member/set', { pid, email, role }]),
    );
  await create(ana, '1', [bo, 'editor'], [cy, 'viewer']);
  await create(cy, '2', [bo, 'owner'], [ana, 'editor']);
  for (const [index, person] of people.entries()) await create(person, String(3 + index));
  return people;
}

describeOnEngines('three people who are often offline', (engine) => {
  // To search further, run `SEED=100 SEEDS=50 npm test -- test/late/intent.test.js`.
  const [first, count] = [Number(process.env.SEED ?? 12), Number(process.env.SEEDS ?? 1)];
  for (let index = 0; index < count; index++) {
    const seed = first + index + (engine === 'embedded' ? 0 : count);
    it(`lose nothing, leak nothing, and get what they meant or a notice (seed ${seed})`, async () => {
      const people = await threePeople(engine);
      const { faults, counts, truth, views } = await simulate(people, { seed, steps: STEPS });

      expect(faults).to.deep.equal(NO_FAULTS);
      expect(counts.accepted).to.be.above(100);
      expect(counts.refused).to.be.above(0);
      expect(counts.undone).to.be.above(5);
      const live = ({ projects, tasks }) =>
        [...tasks.values()].filter((task) => !task.deletedAt && !projects.get(task.pid).deletedAt);
      for (const [place, { email }] of people.entries())
        expect(live(views[place])).to.have.deep.members(live(truth[email]));
    });
  }
});

describe('the same people, if their commands named no assumptions', () => {
  it('would break each invariant', async function () {
    this.timeout(300_000);
    const tamper = ({ id, type, args, seen }) => {
      if (type === 'trash/empty') return { id, type, args: {} };
      const isReorder = type === 'task/move' && args.after && !seen.isUndo;
      const { tid, after } = args;
      return { id, type, args: isReorder ? { tid, after } : { ...args, was: undefined } };
    };
    const broken = new Set();
    for (let seed = 12; seed < 20 && broken.size < 3; seed++) {
      const { faults } = await simulate(await threePeople(), { seed, steps: STEPS, tamper });
      for (const [invariant, found] of Object.entries(faults))
        if (found.length > 0) broken.add(invariant);
    }
    expect([...broken]).to.have.members(Object.keys(NO_FAULTS));
  });
});
