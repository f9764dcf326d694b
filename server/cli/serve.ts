import { builtSite, listen, openApp } from '../app/server';
import type { Settings } from '../base/settings';

interface Options {
  demo?: boolean;
  onRunning?: (url: string) => Promise<void>;
}

/** Serves until SIGINT or SIGTERM. */
export async function serve(
  settings: Settings,
  root: string,
  { demo = false, onRunning }: Options,
): Promise<void> {
  // Ctrl+C under npm arrives twice, so the handlers stay and a repeat does nothing.
  const stopRequested = new Promise((resolve) =>
    process.on('SIGINT', resolve).on('SIGTERM', resolve),
  );

  const app = await openApp(settings, builtSite(root), { demo });
  try {
    const listener = await listen(app.handle, settings);
    console.log(`Lockstep is running at ${listener.url}`);
    await app.onListening(listener.url);
    await onRunning?.(listener.url);
    await stopRequested;
    app.endStreams();
    await listener.close();
  } finally {
    await app.close();
  }
}
