import { repeatEngine } from '../domain/repeats/occurrences';
import { commandsAdopted } from '../store/changes/outbox';
import type { OutboxEntry } from '../store/changes/outboxEntry';
import type { AppStore } from '../store/store';
import type { DeviceStore } from './deviceStore';
import { OutboxWriter } from './outboxWriter';
import { watch } from './watch';
import { whileVisible } from './whileVisible';

export interface KeptOutbox {
  /** Resolves once the commands that were stored before this page loaded are in the store. */
  adopted: Promise<void>;
  /** Returns the ids of the commands whose effects the replica has gained since the last call. */
  takeSettled(): string[];
  writesEnded(): Promise<unknown>;
}

/** Stores each command as it is made, and takes on those that other tabs could not send. */
export function keepOutbox(store: AppStore, device: DeviceStore, signal: AbortSignal): KeptOutbox {
  const channel = new BroadcastChannel(`lockstep-outbox-${device.uid}`);
  const callOthers = (reason: 'stored' | 'closing') =>
    signal.aborted || channel.postMessage(reason);
  /** Remembers every command that this tab has held, so that none is adopted a second time. */
  const seen = new Set<string>();
  const settled: string[] = [];
  const writer = new OutboxWriter(store, device, signal, () => callOthers('stored'));

  function save(now: OutboxEntry[], before: OutboxEntry[]) {
    const held = new Set(now.map(idOf));
    const left = before.filter((entry) => !held.has(idOf(entry)));
    const refused = left.filter(({ accepted }) => !accepted).map(idOf);
    for (const id of held) seen.add(id);
    for (const entry of left) if (entry.accepted) settled.push(idOf(entry));
    writer.write(refused);
  }

  /**
   * Takes on the stored commands that still need sending. One that was accepted before the page
   * loaded is settled, because a page from the server already holds its effect.
   */
  async function adopt({ isFirst = false } = {}) {
    const found = (await device.readOutbox().catch(() => [])).filter(
      (entry) => !seen.has(idOf(entry)),
    );
    const waiting = found.filter(({ accepted }) => !accepted);
    for (const entry of found) if (entry.accepted && isFirst) settled.push(idOf(entry));
    if (waiting.length === 0) return;
    // Showing their effect may need the repeat engine. If that fails to load, they are still sent.
    await repeatEngine.load().catch(() => undefined);
    writer.takeAsStored(waiting);
    store.dispatch(commandsAdopted(waiting.filter((entry) => !seen.has(idOf(entry)))));
    writer.report();
  }

  save(store.getState().outbox, []);
  watch(store, ({ outbox }) => outbox, save, signal);
  const adopted = adopt({ isFirst: true });

  // While the server answers, each open tab sends its own commands.
  channel.onmessage = ({ data }) => {
    if (data === 'closing' || store.getState().connection.trouble) void adopt();
  };
  whileVisible(signal, () => void adopt());
  watch(
    store,
    ({ connection }) => connection.trouble === null,
    () => void adopt(),
    signal,
  );
  addEventListener('pagehide', () => callOthers('closing'), { signal });
  signal.addEventListener('abort', () => channel.close());

  return { adopted, takeSettled: () => settled.splice(0), writesEnded: () => writer.writesEnded() };
}

function idOf({ command }: OutboxEntry): string {
  return command.id;
}
