import { Refusal, type Reason } from '../../client/domain/refusal';
import { serverRefusal } from './refusals';

/** Reports a problem that the operator can put right. It is shown as one line, without a stack. */
export class SetupError extends Error {}

/** Reports that the database is full or unavailable for the moment. A retry may succeed. */
export class StorageError extends Error {
  readonly reason: Reason;

  constructor(kind: 'full' | 'unavailable', cause?: unknown) {
    const { reason } =
      kind === 'full'
        ? serverRefusal(507, 'server.diskFull')
        : serverRefusal(503, 'server.databaseUnavailable');
    super(reason.detail, { cause });
    this.reason = reason;
  }
}

export function storageFailure(diskError: unknown): StorageError {
  const isFull = ['ENOSPC', 'EDQUOT', 'EFBIG'].includes(codeOf(diskError));
  return new StorageError(isFull ? 'full' : 'unavailable', diskError);
}

/** Returns the code of a system or database error, such as `ENOENT`, or else an empty string. */
export function codeOf(error: unknown): string {
  return error instanceof Error && 'code' in error ? String(error.code) : '';
}

export function isCertificateFault(error: unknown): boolean {
  return /CERT|UNABLE_TO_VERIFY/.test(codeOf(error));
}

export function messageOf(error: unknown): string {
  if (error instanceof AggregateError) return messageOf(error.errors[0]);
  return error instanceof Error ? error.message : String(error);
}

/**
 * Describes a fault of the machine or the set-up in one line. Any other error is a bug, and is
 * thrown again so that its stack is shown.
 */
export function lineFor(error: unknown): string {
  if (error instanceof StorageError)
    return `The database failed: ${messageOf(error.cause ?? error)}`;
  if (error instanceof SetupError || error instanceof Refusal || codeOf(error))
    return messageOf(error);
  throw error;
}
