import type { Person } from './rows';

export interface Mention {
  start: number;
  end: number;
  uid: string;
}

const WORD_CHARACTER = /[\p{L}\p{N}]/u;

/** An `@` that starts a word, then a member's email, name, first name or mailbox. The longest wins. */
export function mentionsIn(text: string, members: Person[]): Mention[] {
  const handles = members
    .flatMap((member) => handlesOf(member).map((handle) => ({ handle, uid: member.uid })))
    .sort((a, b) => b.handle.length - a.handle.length);

  const mentions: Mention[] = [];
  for (const { index: start } of text.matchAll(/(?<![\p{L}\p{N}@/])@(?=\S)/gu)) {
    const found = handles.find(({ handle }) => {
      const end = start + 1 + handle.length;
      return (
        text.slice(start + 1, end).toLowerCase() === handle.toLowerCase() &&
        !WORD_CHARACTER.test(text.charAt(end))
      );
    });
    if (found && start >= (mentions.at(-1)?.end ?? 0))
      mentions.push({ start, end: start + 1 + found.handle.length, uid: found.uid });
  }
  return mentions;
}

/** What to write after the `@`, so that it means this member and no other. */
export function handleFor({ uid, name, email }: Person, members: Person[]): string {
  const isShared = members.some(
    (other) =>
      other.uid !== uid &&
      handlesOf(other).some((handle) => handle.toLowerCase() === name.toLowerCase()),
  );
  return isShared && email ? email : name;
}

function handlesOf({ name, email }: Person): string[] {
  const [firstName = '', mailbox = ''] = [name.split(' ')[0], email?.split('@')[0]];
  return [email ?? '', name, firstName, mailbox].filter(Boolean);
}
