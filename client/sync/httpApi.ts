import type { CommandResult } from '../domain/commands/commandTypes';
import { API_ROOT, LOGOUT_PATH, USER_HEADER } from '../domain/paths';
import type { Reason } from '../domain/refusal';
import { unpackReply } from '../domain/sync/packedReply';
import { ApiError, type RemoteApi } from '../store/api';

const TIMEOUT_MS = 30_000;

/** `base` is where the app is served. With `uid`, the server refuses to act for anyone else. */
export function httpApi(base: string, uid?: string): RemoteApi {
  async function request(
    method: string,
    path: string,
    body?: object,
    signal?: AbortSignal,
  ): Promise<Response> {
    const response = await fetch(base + path, {
      method,
      headers: { 'Content-Type': 'application/json', ...(uid && { [USER_HEADER]: uid }) },
      body: JSON.stringify(body),
      signal,
    }).catch(noReply);
    if (response.ok) return response;
    throw new ApiError(response.status, (await response.json().catch(() => null)) as Reason | null);
  }

  const call = async <Reply>(method: string, path: string, body?: object, signal?: AbortSignal) =>
    (await (await request(method, API_ROOT + path, body, signal)).json().catch(noReply)) as Reply;
  const soon = () => AbortSignal.timeout(TIMEOUT_MS);

  return {
    call,
    pull: async (wanted) => unpackReply(await call('POST', '/pull', wanted, soon())),
    send: async (commands) =>
      (await call<{ results: CommandResult[] }>('POST', '/commands', { commands }, soon())).results,
    readAccount: () => call('GET', '/me/account', undefined, soon()),
    listWebhooks: (pid) =>
      call('GET', `/projects/${pid}/webhooks?deliveries=true`, undefined, soon()),
    readStatus: (language) => call('GET', `/status?language=${language}`, undefined, soon()),
    listSources: () => call('GET', '/sources', undefined, soon()),
    previewRevert: (via, since) => call('GET', `/sources/${via}/revert?since=${since}`),
    listImports: () => call('GET', '/imports', undefined, soon()),
    previewImport: (options) =>
      call('GET', `/imports/held?${new URLSearchParams(options).toString()}`),
    signOut: () => request('POST', LOGOUT_PATH, {}, soon()),

    // This uses `XMLHttpRequest`, because `fetch` does not tell how much it has sent.
    upload: (path, file, onProgress) =>
      new Promise((resolve, reject) => {
        const sending = new XMLHttpRequest();
        sending.open('POST', base + path);
        sending.responseType = 'json';
        if (uid) sending.setRequestHeader(USER_HEADER, uid);
        sending.upload.onprogress = ({ loaded, total }) => onProgress(loaded / (total || 1));
        sending.onloadend = () => {
          if (sending.status >= 200 && sending.status < 300) resolve(sending.response);
          else reject(new ApiError(sending.status, sending.response as Reason | null));
        };
        sending.send(file);
      }),
  };
}

function noReply(): never {
  throw new ApiError(0);
}
