import type { FocusEvent } from 'react';

/** Whether focus went to another part of the page, and not just within the form or to another window. */
export function hasLeftForm({
  currentTarget,
  relatedTarget,
}: FocusEvent<HTMLFormElement>): boolean {
  return document.hasFocus() && !currentTarget.contains(relatedTarget);
}
