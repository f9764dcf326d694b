import type { AccountDetails } from '../domain/account';
import type { CommandResult } from '../domain/commands/vocabulary';
import { API_ROOT, LOGOUT_PATH, USER_HEADER } from '../domain/paths';
import type { PullReply } from '../domain/pull';
import { ApiError, type RemoteApi } from '../store/api';

const TIMEOUT_MS = 30_000;

/** `base` is where the app is served. With `uid`, the server refuses to act for anyone else. */
export function httpApi(base: string, uid?: string): RemoteApi {
  async function request(method: string, path: string, body?: object): Promise<Response> {
    const response = await fetch(base + path, {
      method,
      headers: { 'Content-Type': 'application/json', ...(uid && { [USER_HEADER]: uid }) },
      body: JSON.stringify(body),
      signal: AbortSignal.timeout(TIMEOUT_MS),
    }).catch(noReply);
    if (response.ok) return response;
    throw failure(response.status, await response.json().catch(() => null));
  }

  const call = async <Reply>(method: string, path: string, body?: object) =>
    (await (await request(method, API_ROOT + path, body)).json().catch(noReply)) as Reply;

  return {
    call,
    pull: (wanted) => call<PullReply>('POST', '/pull', wanted),
    send: async (commands) =>
      (await call<{ results: CommandResult[] }>('POST', '/commands', { commands })).results,
    readAccount: () => call<AccountDetails | null>('GET', '/me/account'),
    signOut: () => request('POST', LOGOUT_PATH, {}),

    // `fetch` does not tell how much it has sent.
    upload: (path, file, onProgress) =>
      new Promise((resolve, reject) => {
        const sending = new XMLHttpRequest();
        sending.open('POST', base + path);
        sending.responseType = 'json';
        if (uid) sending.setRequestHeader(USER_HEADER, uid);
        sending.upload.onprogress = ({ loaded, total }) => onProgress(loaded / (total || 1));
        sending.onloadend = () => {
          if (sending.status >= 200 && sending.status < 300) resolve(sending.response);
          else reject(failure(sending.status, sending.response));
        };
        sending.send(file);
      }),
  };
}

function failure(status: number, problem: unknown): ApiError {
  const fallback =
    status === 0 ? 'The server cannot be reached.' : `The server answered ${status}.`;
  return new ApiError(status, (problem as { detail?: string } | null)?.detail ?? fallback);
}

function noReply(): never {
  throw failure(0, null);
}
