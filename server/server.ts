import type { RequestListener } from 'node:http';
import { addDemoData } from './commands/demo';
import { openStorage } from './db/open';
import { startHousekeeping } from './housekeeping';
import { createMetrics } from './http/metrics';
import { createApp } from './http/app';
import type { Site } from './http/site';
import { Feed } from './live/feed';
import { createLog } from './log';
import { Catalog } from './queries/catalog';
import type { Settings } from './settings';

export { listen } from './http/listen';
export { builtSite } from './http/site';
export { readSettings } from './settings';

export interface App {
  handle: RequestListener;
  /** Event streams never finish by themselves, so a listener that is closing would wait for them. */
  endStreams(): void;
  close(): Promise<void>;
}

/** Everything but the listener: opens the storage, and assembles the handler on top of it. */
export async function openApp(settings: Settings, site: Site, { demo = false } = {}): Promise<App> {
  const log = createLog(settings.logLevel);
  const storage = await openStorage(settings, log);
  const metrics = settings.metrics ? await createMetrics() : null;
  const feed = new Feed(storage.database, log);
  const services = { database: storage.database, catalog: new Catalog(), feed, log, metrics };
  if (demo) await addDemoData(services);
  const stopHousekeeping = startHousekeeping(services, settings);

  return {
    handle: createApp(services, site),
    endStreams: () => feed.close(),
    async close() {
      feed.close();
      await stopHousekeeping();
      await storage.close();
    },
  };
}
