import { destination, pino, stdTimeFunctions, type Logger } from 'pino';
import { codeOf, messageOf } from './errors';

export type Log = Logger;

/** Writes JSON lines to standard error. Nothing that a user typed may be logged. */
export function createLog(level: string): Log {
  return pino(
    {
      level,
      base: { pid: process.pid },
      timestamp: stdTimeFunctions.isoTime,
      formatters: { level: (label) => ({ level: label }) },
      serializers: { error: describeError },
    },
    // A log that cannot be written, on a full disk for one, must not stall or stop the server.
    destination({ fd: 2, sync: false, maxLength: 4 * 1024 * 1024 }).on('error', () => undefined),
  );
}

/** Copies only chosen fields, because a database driver's errors carry the failed row's values. */
function describeError(error: unknown): object {
  const { stack, cause } = error instanceof Error ? error : { stack: undefined, cause: undefined };
  return {
    message: messageOf(error),
    code: codeOf(error) || undefined,
    stack,
    cause: cause === undefined ? undefined : describeError(cause),
  };
}
