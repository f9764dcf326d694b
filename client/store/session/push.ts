import { msg } from '@lingui/core/macro';
import { word } from '../../domain/messages/i18n';
import { remote } from '../api';
import type { Thunk } from '../store';

const PATH = '/me/push';

/** Rejects in a browser without Web Push. */
export async function pushSubscription(): Promise<PushSubscription | null> {
  return (await navigator.serviceWorker.ready).pushManager.getSubscription();
}

export function startPush(): Thunk<Promise<void>> {
  return async (_dispatch, getState, { api }) => {
    // This comes first, because a browser asks for permission only right after a click.
    if ((await Notification.requestPermission()) !== 'granted') {
      const refusal = msg`The browser does not allow notifications from this site.`;
      throw new Error(word(getState().session.language, refusal));
    }
    const { publicKey } = await remote(api).call<{ publicKey: string }>('GET', PATH);
    const { pushManager } = await navigator.serviceWorker.ready;
    const subscription = await pushManager.subscribe({
      userVisibleOnly: true,
      applicationServerKey: publicKey,
    });
    try {
      await remote(api).call('POST', PATH, subscription.toJSON());
    } catch (error) {
      await subscription.unsubscribe();
      throw error;
    }
  };
}

export function stopPush(): Thunk<Promise<void>> {
  return async (_dispatch, _getState, { api }) => {
    const subscription = await pushSubscription();
    if (!subscription) return;
    await remote(api).call(
      'DELETE',
      `${PATH}?endpoint=${encodeURIComponent(subscription.endpoint)}`,
    );
    await subscription.unsubscribe();
  };
}
