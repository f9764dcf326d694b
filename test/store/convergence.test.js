import { expect } from 'chai';
import fc from 'fast-check';
import { listOf } from '../../client/domain/lists/lists.ts';
import { positionOf } from '../../client/domain/lists/order.ts';
import { matcherFor, positionIn } from '../../client/domain/lists/taskQuery.ts';
import { Refusal } from '../../client/domain/refusal.ts';
import { perform, reverseLast } from '../../client/store/changes/commands.ts';
import { pull } from '../../client/store/replica/loading.ts';
import { isWithin } from '../../client/store/replica/ranges.ts';
import { taskIn } from '../../client/store/replica/taskTable.ts';
import { selectCopies } from '../../client/store/selectors.ts';
import { anyPlanningIntent } from '../support/randomCommands.js';
import { openIn } from '../support/rows.js';
import { describeOnEngines, startServer } from '../support/server.js';
import { openTab } from '../support/tabs.js';
import { eventually, times } from '../support/waiting.js';

const FAULTS = ['lose the request', 'lose the reply', 'repeat', 'deliver late', 'delay the reply'];
const anyFault = fc.constantFrom(...FAULTS, ...times(5, () => 'none'));

const weighted = (weight, value) => ({ weight, arbitrary: fc.constant(value) });
const anyStep = fc.tuple(
  fc.nat(2),
  fc.oneof(
    { weight: 50, arbitrary: anyPlanningIntent },
    weighted(14, 'count'),
    weighted(5, 'undo'),
    weighted(2, 'redo'),
    weighted(5, 'toggle the connection'),
    weighted(3, 'reload'),
    weighted(3, 'query'),
    weighted(1, 'restart the server'),
  ),
);

describeOnEngines('three tabs on a faulty network', (engine) => {
  for (const seed of engine === 'embedded' ? [1, 2, 3, 4] : [5, 6]) {
    it(`end equal to the database, with each command applied once (seed ${seed})`, async function () {
      this.timeout(60_000);
      const server = await startServer(engine);
      await server.api.seed('9', 'Counters', ['0', '0', '0']);
      const faults = fc.sample(anyFault, { seed, numRuns: 5_000 });
      const tabs = await Promise.all(times(3, () => openTab(server.url, () => faults.pop())));
      for (const tab of tabs) await loadCounters(tab);
      const labelled = {
        kind: 'query',
        query: openIn(undefined, { where: ['exactLabel', 'a'] }),
        after: '',
        limit: 2,
      };

      const [queued, counts] = [new Set(), [0, 0, 0]];
      for (const [index, step] of fc.sample(anyStep, { seed, numRuns: 300 })) {
        const tab = tabs[index];
        if (step === 'restart the server') await server.restart();
        else if (step === 'toggle the connection') tab.isConnected = !tab.isConnected;
        else if (step === 'reload') tab.reload();
        else if (step === 'query') tab.store.dispatch(pull([labelled])).catch(() => {});
        else if (step === 'count') count(tab, `9t${index}`, counts[index]++);
        else if (step === 'undo' || step === 'redo') reverse(tab, step);
        else attempt(() => tab.store.dispatch(perform([step])));
        for (const { command } of tab.store.getState().outbox) queued.add(command.id);
        // A round trip, during which the tabs get on with their work.
        await server.api.get('/me').catch(() => {});
      }

      for (const tab of tabs) tab.isConnected = true;
      // How many commands a lost reply hits depends on timing, so the run goes on until enough were sent twice.
      const resent = () =>
        tabs.flatMap(({ results }) => [...results.values()]).filter(({ length }) => length > 1);
      for (let step = 0; step < 300 && resent().length <= 10; step++) {
        const index = step % tabs.length;
        count(tabs[index], `9t${index}`, counts[index]++);
        for (const { command } of tabs[index].store.getState().outbox) queued.add(command.id);
        await server.api.get('/me');
      }

      faults.length = 0;
      await eventually(
        () => expect(tabs.flatMap(({ store }) => store.getState().outbox)).to.deep.equal([]),
        30_000,
      );
      await Promise.all(tabs.flatMap(({ stragglers }) => stragglers));

      const truth = await everythingIn(server.api);
      await eventually(() => tabs.forEach((tab) => expectAgreement(tab, truth)));

      const results = new Map(tabs.flatMap((tab) => [...tab.results]));
      expect([...results.keys()]).to.have.members([...queued]);
      for (const answers of results.values()) expect(new Set(answers).size).to.equal(1);
      expect([...results.values()].filter((answers) => answers.length > 1).length).to.be.above(10);
      // Each count names the one before it, so a lost, repeated or reordered one breaks the chain.
      expect(
        truth[9].tasks.map(({ descr, version }) => [Number(descr), version - 1]),
      ).to.deep.equal(counts.map((total) => [total, total]));
    });
  }
});

function count({ store }, tid, from) {
  store.dispatch(
    perform([
      { type: 'task/edit', args: { tid, descr: `${from + 1}`, was: { descr: `${from}` } } },
    ]),
  );
}

function reverse({ store }, direction) {
  const isCount = store
    .getState()
    .undoStack[direction].at(-1)
    ?.reverse[0].args.tid?.startsWith('9');
  if (!isCount) store.dispatch(reverseLast(direction));
}

/** A random command often does not fit what the tab shows, and is then never queued. */
function attempt(work) {
  try {
    work();
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
  }
}

async function loadCounters(tab) {
  const want = { kind: 'list', pid: '9', show: 'all', after: '', limit: 10 };
  await eventually(() => tab.store.dispatch(pull([want])));
}

async function everythingIn(api) {
  const { epoch, pids } = (await api.post('/pull', { epoch: null, cursors: {}, wants: [] })).body;
  const cursors = Object.fromEntries(pids.map((pid) => [pid, 0]));
  const { updates } = (await api.post('/pull', { epoch, cursors, wants: [] })).body;
  const inOrder = (tasks) => tasks.sort((a, b) => a.tid.localeCompare(b.tid));
  return Object.fromEntries(
    updates.map(({ project, tasks, comments = [] }) => [
      project.pid,
      { project, tasks: inOrder(tasks), comments },
    ]),
  );
}

/** A tab may hold only part of a list. What it holds is right, and nothing is missing from a range. */
function expectAgreement({ store }, truth) {
  const copies = selectCopies(store.getState());
  expect(copies).to.have.all.keys(Object.keys(truth));
  for (const [pid, { project, tasks, comments, ranges, excerpts }] of Object.entries(copies)) {
    const isCovered = (task) =>
      isWithin(ranges[listOf(task)] ?? [], positionOf(task)) ||
      Object.entries(excerpts).some(([key, held]) => {
        const placed = matcherFor(JSON.parse(key), project)(task);
        return placed && isWithin(held, positionIn(placed));
      });
    const expected = truth[pid].tasks.filter((task) => taskIn(tasks, task.tid) || isCovered(task));
    expect(project).to.deep.equal(truth[pid].project);
    expect(tasks).to.have.deep.members(expected);
    expect(truth[pid].comments).to.include.deep.members(Object.values(comments).flat());
  }
}
