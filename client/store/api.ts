import type { AccountDetails } from '../domain/account';
import type { Command, CommandResult } from '../domain/commands/vocabulary';
import type { PullReply, PullRequest } from '../domain/pull';

/** The store's only way out. The browser's goes over HTTP; the server's calls the queries directly. */
export interface Api {
  pull(request: PullRequest): Promise<PullReply>;
  readAccount(): Promise<AccountDetails | null>;
}

/** Only a browser has an outbox to send. */
export interface RemoteApi extends Api {
  send(commands: Command[]): Promise<CommandResult[]>;
  signOut(): Promise<unknown>;
}

/** A request that failed as a whole. The status is 0 when no reply came. */
export class ApiError extends Error {
  readonly status: number;

  constructor(status: number, message: string) {
    super(message);
    this.status = status;
  }
}
