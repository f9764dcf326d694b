import type { FocusEvent } from 'react';
import { afterPress } from '../navigation/presses';

/**
 * Makes a form's blur handler, which acts when the focus has gone to another part of the page.
 * Going to another window does not count.
 */
export function onLeaving(
  act: (form: HTMLFormElement) => void,
): (event: FocusEvent<HTMLFormElement>) => void {
  return ({ currentTarget: form, relatedTarget }) => {
    if (!document.hasFocus() || form.contains(relatedTarget)) return;
    // Safari gives a pressed button no focus, so the press itself tells whether it was inside.
    afterPress((target) => form.isConnected && !form.contains(target) && act(form));
  };
}
