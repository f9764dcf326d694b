import type { RequestListener } from 'node:http';
import { setupAnnouncer } from '../accounts/setupLink';
import { createLog } from '../base/log';
import { hasMail, type Settings } from '../base/settings';
import { adoptNewestZoneRules } from '../base/zoneRules';
import { Courier } from '../delivery/courier';
import { createMetrics } from '../http/metrics';
import { isPublic } from '../http/origins';
import type { Site } from '../http/site';
import { ChangeHub } from '../live/changeHub';
import { TaskIndex } from '../queries/lists/taskIndex';
import { createApp } from './createApp';
import { addDemoData } from './demo';
import { startHousekeeping, type Housekeeping } from './housekeeping';
import { openStorage } from './openStorage';

export { readSettings } from '../base/settings';
export { listen } from '../http/listen';
export { builtSite } from '../http/site';

export interface App {
  handle: RequestListener;
  /** On a public address without an account, this prints the set-up link. */
  onListening(url: string): Promise<void>;
  /** Ends the event streams, which never finish by themselves and would delay a shutdown. */
  endStreams(): void;
  doChore: Housekeeping['doChore'];
  close(): Promise<void>;
}

/** Opens the storage and builds the request handler on it, but does not start listening. */
export async function openApp(settings: Settings, site: Site, { demo = false } = {}): Promise<App> {
  adoptNewestZoneRules();
  const log = createLog(settings.logLevel);
  const storage = await openStorage(settings, log);
  const metrics = settings.metrics ? await createMetrics() : null;
  const changeHub = new ChangeHub(storage.database, log);
  const { database, files } = storage;
  const setup = setupAnnouncer(database, settings);
  const services = {
    settings,
    database,
    files,
    taskIndex: new TaskIndex(),
    announceSetup: setup.announce,
    changeHub,
    log,
    metrics,
  };
  if (demo) await addDemoData(services);
  if (settings.smtpUrl && !hasMail(settings))
    log.warn({}, 'Mail is off, because BASE_URL is not set');
  const courier = new Courier(services);
  database.onCommit = () => {
    changeHub.refresh();
    courier.wake();
  };
  const housekeeping = startHousekeeping(services);

  return {
    handle: createApp(services, site),
    async onListening(url) {
      setup.url = settings.baseUrl ?? url;
      if (isPublic(settings)) await setup.announce();
    },
    endStreams: () => changeHub.close(),
    doChore: (name) => housekeeping.doChore(name),
    async close() {
      changeHub.close();
      await housekeeping.stop();
      await courier.close();
      await storage.close();
    },
  };
}
