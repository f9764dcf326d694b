import { pipeline } from 'node:stream/promises';
import type { Response } from 'express';
import { codeOf } from '../base/errors';

/** Holds a whole response as plain data, so that it can be stored and sent again. */
export interface Reply {
  status: number;
  headers: Record<string, string>;
  body: string;
}

/**
 * Encoding a body into this buffer and copying it out is three times as fast as measuring it first,
 * or as encoding it into fresh memory.
 */
const scratch = Buffer.allocUnsafeSlow(1024 * 1024);
const MOST_BYTES_IN_A_CHARACTER = 3;

/** A long body may come in parts, which saves joining them. */
export function sendReply(
  response: Response,
  { status, headers, body }: Omit<Reply, 'body'> & { body: string | string[] },
): void {
  const bytes = encode([body].flat());
  response.status(status).set(headers).set('Content-Length', String(bytes.length)).end(bytes);
}

function encode(parts: string[]): Buffer {
  const length = parts.reduce((sum, part) => sum + part.length, 0);
  if (length * MOST_BYTES_IN_A_CHARACTER > scratch.length) return Buffer.from(parts.join(''));
  const end = parts.reduce((at, part) => at + scratch.write(part, at), 0);
  return Buffer.from(scratch.subarray(0, end));
}

export async function sendStream(
  content: AsyncIterable<Buffer | string>,
  response: Response,
): Promise<void> {
  await pipeline(content, response).catch((error: unknown) => {
    // A client that breaks off is no fault of the server's.
    if (codeOf(error) !== 'ERR_STREAM_PREMATURE_CLOSE') throw error;
  });
}
