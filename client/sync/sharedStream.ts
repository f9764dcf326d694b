import type { Versions } from '../domain/sync/versions';
import { followEvents, type StreamListener } from './eventStream';
import { whileVisible } from './whileVisible';

type Message = Versions | null | 'askLatest';

/**
 * A browser allows six connections to an origin across all its tabs. So one visible tab holds the
 * stream, under a lock, and passes it on. A tab that comes into view asks for what it has missed.
 */
export function shareEvents(uid: string, listener: StreamListener, signal: AbortSignal): void {
  const name = `lockstep-events-${uid}`;
  whileVisible(signal, (visible) => {
    // Locks need a secure context. Without them, each visible tab has a stream of its own.
    if (!(navigator.locks as LockManager | undefined)) {
      followEvents(listener, visible);
      return;
    }

    const channel = new BroadcastChannel(name);
    const tell = (message: Message) => channel.postMessage(message);
    let latest: Versions | null | undefined;
    channel.onmessage = ({ data }: MessageEvent<Message>) => {
      if (typeof data !== 'string') listener(data);
      else if (latest !== undefined) tell(latest);
    };
    tell('askLatest');

    const hidden = new Promise((resolve) => visible.addEventListener('abort', resolve));
    const lead = () => {
      followEvents((versions) => {
        tell((latest = versions));
        listener(versions);
      }, visible);
      return hidden;
    };
    navigator.locks.request(name, { signal: visible }, lead).catch(lead);
    visible.addEventListener('abort', () => channel.close());
  });
}
