import { basePath } from './basePath';

/**
 * All tabs share one session, and one that is hidden or offline hears nothing from the server. So they
 * tell each other who is signed in. An empty id stands for nobody. Returns the function that tells.
 */
export function shareBrowserUser(
  listener: (uid: string) => void,
  signal: AbortSignal,
): (uid: string) => void {
  const channel = new BroadcastChannel(`lockstep-user${basePath()}`);
  channel.onmessage = ({ data }: MessageEvent<string>) => listener(data);
  signal.addEventListener('abort', () => channel.close());
  return (uid) => {
    if (!signal.aborted) channel.postMessage(uid);
  };
}
