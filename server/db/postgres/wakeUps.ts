import pg from 'pg';
import { coalesced } from '../../base/coalesced';
import { connectionOptions } from './connection';

const CHANNEL = 'lockstep';
const RECONNECT_MS = 1_000;
const POOLED_POLL_MS = 500;

/**
 * Wakes the other processes on one database, by LISTEN and NOTIFY on a connection of its own.
 * A NOTIFY inside each write would make all commits queue on one lock.
 */
export class WakeUps {
  readonly wakeOthers: () => void = coalesced(async () => {
    await this.listening?.query(`notify ${CHANNEL}`).catch(() => undefined);
  });

  /** This is true once the connection is known to lead to PostgreSQL itself, and not to a pooler. */
  isDirect = false;

  private readonly url: string;
  private readonly onWake: () => void;
  private listening: pg.Client | null = null;
  private connecting: Promise<void>;
  private retry: NodeJS.Timeout | undefined;
  private isClosed = false;

  constructor(url: string, onWake: () => void) {
    this.url = url;
    this.onWake = onWake;
    this.connecting = this.listen();
  }

  async close(): Promise<void> {
    this.isClosed = true;
    clearTimeout(this.retry);
    await this.connecting;
    await this.listening?.end();
  }

  private async listen(): Promise<void> {
    const client = new pg.Client({ ...connectionOptions(this.url), query_timeout: 5_000 });
    client.on('error', () => void client.end()).on('notification', this.onWake);
    client.once('end', () => {
      this.listening = null;
      if (this.isClosed) return;
      this.retry = setTimeout(() => void (this.connecting = this.listen()), RECONNECT_MS);
    });
    try {
      await client.connect();
      this.isDirect = !(await isPooled(client));
      if (!this.isDirect) {
        const poll = setInterval(this.onWake, POOLED_POLL_MS);
        client.once('end', () => clearInterval(poll));
      } else {
        await client.query(`listen ${CHANNEL}`);
      }
      this.listening = client;
      // Wakes every process, including this one, for any writes made while it was disconnected.
      this.wakeOthers();
    } catch {
      void client.end();
    }
  }
}

/**
 * A pooler lends each statement another connection, so nothing would be heard there. It shows itself by
 * making up the process id that it reports.
 */
async function isPooled(client: pg.Client): Promise<boolean> {
  const { rows } = await client.query<{ pid: number }>('select pg_backend_pid() as pid');
  return rows[0]?.pid !== (client as { processID?: number }).processID;
}
