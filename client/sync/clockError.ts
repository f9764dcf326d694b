import { basePath } from './basePath';
import { ignoreErrors } from './ignoreErrors';

// A tab that starts offline cannot ask the server, so it uses the last measured clock error.

const key = () => `lockstep${basePath()} clockError`;

export function readClockError(): number {
  return Number(ignoreErrors(() => localStorage.getItem(key()))) || 0;
}

export function storeClockError(error: number): void {
  ignoreErrors(() =>
    error === 0 ? localStorage.removeItem(key()) : localStorage.setItem(key(), String(error)),
  );
}
