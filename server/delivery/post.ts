import http from 'node:http';
import https from 'node:https';
import { guardedLookup, PrivateAddress } from './addressGuard';
import type { Outcome } from './channel';

export interface Post {
  url: string;
  headers: Record<string, string | number>;
  body: string | Buffer;
  /** No user chose the host, so its reason for a refusal may go into the log. */
  isTrusted?: true;
}

export interface Answer extends Outcome {
  status?: number;
}

/**
 * Posts to a public address, or to one of the `listed` hosts. It follows no redirect, and reads only
 * the status of a receiver that a user chose.
 */
export async function post(
  listed: string[],
  { url, headers, body, isTrusted }: Post,
  signal: AbortSignal,
): Promise<Answer> {
  try {
    const target = new URL(url);
    const options = {
      method: 'POST',
      headers: { 'User-Agent': 'Lockstep', ...headers },
      lookup: guardedLookup(listed, target),
      // A kept connection would skip the guard.
      agent: false,
      signal,
    };
    const response = await new Promise<http.IncomingMessage>((resolve, reject) =>
      (target.protocol === 'https:' ? https : http)
        .request(target, options, resolve)
        .on('error', reject)
        .end(body),
    );
    const reason = isTrusted ? await startOf(response) : '';
    response.destroy();

    const {
      statusCode: status = 0,
      headers: { 'retry-after': pause = '' },
    } = response;
    return {
      status,
      state: status >= 200 && status < 300 ? 'sent' : 'retry',
      result: `${status} ${http.STATUS_CODES[status] ?? ''} ${reason}`.trim(),
      pauseMs: (/^\d+$/.test(pause) ? Number(pause) * 1_000 : Date.parse(pause) - Date.now()) || 0,
    };
  } catch (error) {
    if (error instanceof PrivateAddress) return { state: 'failed', result: error.message };
    throw error;
  }
}

async function startOf(response: http.IncomingMessage): Promise<string> {
  for await (const piece of response) return String(piece).slice(0, 200);
  return '';
}

/** A push service that refuses a message will refuse it again, unless it is busy or broken. */
export function finalUnlessBusy(answer: Answer): Answer {
  const { state, status = 0 } = answer;
  return state === 'retry' && status < 500 && status !== 429
    ? { ...answer, state: 'failed' }
    : answer;
}
