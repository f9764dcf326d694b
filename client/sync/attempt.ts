/** Ignores errors, because `localStorage` throws where it is full or forbidden. */
export function attempt<Result>(work: () => Result): Result | undefined {
  try {
    return work();
  } catch {
    return undefined;
  }
}
