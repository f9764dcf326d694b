import type { CommandResult } from '../domain/commands/vocabulary';
import { API_ROOT } from '../domain/paths';
import type { PullReply } from '../domain/pull';
import { ApiError, type RemoteApi } from '../store/api';

const TIMEOUT_MS = 30_000;

export function httpApi(origin = ''): RemoteApi {
  return {
    pull: (request) => post<PullReply>(`${origin}${API_ROOT}/pull`, request),
    async send(commands) {
      const reply = await post<{ results: CommandResult[] }>(`${origin}${API_ROOT}/commands`, {
        commands,
      });
      return reply.results;
    },
  };
}

async function post<Reply>(url: string, body: unknown): Promise<Reply> {
  const response = await fetch(url, {
    method: 'POST',
    headers: { 'Content-Type': 'application/json' },
    body: JSON.stringify(body),
    signal: AbortSignal.timeout(TIMEOUT_MS),
  }).catch(noReply);
  if (response.ok) return (await response.json().catch(noReply)) as Reply;

  const problem = (await response.json().catch(() => null)) as { detail?: string } | null;
  throw new ApiError(response.status, problem?.detail ?? `The server answered ${response.status}.`);
}

function noReply(): never {
  throw new ApiError(0, 'The server cannot be reached.');
}
