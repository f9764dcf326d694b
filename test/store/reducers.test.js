import { expect } from 'chai';
import { perform, submitForm } from '../../client/store/changes/commands.ts';
import { refuseCommand } from '../../client/store/changes/refusedCommands.ts';
import { commandsAccepted } from '../../client/store/changes/outbox.ts';
import { commandsQueued, pulled } from '../../client/store/events.ts';
import { loadProjects, loadTask, loadWindow, pull } from '../../client/store/replica/loading.ts';
import { taskIn } from '../../client/store/replica/taskTable.ts';
import { draftChanged } from '../../client/store/screen/drafts.ts';
import { justAddedReducer } from '../../client/store/screen/justAdded.ts';
import { selectProject, selectProjects, selectTask } from '../../client/store/selectors.ts';
import { createStore } from '../../client/store/store.ts';
import { contentsOf, openIn, PERSONAL, project, task, tidsIn } from '../support/rows.js';

const query = openIn('1');
const WINDOW = { query, after: '', size: 2 };
const range = (after, until) => ({ query, after, until });
const [SECOND, FIFTH] = ['0 1 a1-11', '0 1 a5-15'];

function reply({ seq, epoch = 'e', pids = ['1'], excerpts, ...update }) {
  return {
    ...PERSONAL,
    epoch,
    pids,
    excerpts,
    updates: [
      {
        project: project('1', { seq }),
        since: null,
        removed: [],
        tasks: [],
        ranges: [],
        ...update,
      },
    ],
  };
}

function setUp() {
  const requests = [];
  const api = {
    pull: async (request) => (
      requests.push(request),
      { ...PERSONAL, epoch: 'e', pids: ['1'], updates: [] }
    ),
  };
  const store = createStore(api);
  const receive = (fields) => store.dispatch(pulled({ reply: reply(fields), settled: [] }));
  receive({
    seq: 5,
    tasks: [task('10'), task('11', { rank: 'a1' })],
    excerpts: [range('', SECOND)],
  });
  return {
    store,
    receive,
    requests,
    select: (selector, ...args) => selector(store.getState(), ...args),
  };
}

describe('the replica', () => {
  it('applies changes, and leaves other rows identical', () => {
    const { receive, select } = setUp();
    const untouched = select(selectTask, '1', '11');
    receive({ seq: 6, since: 5, tasks: [task('10', { descr: 'New', version: 2 })] });
    expect(select(selectTask, '1', '10').descr).to.equal('New');
    expect(select(selectTask, '1', '11')).to.equal(untouched);
  });

  it('ignores a reply that is older than what it holds', () => {
    const { receive, select } = setUp();
    receive({ seq: 7, since: 5, removed: ['10'] });
    receive({ seq: 6, since: 5, tasks: [task('10', { version: 2 })] });
    expect(select(tidsIn, WINDOW)).to.deep.equal(['11']);
  });

  it('keeps its cursor when a reply leaves a gap', () => {
    const { store, receive } = setUp();
    receive({ seq: 9, since: 8 });
    expect(store.getState().replica.copies[1].cursor).to.equal(5);
  });

  it('drops a project that is no longer listed, and everything in a new epoch', () => {
    const { store, receive, select } = setUp();
    receive({ seq: 1, epoch: 'other' });
    expect(select(tidsIn, WINDOW)).to.deep.equal([]);
    store.dispatch(
      pulled({ reply: { ...PERSONAL, epoch: 'other', pids: [], updates: [] }, settled: [] }),
    );
    expect(select(selectProjects)).to.deep.equal([]);
  });

  it('finds nothing under the name of a built-in property', () => {
    const { select } = setUp();
    expect(select(selectProject, 'constructor')).to.equal(undefined);
    expect(select(selectTask, '1', '__proto__')).to.equal(undefined);
  });
});

describe('the tasks that were just added', () => {
  it('keep one that moves among them, and lose one that moves away', () => {
    const afterMove = (args) =>
      justAddedReducer(
        ['1', '2'],
        commandsQueued({ entries: [{ command: { type: 'task/move', args } }] }),
      );
    expect(afterMove({ tid: '2', before: '1' })).to.deep.equal(['1', '2']);
    expect(afterMove({ tid: '2', before: '7' })).to.deep.equal(['1']);
  });
});

