import { builtSite, listen, openApp } from '../server';
import type { Settings } from '../settings';

/** Serves until SIGINT or SIGTERM. */
export async function serve(
  settings: Settings,
  root: string,
  { demo = false } = {},
): Promise<void> {
  // Ctrl+C under npm arrives twice, so the handlers stay and a repeat does nothing.
  const stopRequested = new Promise((resolve) =>
    process.on('SIGINT', resolve).on('SIGTERM', resolve),
  );

  const app = await openApp(settings, builtSite(root), { demo });
  try {
    const listener = await listen(app.handle, settings);
    console.log(`Lockstep is running at ${listener.url}`);
    await stopRequested;
    await listener.close();
  } finally {
    await app.close();
  }
}
