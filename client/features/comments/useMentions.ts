import { useState, type KeyboardEvent, type SyntheticEvent } from 'react';
import { flushSync } from 'react-dom';
import { mentionsIn } from '../../domain/comments/markdown';
import { handleFor, isOfferedFor } from '../../domain/comments/mentions';
import { useAppSelector } from '../../store/hooks';
import { selectProject } from '../../store/selectors';
import type { DraftField } from '../forms/useDraft';

interface Mentions {
  /** `detail` tells apart two members of one name. */
  offers: { uid: string; name: string; detail: string | null; choose: () => void }[];
  /** A mention in the text that fits more than one member. */
  ambiguous: string | undefined;
  onSelect: (event: SyntheticEvent<HTMLTextAreaElement>) => void;
  /** Enter chooses the first offer. Tab reaches the others. */
  takesKey: (event: KeyboardEvent) => boolean;
}

const OFFERS = 5;
const LONGEST_START = 40;

/** Offers the members whose names fit what follows an `@` before the caret. */
export function useMentions(pid: string, { control: { id, value }, change }: DraftField): Mentions {
  const members = useAppSelector((state) => selectProject(state, pid)?.members) ?? [];
  const me = useAppSelector((state) => state.session.uid);
  const [caret, setCaret] = useState(0);
  const typed = /(?:^|\s)@(\S*)$/.exec(value.slice(Math.max(0, caret - LONGEST_START), caret))?.[1];

  const insert = (handle: string) => {
    const before = `${value.slice(0, caret - (typed?.length ?? 0))}${handle} `;
    flushSync(() => change(before + value.slice(caret)));
    const area = document.getElementById(id) as HTMLTextAreaElement;
    area.focus();
    area.setSelectionRange(before.length, before.length);
    setCaret(before.length);
  };
  const offers = members
    .filter(
      (member) =>
        member.uid !== me && !member.disabled && typed !== undefined && isOfferedFor(member, typed),
    )
    .slice(0, OFFERS)
    .map(({ uid, name, email }) => {
      const handle = handleFor({ uid, name, email }, members);
      return { uid, name, detail: handle === name ? null : email, choose: () => insert(handle) };
    });

  return {
    offers,
    ambiguous: mentionsIn(value, members).find(({ uids }) => uids.length > 1)?.text,
    onSelect: ({ currentTarget }) => setCaret(currentTarget.selectionEnd),
    takesKey(event) {
      const [first] = offers;
      if (!first || event.key !== 'Enter' || event.ctrlKey || event.metaKey) return false;
      event.preventDefault();
      first.choose();
      return true;
    },
  };
}
