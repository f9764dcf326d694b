import { API_ROOT } from '../domain/paths';
import { HEARTBEAT_MS, type Versions } from '../domain/sync/versions';
import { retryDelay } from './backOff';
import { basePath } from './basePath';

/** The listener gets null when the stream has broken. */
export type StreamListener = (versions: Versions | null) => void;

/**
 * Follows the server's events until `signal` aborts. It retries by itself, because `EventSource`
 * gives up after any reply other than 200.
 */
export function followEvents(listener: StreamListener, signal: AbortSignal): void {
  let source: EventSource | undefined;
  let timer: ReturnType<typeof setTimeout> | undefined;
  let failures = 0;

  function schedule(step: () => void, ms: number) {
    clearTimeout(timer);
    timer = setTimeout(step, ms);
  }

  function connect() {
    source?.close();
    source = new EventSource(`${basePath()}${API_ROOT}/events`);
    source.addEventListener('ready', receive);
    source.addEventListener('changed', receive);
    source.addEventListener('ping', expectHeartbeat);
    source.addEventListener('error', retry);
    expectHeartbeat();
  }

  function receive({ data }: MessageEvent<string>) {
    failures = 0;
    expectHeartbeat();
    listener(JSON.parse(data) as Versions);
  }

  function expectHeartbeat() {
    schedule(retry, 2.5 * HEARTBEAT_MS);
  }

  function retry() {
    source?.close();
    schedule(connect, retryDelay(failures++));
    listener(null);
  }

  if (signal.aborted) return;
  connect();
  addEventListener('online', connect, { signal });
  signal.addEventListener('abort', () => {
    source?.close();
    clearTimeout(timer);
  });
}
