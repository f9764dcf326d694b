import { containsAll } from '../lists/search';
import type { Person } from '../rows';

export interface Mention {
  /** The mention as it was typed, with its `@`. */
  text: string;
  /** The members that the mention fits. Nobody is notified unless there is exactly one. */
  uids: string[];
}

const WORD_CHARACTER = /[\p{L}\p{N}]/u;
const INSIDE_A_WORD = /[\p{L}\p{N}@/]$/u;

/**
 * A mention is an `@` that starts a word, then a member's email, name, first name or mailbox. The
 * longest that fits wins.
 */
export function mentionAt(text: string, start: number, members: Person[]): Mention | undefined {
  if (text[start] !== '@' || INSIDE_A_WORD.test(text.slice(Math.max(0, start - 2), start)))
    return undefined;
  const fits = (handle: string) => {
    const end = start + 1 + handle.length;
    return isSame(text.slice(start + 1, end), handle) && !WORD_CHARACTER.test(text.charAt(end));
  };
  const [longest] = members
    .flatMap(handlesOf)
    .filter(fits)
    .sort((a, b) => b.length - a.length);
  if (longest === undefined) return undefined;
  return { text: text.slice(start, start + 1 + longest.length), uids: calledBy(longest, members) };
}

/** Returns what to write after the `@` to mention this member and no other. */
export function handleFor({ name, email }: Person, members: Person[]): string {
  return calledBy(name, members).length > 1 && email ? email : name;
}

/** What follows an `@` may start any word of a name, but only the whole of an address. */
export function isOfferedFor({ name, email }: Person, typed: string): boolean {
  if (isSame((email ?? '').slice(0, typed.length), typed)) return true;
  return !typed.includes('@') && containsAll(name, typed);
}

function calledBy(handle: string, members: Person[]): string[] {
  // Only one account can have an address, but anyone can take it as their name.
  const addressed = members.filter(({ email }) => isSame(email ?? '', handle));
  const named = members.filter((member) => handlesOf(member).some((each) => isSame(each, handle)));
  return (addressed.length > 0 ? addressed : named).map(({ uid }) => uid);
}

function handlesOf({ name, email }: Person): string[] {
  const [firstName = '', mailbox = ''] = [name.split(' ')[0], email?.split('@')[0]];
  return [email ?? '', name, firstName, mailbox].filter(Boolean);
}

function isSame(a: string, b: string): boolean {
  return a.toLowerCase() === b.toLowerCase();
}
