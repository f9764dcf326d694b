import { expect } from 'chai';
import { unpackReply } from '../../client/domain/sync/packedReply.ts';
import { ApiError } from '../../client/store/api.ts';
import { reverseLast } from '../../client/store/changes/commands.ts';
import { moveTasks } from '../../client/store/changes/moveTasks.ts';
import { pull } from '../../client/store/replica/loading.ts';
import { selectTask } from '../../client/store/selectors.ts';
import { newSession } from '../../client/store/session/session.ts';
import { createStore } from '../../client/store/store.ts';
import { Sender } from '../../client/sync/sender.ts';
import '../support/rows.js';
import { startServer } from '../support/server.js';

describe('moving linked tasks in a tab that holds only the open ones', () => {
  let api, store, send, isOnline;
  const move = (...tids) => store.dispatch(moveTasks(tids, { pid: '2' }));
  const held = (tid) => selectTask(store.getState(), undefined, tid);
  async function expectStored(pid, linksByTid) {
    await send();
    for (const [tid, blockedBy] of Object.entries(linksByTid))
      expect((await api.get(`/tasks/${tid}`)).body).to.deep.include({ pid, blockedBy });
  }

  beforeEach(async () => {
    ({ api } = await startServer());
    await api.seed('1', 'Home', ['Plan', 'Build', 'Ship']);
    await api.seed('2', 'Work', []);
    await api.run(
      ['task/create', { pid: '1', tid: '10', parent: '1t0', descr: 'Measure' }],
      ['task/create', { pid: '1', tid: '11', parent: '1t2', descr: 'Pack', blockedBy: ['10'] }],
      ['task/edit', { tid: '1t1', blockedBy: ['10'] }],
      ['task/complete', { tid: '10' }],
      ['task/complete', { tid: '11' }],
    );
    isOnline = true;
    const remote = {
      async pull(request) {
        if (!isOnline) throw new ApiError(0);
        return unpackReply((await api.post('/pull', request)).body);
      },
      send: async (commands) => (await api.post('/commands', { commands })).body.results,
    };
    store = createStore(remote, { session: newSession('') });
    const sender = new Sender(store, remote);
    send = () => sender.sendBatch();
    await store.dispatch(pull([{ kind: 'list', pid: '1', show: 'open', after: '', limit: 10 }]));
    expect(['10', '11'].map(held)).to.deep.equal([undefined, undefined]);
  });

  it('keeps a link to a completed subtask that goes along', async () => {
    await move('1t0', '1t1');
    await expectStored('2', { '1t1': ['10'] });
  });

  it('keeps a link between two completed subtasks', async () => {
    await move('1t0', '1t2');
    await expectStored('2', { 11: ['10'] });
  });

  for (const tid of ['1t0', '1t1', '1t2'])
    it(`brings the links of completed tasks back by undoing the move of ${tid}`, async () => {
      await move(tid);
      await expectStored('2', { [tid]: [] });
      store.dispatch(reverseLast('undo'));
      await expectStored('1', { '1t1': ['10'], 11: ['10'] });
    });

  it('refuses offline only what may part two linked travellers, and says why', async () => {
    isOnline = false;
    await move('1t0', '1t1');
    expect(held('1t0').pid).to.equal('1');
    expect(JSON.stringify(store.getState())).to.include('Nothing was moved');
    await move('1t0');
    expect(held('1t0').pid).to.equal('2');
  });
});
