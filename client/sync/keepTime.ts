import { isZone } from '../domain/dates/zones';
import { act } from '../store/changes/commands';
import { selectProfile } from '../store/selectors';
import { clockTicked, serverClockRead } from '../store/session/session';
import type { AppStore } from '../store/store';
import { storeClockError } from './clockError';
import { watch } from './watch';
import { whileVisible } from './whileVisible';

const MINUTE_MS = 60_000;

/** Moves the store's clock on each minute, so that "Today" and "overdue" stay true. */
export function keepTime(store: AppStore, signal: AbortSignal): void {
  learnClockError(store, signal);
  whileVisible(signal, (visible) => {
    let timer: ReturnType<typeof setTimeout> | undefined;
    const tick = () => {
      const now = Date.now();
      const minuteOf = (time: number) => Math.floor(time / MINUTE_MS);
      if (minuteOf(now) !== minuteOf(store.getState().session.now))
        store.dispatch(clockTicked(now));
      timer = setTimeout(tick, MINUTE_MS - (now % MINUTE_MS));
    };
    tick();
    visible.addEventListener('abort', () => clearTimeout(timer));
  });
}

/** A page from the server says when it was rendered, which is the first reading of its clock. */
function learnClockError(store: AppStore, signal: AbortSignal): void {
  const { session, connection } = store.getState();
  if (!connection.trouble) {
    const received = Date.now();
    const sent = received - performance.now();
    store.dispatch(serverClockRead({ serverTime: session.now, sent, received }));
  }
  storeClockError(store.getState().session.clockError);
  watch(store, (state) => state.session.clockError, storeClockError, signal);
}

/** Takes the browser's zone if the user has none of their own yet, and it is not the server's. */
export function detectZone(store: AppStore): void {
  const profile = selectProfile(store.getState());
  const zone = Intl.DateTimeFormat().resolvedOptions().timeZone;
  if (profile.isZoneSet || zone === profile.zone || !isZone(zone)) return;
  store.dispatch(act([{ type: 'settings/detectZone', args: { zone } }]));
}