describe('loading', () => {
  it('fetches nothing that the store holds', async () => {
    const { store, requests } = setUp();
    await Promise.all([loadProjects(), loadWindow(WINDOW), loadTask('10')].map(store.dispatch));
    expect(requests).to.deep.equal([]);
  });

  it('fetches what loaders lack in one request', async () => {
    const { store, requests } = setUp();
    await Promise.all([loadWindow({ ...WINDOW, size: 5 }), loadTask('99')].map(store.dispatch));
    const wants = [
      { kind: 'query', query, after: SECOND, limit: 3 },
      { kind: 'task', tid: '99', commentsBefore: undefined },
    ];
    expect(requests).to.deep.equal([{ epoch: 'e', cursors: { 1: 5 }, wants, isPaged: true }]);
  });

  it('knows a list to be whole only when no gap is left', () => {
    const { receive, select } = setUp();
    const large = { ...WINDOW, size: 100 };
    receive({ seq: 5, since: 5, excerpts: [range(FIFTH, '~')] });
    expect(select(contentsOf, large).next).to.equal(SECOND);
    receive({ seq: 5, since: 5, excerpts: [range(SECOND, FIFTH)] });
    expect(select(contentsOf, large)).to.include({ next: null, missing: null });
  });

  it('asks again after a change to the project, which a query reads too', () => {
    const { receive, select } = setUp();
    receive({ since: 5, project: project('1', { seq: 6, version: 2 }) });
    expect(select(contentsOf, WINDOW).missing).to.include({ after: '', limit: 2 });
  });

  it('answers any query by itself once it holds the whole list', () => {
    const { receive, select } = setUp();
    receive({ seq: 5, since: 5, ranges: [{ list: 'open', after: '', until: '~' }] });
    expect(select(contentsOf, { ...WINDOW, query: openIn('1', { q: '11' }) }).missing).to.equal(
      null,
    );
  });
});

describe('the outbox', () => {
  const typed = { form: 'rename:10', drafts: { descr: { value: 'Mine' } } };
  const rename = perform([{ type: 'task/edit', args: { tid: '10', descr: 'Mine' } }], typed);

  it('is replayed on top of whatever the server sends', () => {
    const { store, receive, select } = setUp();
    store.dispatch(rename);
    receive({ seq: 6, since: 5, tasks: [task('10', { completedAt: 'then', version: 2 })] });
    expect(select(selectTask, '1', '10')).to.include({ descr: 'Mine', completedAt: 'then' });
    expect(taskIn(store.getState().replica.copies[1].tasks, '10').descr).to.equal('Task 10');
  });

  it('keeps a command until a pull that began after its acceptance', async () => {
    const { store } = setUp();
    store.dispatch(rename);
    await store.dispatch(pull());
    store.dispatch(commandsAccepted([store.getState().outbox[0].command.id]));
    expect(store.getState().outbox).to.have.length(1);
    await store.dispatch(pull());
    expect(store.getState().outbox).to.have.length(0);
  });

  it('rolls a refusal back, says why, and keeps the text in the tray alone', () => {
    const { store, select } = setUp();
    store.dispatch(rename);
    store.dispatch(refuseCommand(store.getState().outbox[0], { status: 404, detail: 'Gone.' }));
    expect(select(selectTask, '1', '10').descr).to.equal('Task 10');
    expect(store.getState().tray.changes[0]).to.deep.include({ detail: 'Gone.', texts: ['Mine'] });
    expect(store.getState().drafts).to.deep.equal({});
  });

  it('does not overwrite newer typing with refused text', () => {
    const { store } = setUp();
    store.dispatch(rename);
    store.dispatch(draftChanged({ key: 'rename:10/descr', draft: { value: 'Newer' } }));
    store.dispatch(refuseCommand(store.getState().outbox[0], { status: 404, detail: 'Gone.' }));
    expect(store.getState().drafts['rename:10/descr'].value).to.equal('Newer');
  });

  it('never takes a bad value, whose error goes beside its field', () => {
    const { store } = setUp();
    store.dispatch(
      submitForm({ type: 'task/edit', args: { tid: '10', descr: ' ' }, typed }, () =>
        expect.fail('accepted'),
      ),
    );
    expect(store.getState()).to.deep.include({ outbox: [], tray: { changes: [], isOpen: false } });
    expect(store.getState().drafts['rename:10/descr'].fault.message).to.equal('must not be blank');
  });
});
