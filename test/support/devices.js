import { unpackReply } from '../../client/domain/sync/packedReply.ts';
import { perform, reverseLast } from '../../client/store/changes/commands.ts';
import { readerOf } from '../../client/store/changes/reader.ts';
import { pull } from '../../client/store/replica/loading.ts';
import { selectData } from '../../client/store/selectors.ts';
import { newSession } from '../../client/store/session/session.ts';
import { createStore } from '../../client/store/store.ts';
import { Sender } from '../../client/sync/sender.ts';
import './rows.js';

/**
 * A tab's real store, which is offline except while a test calls `sync`. It fetches all that its user
 * may see, unless `show` narrows its lists.
 */
export async function openDevice({ api: rest, uid = '' }, show = 'all') {
  const post = async (path, body) => {
    const reply = await rest.post(path, body);
    if (reply.status !== 200) throw new Error(reply.text);
    return reply.body;
  };
  const api = {
    pull: (request) => post('/pull', request).then(unpackReply),
    send: async (commands) => (await post('/commands', { commands })).results,
  };
  const store = createStore(api, { session: newSession(uid) });
  const sender = new Sender(store, api);

  const device = {
    store,
    data: () => selectData(store.getState()),
    task: (tid) => readerOf(device.data()).task(tid)?.task,
    /** One gesture, as a key or a drag makes it. */
    does: (type, args) => store.dispatch(perform([{ type, args }])),
    undo: () => store.dispatch(reverseLast('undo')),
    redo: () => store.dispatch(reverseLast('redo')),
    notices: () =>
      store.getState().tray.changes.map(({ heading, detail }) => `${heading}. ${detail}`),
    async sync() {
      await sender.sendBatch();
      await store.dispatch(pull());
      const wants = Object.keys(device.data().copies).flatMap((pid) => [
        { kind: 'list', pid, show, after: '', limit: 200 },
      ]);
      await store.dispatch(pull([...wants, { kind: 'trash', after: '', limit: 200 }]));
      const discussed = Object.values(device.data().copies)
        .flatMap(({ tasks }) => tasks)
        .filter(({ comments }) => comments > 0);
      if (discussed.length > 0)
        await store.dispatch(pull(discussed.map(({ tid }) => ({ kind: 'task', tid }))));
      return device.notices();
    },
  };
  await device.sync();
  return device;
}
