export const FIRST_RETRY_MS = 250;
const LONGEST_RETRY_MS = 5_000;

/** The jitter keeps clients from returning to a restarted server all at once. */
export function retryDelay(failures: number, firstMs = FIRST_RETRY_MS): number {
  return Math.min(firstMs * 2 ** failures, LONGEST_RETRY_MS) * (0.5 + Math.random() / 2);
}
