import { msg } from '@lingui/core/macro';
import { word, type Message } from '../domain/messages/i18n';
import { cachePrefix, LOGIN_PATH, loginPath } from '../domain/paths';
import type { RemoteApi } from '../store/api';
import { selectLanguage } from '../store/selectors';
import { signOutFailed } from '../store/session/account';
import { SIGNED_OUT } from '../store/session/connection';
import { selectOnlyInMemory } from '../store/session/deviceStorage';
import { pushSubscription } from '../store/session/push';
import type { AppStore } from '../store/store';
import { ignoreErrors } from './ignoreErrors';
import { basePath } from './basePath';
import { shareBrowserUser } from './browserUser';
import { coverPage } from './coverPage';
import { DeviceStore } from './deviceStore';
import { watch } from './watch';

const SIGNED_OUT_ELSEWHERE = msg`You have signed out in another tab. This tab goes on once you sign in again.`;
const SESSION_ENDED = msg`Your session has ended. Sign in again to go on.`;
const STILL_SIGNED_IN = msg`You are still signed in, because the server cannot be reached.`;

interface Running {
  stop(): void;
  signal: AbortSignal;
  /** Resolves once the device has stored the outbox, or has failed to. */
  writesEnded(): Promise<unknown>;
}

/**
 * Removes all stored tasks, which a browser must not keep without a session. Unsent changes and
 * drafts wait for their user's return.
 */
export async function forgetReplicas(): Promise<void> {
  // The server drops the push subscription with the session, so settings must not show it as on.
  pushSubscription()
    .then((subscription) => subscription?.unsubscribe())
    .catch(() => undefined);
  await new DeviceStore('').forgetReplicas().catch(() => undefined);
}

/** Takes the tab to the sign-in page when its user signs out in any tab, or its session ends. */
export function leaveWhenSignedOut(store: AppStore, api: RemoteApi, running: Running): void {
  const { uid } = store.getState().session;
  const base = basePath();
  const say = (message: Message) => word(selectLanguage(store.getState()), message);

  let uncover: (() => void) | undefined;
  const announce = shareBrowserUser((current) => {
    if (current === uid) {
      uncover?.();
      uncover = undefined;
    } else if (!uncover) {
      uncover = coverPage(say(SIGNED_OUT_ELSEWHERE));
      void leave();
    }
  }, running.signal);
  // A page that was started without the server does not know whose session it is.
  if (!store.getState().connection.trouble) announce(uid);

  async function signOut() {
    try {
      await api.signOut();
    } catch {
      store.dispatch(signOutFailed(say(STILL_SIGNED_IN)));
      return;
    }
    announce('');
    running.stop();
    forgetDrafts(uid);
    await Promise.allSettled([
      forgetReplicas(),
      new DeviceStore(uid).forgetOutbox(),
      forgetApp(base),
    ]);
    location.replace(base + LOGIN_PATH);
  }

  async function leave() {
    if (store.getState().account.isSigningOut) return;
    // If the outbox or a text exists only in this tab, the tab stays open. It carries on once the user has
    // signed in from another tab.
    await running.writesEnded();
    const canLeave = selectOnlyInMemory(store.getState()) === 0 && !store.getState().storage.isFull;
    if (canLeave) {
      running.stop();
      // Nothing is stored from here on, so no box may take text while the sign-in page loads.
      uncover ??= coverPage(say(SESSION_ENDED));
    }
    await forgetReplicas();
    if (canLeave)
      location.replace(base + loginPath(location.pathname.slice(base.length) + location.search));
  }

  watch(
    store,
    ({ account }) => account.isSigningOut,
    (isWanted) => isWanted && void signOut(),
    running.signal,
  );
  watch(
    store,
    ({ connection }) => connection.trouble?.status === SIGNED_OUT,
    (isOut) => isOut && void leave(),
    running.signal,
  );
}

/** Removes the user's drafts and their tray. */
function forgetDrafts(uid: string): void {
  const keys = ignoreErrors(() => Object.keys(localStorage)) ?? [];
  for (const key of keys) if (key.startsWith(`lockstep/${uid}/`)) localStorage.removeItem(key);
}

async function forgetApp(base: string): Promise<void> {
  await (await navigator.serviceWorker.getRegistration(`${base}/`))?.unregister();
  const names = (await caches.keys()).filter((name) => name.startsWith(cachePrefix(base)));
  await Promise.all(names.map((name) => caches.delete(name)));
}
