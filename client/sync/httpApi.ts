import type { AccountDetails } from '../domain/account';
import type { CommandResult } from '../domain/commands/vocabulary';
import { API_ROOT, LOGOUT_PATH, USER_HEADER } from '../domain/paths';
import type { PullReply } from '../domain/pull';
import { ApiError, type RemoteApi } from '../store/api';

const TIMEOUT_MS = 30_000;

/** `base` is where the app is served. With `uid`, the server refuses to act for anyone else. */
export function httpApi(base: string, uid?: string): RemoteApi {
  async function request(path: string, body?: object): Promise<Response> {
    const response = await fetch(base + path, {
      method: body ? 'POST' : 'GET',
      headers: { 'Content-Type': 'application/json', ...(uid && { [USER_HEADER]: uid }) },
      body: JSON.stringify(body),
      signal: AbortSignal.timeout(TIMEOUT_MS),
    }).catch(noReply);
    if (response.ok) return response;

    const problem = (await response.json().catch(() => null)) as { detail?: string } | null;
    throw new ApiError(
      response.status,
      problem?.detail ?? `The server answered ${response.status}.`,
    );
  }
  const call = async <Reply>(path: string, body?: object) =>
    (await (await request(API_ROOT + path, body)).json().catch(noReply)) as Reply;

  return {
    pull: (wanted) => call<PullReply>('/pull', wanted),
    send: async (commands) =>
      (await call<{ results: CommandResult[] }>('/commands', { commands })).results,
    readAccount: () => call<AccountDetails | null>('/me/account'),
    signOut: () => request(LOGOUT_PATH, {}),
  };
}

function noReply(): never {
  throw new ApiError(0, 'The server cannot be reached.');
}
