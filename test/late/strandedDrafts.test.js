import { expect } from 'chai';
import { LIMITS } from '../../client/domain/limits.ts';
import { draftsRestored } from '../../client/store/screen/drafts.ts';
import {
  selectReachableDrafts,
  setOldDraftsAside,
  setStrandedDraftsAside,
} from '../../client/store/screen/strandedDrafts.ts';
import { listWaitingDrafts } from '../../client/store/screen/waitingDrafts.ts';
import { requestFailed, SIGNED_OUT } from '../../client/store/session/connection.ts';
import { lateTeam } from '../support/lateTeam.js';
import { times } from '../support/waiting.js';

describe('a draft whose box has gone', () => {
  it('is listed if its project or section is deleted, or it is a subtask that can go no deeper', async () => {
    const { ana } = await lateTeam('sqlite');
    const chain = ['1t1', ...times(LIMITS.subtaskDepth, (index) => `6${index}`)];
    for (const [index, tid] of chain.slice(1).entries())
      await ana.api.run(['task/create', { pid: '1', tid, parent: chain[index], descr: 'Step' }]);
    await ana.api.run(
      ['project/delete', { pid: '2' }],
      ['section/create', { pid: '1', sid: '50', name: 'Now' }],
      ['section/create', { pid: '1', sid: '51', name: 'Later' }],
      ['section/delete', { pid: '1', sid: '51' }],
    );
    const device = await ana.device();

    const kept = ['project:1', 'project:new', 'add:50', `add:${chain.at(-2)}`];
    const gone = ['project:2', 'add:51', `add:${chain.at(-1)}`];
    const drafts = [...kept, ...gone].map((form) => [`${form}/descr`, { value: form }]);
    device.store.dispatch(draftsRestored(Object.fromEntries(drafts)));
    await device.store.dispatch(setOldDraftsAside());
    const waiting = listWaitingDrafts(
      device.store.getState().drafts,
      device.data(),
      Date.now(),
      'en',
    );
    expect(waiting.flatMap(([{ texts }]) => texts)).to.have.members(gone);
  });

  it('stays in its box with its picked date if only the session has ended', async () => {
    const { ana } = await lateTeam('sqlite');
    const { store } = await ana.device();
    const drafts = {
      'add:1/descr': { value: 'Report' },
      'add:1/decisions': { value: JSON.stringify({ chosen: { due: '2040-05-10' } }) },
    };
    store.dispatch(draftsRestored(drafts));
    const before = selectReachableDrafts(store.getState());
    store.dispatch(requestFailed({ status: SIGNED_OUT, detail: 'Sign in.' }));
    store.dispatch(setStrandedDraftsAside(before));
    expect(store.getState().drafts).to.deep.equal(drafts);
  });
});
