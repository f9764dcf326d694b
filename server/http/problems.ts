import { STATUS_CODES } from 'node:http';
import type { ErrorRequestHandler, Response } from 'express';
import { USER_HEADER } from '../../client/domain/paths';
import { englishRefusal, Refusal, type Reason } from '../../client/domain/refusal';
import { StorageError } from '../base/errors';
import { serverRefusal } from '../base/refusals';
import { noteForLog } from './observe';
import { sendReply, type Reply } from './reply';

export const problemHandler: ErrorRequestHandler = (error: unknown, request, response, next) => {
  const reason = explain(error, response);
  if (response.headersSent) next(error);
  else sendReply(response, problemReply(reason, request.get(USER_HEADER) !== undefined));
};

/** Formats a reason as the problem details of RFC 9457. Only a tab gets what it takes to translate them. */
export function problemReply(whole: Reason, isForTab = false): Reply {
  const { message, cause, ...forPrograms } = whole;
  const reason = isForTab ? whole : forPrograms;
  return {
    status: reason.status,
    headers: {
      'Content-Type': 'application/problem+json; charset=utf-8',
      'Cache-Control': 'no-store',
      ...(reason.status === 503 && { 'Retry-After': '2' }),
    },
    body: JSON.stringify({ type: 'about:blank', title: STATUS_CODES[reason.status], ...reason }),
  };
}

/** Returns what the caller may be told about an error. A fault's details go only to the log. */
export function explain(error: unknown, response: Response): Reason {
  if (error instanceof Refusal) return error.reason;
  const unreadable = error instanceof StorageError ? null : explainUnreadable(error);
  if (unreadable) return unreadable.reason;

  noteForLog(response, { error });
  if (error instanceof StorageError) return error.reason;
  return serverRefusal(500, 'server.fault').reason;
}

/** Explains the errors that Express and its body parsers raise for an unreadable request. */
function explainUnreadable(error: unknown): Refusal | null {
  if (!(error instanceof Error)) return null;
  const { status, type, limit = 0 } = error as { status?: number; type?: string; limit?: number };
  if (status === undefined || status < 400 || status >= 500) return null;

  switch (type) {
    case 'entity.too.large':
      return englishRefusal(
        status,
        'request.tooLarge',
        `The body is over the limit of ${limit / 1024 / 1024} MB.`,
      );
    case 'entity.parse.failed':
      return englishRefusal(
        status,
        'request.badJson',
        `The body is not valid JSON: ${error.message}`,
      );
    default:
      return englishRefusal(
        status,
        'request.unreadable',
        `The request cannot be read: ${error.message}`,
      );
  }
}
