import MarkdownIt from 'markdown-it';
import type { Person } from '../rows';
import { hrefFor, isSafeLink } from '../values/links';
import { mentionAt, type Mention } from './mentions';

export type MarkdownScope = Record<'members', Person[]>;

/** Pages and notifications share one parser, so only what is shown as a mention notifies. */
export function newMarkdownParser(): InstanceType<typeof MarkdownIt> {
  // With `html` off, all markup in the text is escaped, so the output needs no further sanitizing.
  // A picture stays a link, because loading it would tell another host who reads the text.
  const markdown = new MarkdownIt({ html: false, linkify: true, breaks: true }).disable('image');
  markdown.validateLink = (url) => isSafeLink(hrefFor(url));

  markdown.inline.ruler.push('mention', (state, isTrial) => {
    const mention = mentionAt(state.src, state.pos, (state.env as MarkdownScope).members);
    if (!mention || state.pos + mention.text.length > state.posMax) return false;
    if (!isTrial) Object.assign(state.push('mention', '', 0), { meta: mention });
    state.pos += mention.text.length;
    return true;
  });
  return markdown;
}

const parser = newMarkdownParser();

/** An `@` inside Markdown code does not count as a mention. */
export function mentionsIn(text: string, members: Person[]): Mention[] {
  if (!text.includes('@')) return [];
  return parser
    .parse(text, { members } satisfies MarkdownScope)
    .flatMap(({ children }) => children ?? [])
    .filter(({ type }) => type === 'mention')
    .map(({ meta }) => meta as unknown as Mention);
}

/** Returns the members that a text mentions, leaving out mentions that fit more than one. */
export function mentionedIn(text: string, members: Person[]): string[] {
  return mentionsIn(text, members).flatMap(({ uids }) => (uids.length === 1 ? uids : []));
}
