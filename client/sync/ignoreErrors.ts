/** Returns undefined on an error, because `localStorage` throws where it is full or forbidden. */
export function ignoreErrors<Result>(work: () => Result): Result | undefined {
  try {
    return work();
  } catch {
    return undefined;
  }
}
