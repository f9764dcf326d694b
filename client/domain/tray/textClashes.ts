import type { Intent } from '../commands/commandTypes';
import { clashes } from '../commands/late/clashes';
import type { Reading } from '../commands/questions';
import { hasClash, mergeText, writeMerged, type Clash, type Merged } from '../merge/mergeText';
import { argsOf, currentText, textEditsIn, withArgs, type TextEdit } from './textEdits';

/** A refused text, laid beside what its row says now. */
export interface Comparison extends TextEdit {
  theirs: string;
  merged: Merged;
}

export function* compareTexts(intent: Intent): Reading<Comparison[]> {
  const comparisons: Comparison[] = [];
  for (const edit of textEditsIn(intent)) {
    const theirs = yield* currentText(intent, edit.field);
    if (theirs !== undefined) comparisons.push({ ...edit, theirs, merged: merge(edit, theirs) });
  }
  return comparisons;
}

function merge({ isLong, base, mine }: TextEdit, theirs: string): Merged {
  if (isLong) return mergeText(base, mine, theirs);
  return [clashes(theirs, base, mine) ? { mine: [mine], theirs: [theirs] } : mine];
}

/**
 * Writes an edit anew on top of the present text. An entry's later edits can meet clashes that were
 * never shown, so each clash keeps all lines but those `givenUp`. A name cannot be both, and is then the user's.
 */
export function* rebaseEdit(intent: Intent, givenUp: Partial<Clash>): Reading<Intent> {
  if (intent.type === 'task/move' && intent.args.edit) {
    const args = { ...intent.args.edit, tid: intent.args.tid };
    const { tid, ...edit } = argsOf(yield* rebaseEdit({ type: 'task/edit', args }, givenUp));
    return withArgs(intent, { edit });
  }
  let chosen = intent;
  for (const { field, isLong, mine, theirs, merged } of yield* compareTexts(intent)) {
    const isMine = !isLong && !givenUp.mine?.includes(mine);
    const text = writeMerged(merged, isMine ? { theirs: [theirs] } : givenUp);
    chosen = withArgs(chosen, { [field]: text, was: { ...argsOf(chosen).was, [field]: theirs } });
  }
  return chosen;
}

/** Tells whether an edit changes only texts, and they say all that it has to say. */
export function* isSavedAlready(intent: Intent): Reading<boolean> {
  const { tid, pid, cid, sid, fid, was, merge: _, ...fields } = argsOf(intent);
  if (!/\/(edit|rename)$/.test(intent.type)) return false;
  const comparisons = yield* compareTexts(intent);
  for (const [field, value] of Object.entries(fields)) {
    const found = comparisons.find((each) => each.field === field);
    const isSaved = found
      ? !hasClash(found.merged) && writeMerged(found.merged) === found.theirs
      : value === (yield* currentText(intent, field));
    if (!isSaved) return false;
  }
  return true;
}
