import type { FocusEvent } from 'react';

/** Tells whether focus left the form for another part of the page, and not for another window. */
export function hasLeftForm({
  currentTarget,
  relatedTarget,
}: FocusEvent<HTMLFormElement>): boolean {
  return document.hasFocus() && !currentTarget.contains(relatedTarget);
}
