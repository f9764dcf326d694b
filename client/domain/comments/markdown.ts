import MarkdownIt from 'markdown-it';
import type { Person } from '../rows';
import { hrefFor, isSafeLink } from '../values/links';
import { mentionAt, type Mention } from './mentions';

export type MarkdownScope = Record<'members', Person[]>;

type Parser = InstanceType<typeof MarkdownIt>;
type Token = ReturnType<Parser['parse']>[number];

/** A text that would unfold to more than this, for each of its characters, is not read as Markdown. */
const MOST_FOR_A_CHARACTER = { blockTokens: 4, linkCharacters: 10 };
/** Even the shortest text gets the room of one that is this long. */
const LEAST_LENGTH = 250;
const MOST_BLOCK_TOKENS = 20_000;

class TooRich extends Error {}

/** Pages and notifications share one parser, so only what is shown as a mention notifies. */
export function newMarkdownParser(): Parser {
  // With `html` off, all markup in the text is escaped, so the output needs no further sanitizing.
  // A picture stays a link, because loading it would tell another host who reads the text.
  const markdown = new MarkdownIt({ html: false, linkify: true, breaks: true }).disable('image');
  markdown.validateLink = (url) => isSafeLink(hrefFor(url));

  // A table fills up its short rows, so a few lines can ask for 65,000 cells.
  markdown.block.State = class extends markdown.block.State {
    override push(...parts: Parameters<InstanceType<Parser['block']['State']>['push']>): Token {
      const most = Math.min(roomFor('blockTokens', this.src), MOST_BLOCK_TOKENS);
      if (this.tokens.length > most) throw new TooRich();
      return super.push(...parts);
    }
  };

  markdown.inline.ruler.push('mention', (state, isTrial) => {
    const mention = mentionAt(state.src, state.pos, (state.env as MarkdownScope).members);
    if (!mention || state.pos + mention.text.length > state.posMax) return false;
    if (!isTrial) Object.assign(state.push('mention', '', 0), { meta: mention });
    state.pos += mention.text.length;
    return true;
  });
  return markdown;
}

/** Returns null for a text that would unfold out of all proportion. It is then shown as it was typed. */
export function parseMarkdown(
  markdown: Parser,
  text: string,
  scope: MarkdownScope,
): Token[] | null {
  try {
    const tokens = markdown.parse(text, scope);
    // Each use of a reference repeats its address and its title.
    const linkCharacters = tokens
      .flatMap(({ children }) => children ?? [])
      .flatMap(({ attrs }) => attrs ?? [])
      .filter(([name]) => name === 'href' || name === 'title')
      .reduce((sum, [, value]) => sum + String(value).length, 0);
    return linkCharacters > roomFor('linkCharacters', text) ? null : tokens;
  } catch (error) {
    if (error instanceof TooRich) return null;
    throw error;
  }
}

function roomFor(what: keyof typeof MOST_FOR_A_CHARACTER, text: string): number {
  return MOST_FOR_A_CHARACTER[what] * Math.max(text.length, LEAST_LENGTH);
}

const parser = newMarkdownParser();

/** An `@` inside Markdown code does not count as a mention. */
export function mentionsIn(text: string, members: Person[]): Mention[] {
  if (!text.includes('@')) return [];
  return (parseMarkdown(parser, text, { members }) ?? [])
    .flatMap(({ children }) => children ?? [])
    .filter(({ type }) => type === 'mention')
    .map(({ meta }) => meta as unknown as Mention);
}

/** Returns the members that a text mentions, leaving out mentions that fit more than one. */
export function mentionedIn(text: string, members: Person[]): string[] {
  return mentionsIn(text, members).flatMap(({ uids }) => (uids.length === 1 ? uids : []));
}
