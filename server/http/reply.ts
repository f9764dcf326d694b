import type { Response } from 'express';

/** A whole response as plain data, so that it can be stored and sent again. */
export interface Reply {
  status: number;
  headers: Record<string, string>;
  body: string;
}

export function sendReply(response: Response, { status, headers, body }: Reply): void {
  response
    .status(status)
    .set(headers)
    .set('Content-Length', String(Buffer.byteLength(body)))
    .end(body);
}
