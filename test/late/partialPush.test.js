import { expect } from 'chai';
import { unpackReply } from '../../client/domain/sync/packedReply.ts';
import { ApiError } from '../../client/store/api.ts';
import { pushBack } from '../../client/store/changes/pushBack.ts';
import { loadTask } from '../../client/store/replica/loading.ts';
import { selectTask } from '../../client/store/selectors.ts';
import { newSession } from '../../client/store/session/session.ts';
import { createStore } from '../../client/store/store.ts';
import '../support/rows.js';
import { startServer } from '../support/server.js';

describe('pushing back in a tab that holds only a part of the project', () => {
  let store, isOnline;
  const dueOf = (tid) => selectTask(store.getState(), '1', tid)?.due;
  const args = { pid: '1', tid: '1t0' };
  const push = () =>
    store.dispatch(pushBack('1', { type: 'form/catchUp', args, typed: null, next: null }));

  beforeEach(async () => {
    const { api } = await startServer();
    await api.seed('1', 'Home', ['Plan', 'Build', 'Ship']);
    await api.run(
      ['task/edit', { tid: '1t0', due: '2030-01-10' }],
      ['task/edit', { tid: '1t1', due: '2030-01-08', blockedBy: ['1t0'] }],
      ['task/edit', { tid: '1t2', due: '2030-01-09', blockedBy: ['1t1'] }],
      ['task/create', { pid: '1', tid: '10', parent: '1t1', descr: 'Saw', due: '2030-01-07' }],
    );
    isOnline = true;
    const pull = async (request) => {
      if (!isOnline) throw new ApiError(0);
      return unpackReply((await api.post('/pull', request)).body);
    };
    store = createStore({ pull }, { session: newSession('') });
    await store.dispatch(loadTask('1t0'));
    expect(['1t1', '1t2', '10'].map(dueOf)).to.deep.equal(['2030-01-08', undefined, undefined]);
  });

  it('fetches the rest, so that subtasks and the whole chain go along', async () => {
    await push();
    expect(['1t1', '1t2', '10'].map(dueOf)).to.deep.equal([
      '2030-01-11',
      '2030-01-12',
      '2030-01-10',
    ]);
  });

  it('moves nothing while the rest is out of reach, and says why', async () => {
    isOnline = false;
    await push();
    expect(dueOf('1t1')).to.equal('2030-01-08');
    expect(JSON.stringify(store.getState())).to.include('Nothing was pushed back');
  });
});
