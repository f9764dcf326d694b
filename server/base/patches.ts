import { cleanupEfficiency, DIFF_DELETE, DIFF_EQUAL, makeDiff } from '@sanity/diff-match-patch';

/** A positive number copies so many characters, a negative one skips them, and a string is inserted. */
export type Patch = (number | string)[];

/** After this time the search for what two texts share gives up, and the patch is merely longer. */
const MOST_SECONDS = 0.02;

export function patchBetween(source: string, target: string): Patch {
  const patch = cleanupEfficiency(makeDiff(source, target, { timeout: MOST_SECONDS })).map(
    ([kind, text]) =>
      kind === DIFF_EQUAL ? text.length : kind === DIFF_DELETE ? -text.length : text,
  );
  // The patch will be all that is left of the target, so it is tried first.
  return applyPatch(source, patch) === target ? patch : [target];
}

export function applyPatch(source: string, patch: Patch): string {
  let [target, at] = ['', 0];
  for (const step of patch) {
    if (typeof step === 'string') target += step;
    else if (step > 0) target += source.slice(at, (at += step));
    else at -= step;
  }
  return target;
}
