import type { Settings } from '../base/settings';
import { urlOf } from '../http/listen';
import { openAppWindow } from './appWindow';
import { serve } from './serve';

/** Opens the app in a window of its own. If no server runs on the port, serves until stopped. */
export async function desktop(settings: Settings, root: string): Promise<void> {
  const url = urlOf(settings.host, settings.port);
  if (settings.port !== 0 && (await isLockstep(url))) {
    console.log(`Lockstep is already running at ${url}`);
    await openAppWindow(url);
  } else {
    await serve(settings, root, { onRunning: openAppWindow });
  }
}

async function isLockstep(url: string): Promise<boolean> {
  try {
    const response = await fetch(`${url}/manifest.webmanifest`, {
      redirect: 'error',
      signal: AbortSignal.timeout(3_000),
    });
    return ((await response.json()) as { name?: unknown }).name === 'Lockstep';
  } catch {
    return false;
  }
}
