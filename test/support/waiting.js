import { setTimeout } from 'node:timers/promises';

/** Repeats `check` until it stops throwing, and fails with its last error if it never does. */
export async function eventually(check, limitMs = 10_000) {
  const deadline = Date.now() + limitMs;
  for (let pause = 8; ;) {
    try {
      return await check();
    } catch (error) {
      if (Date.now() > deadline) throw error;
      await setTimeout(Math.min((pause *= 2), 100));
    }
  }
}

/** The error that a promise rejects with. */
export function rejection(promise) {
  return promise.then(
    () => Promise.reject(new Error('Expected a rejection')),
    (error) => error,
  );
}

export const times = (count, make) => Array.from({ length: count }, (_, index) => make(index));
