import type { Command, CommandResult } from '../domain/commands/commandTypes';
import type { RevertReport, SourceSummary } from '../domain/history/revertible';
import type { Language } from '../domain/messages/languages';
import type { AccountDetails } from '../domain/people/account';
import type { Reason, RefusalCode } from '../domain/refusal';
import type { ServerStatus } from '../domain/serverStatus';
import type { PullReply, PullRequest } from '../domain/sync/pull';
import type { ImportPreview, PastImport } from '../domain/transfer';
import type { WebhookWithDeliveries } from '../domain/webhooks';

/**
 * This is the store's only way out. It uses HTTP in a browser, and calls the queries directly on
 * the server.
 */
export interface Api {
  pull(request: PullRequest): Promise<PullReply>;
  readAccount(): Promise<AccountDetails | null>;
  listWebhooks(pid: string): Promise<WebhookWithDeliveries[]>;
  readStatus(language: Language): Promise<ServerStatus>;
  listSources(): Promise<SourceSummary[]>;
  previewRevert(via: string, since: string): Promise<RevertReport>;
  listImports(): Promise<PastImport[]>;
  previewImport(options: Record<string, string>): Promise<ImportPreview>;
}

/** Only a browser has an outbox or files to send. */
export interface RemoteApi extends Api {
  send(commands: Command[]): Promise<CommandResult[]>;
  /** `path` is the whole path of a REST call, and the progress runs from 0 to 1. */
  upload(path: string, file: Blob, onProgress: (progress: number) => void): Promise<unknown>;
  /** Makes any other REST call, and waits as long as the server takes. */
  call<Reply>(method: string, path: string, body?: object): Promise<Reply>;
  signOut(): Promise<unknown>;
}

/** Returns the browser's API, so only a thunk that a user's gesture starts may call this. */
export function remote(api: Api): RemoteApi {
  if ('upload' in api) return api as RemoteApi;
  throw new Error('Only a browser can do this.');
}

/** A request that failed as a whole. The status is 0 when no reply came. */
export class ApiError extends Error {
  readonly status: number;
  readonly reason: Reason;

  constructor(status: number, problem?: Partial<Reason> | null) {
    const code: RefusalCode = status === 0 ? 'server.unreachable' : 'server.badReply';
    super(problem?.detail ?? code);
    this.status = status;
    this.reason = { code, values: { status }, detail: code, ...problem, status };
  }
}

export function nullIfUnreachable(error: unknown): null {
  if (error instanceof ApiError) return null;
  throw error;
}
