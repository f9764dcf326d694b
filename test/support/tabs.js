import { setTimeout } from 'node:timers/promises';
import { ApiError } from '../../client/store/api.ts';
import { pull } from '../../client/store/replica/loading.ts';
import { createStore } from '../../client/store/store.ts';
import { httpApi } from '../../client/sync/httpApi.ts';
import { SyncLoop } from '../../client/sync/syncLoop.ts';
import { openStream } from './events.js';
import { onTestEnd } from './hooks.js';

/**
 * A real store, sync loop and event stream, without a browser. `nextFault` says what the network
 * does to each request.
 */
export async function openTab(url, nextFault = () => 'none') {
  const real = httpApi(url);
  const tab = { isConnected: true, results: new Map(), stragglers: [] };
  const noReply = () => Promise.reject(new ApiError(0));

  const overNetwork = (call) => async (request) => {
    const fault = tab.isConnected ? nextFault() : 'lose the request';
    if (fault === 'lose the request') return noReply();
    if (fault === 'deliver late') {
      // It arrives after its own retry, and after requests that were sent later.
      tab.stragglers.push(
        setTimeout(20)
          .then(() => call(request))
          .catch(() => {}),
      );
      return noReply();
    }
    if (fault === 'repeat') tab.stragglers.push(call(request).catch(() => {}));
    const reply = await call(request);
    if (fault === 'delay the reply') await setTimeout(15);
    return fault === 'lose the reply' ? noReply() : reply;
  };
  const api = {
    pull: overNetwork(real.pull),
    send: overNetwork(async (commands) => {
      const results = await real.send(commands);
      for (const { id, ok } of results) tab.results.set(id, [...(tab.results.get(id) ?? []), ok]);
      return results;
    }),
  };

  let running, loop;
  /** As a reload does: the same state, but a new store that knows nothing of requests in flight. */
  tab.reload = () => {
    running?.abort();
    running = new AbortController();
    tab.store = createStore(api, tab.store?.getState());
    loop = new SyncLoop(tab.store, api, running.signal, 2);
    loop.catchUp();
  };
  tab.reload();
  onTestEnd(() => running.abort());

  void (async () => {
    while (!running.signal.aborted) {
      const onEvent = (event) =>
        tab.isConnected ? event.seqs && loop.hear(event) : tab.stream?.close();
      tab.stream = tab.isConnected ? await openStream(url, { onEvent }).catch(() => null) : null;
      await tab.stream?.ended;
      await setTimeout(5);
    }
  })();
  await tab.store.dispatch(pull()).catch(() => {});
  return tab;
}
