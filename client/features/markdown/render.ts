import MarkdownIt from 'markdown-it';
import { mentionsIn } from '../../domain/mentions';
import type { Person } from '../../domain/rows';

type Scope = Record<'members', Person[]>;

/** A browser takes seconds to lay out more, so such a text is shown as it was typed. */
const MOST_TAGS = 10_000;

// With `html` off, all markup in the text is escaped, so the output needs no further sanitizing.
// A picture stays a link, because loading it would tell another host who reads the text.
const markdown = new MarkdownIt({ html: false, linkify: true, breaks: true }).disable('image');
markdown.validateLink = (url) => /^(https?:|mailto:|\/(?![/\\]))/i.test(url);

markdown.core.ruler.push('fitIntoPage', ({ tokens }) => {
  for (const token of tokens.flatMap((block) => [block, ...(block.children ?? [])])) {
    // Only a table's alignment has a style, which the Content-Security-Policy forbids.
    token.attrs = token.attrs?.filter(([name]) => name !== 'style') ?? null;
    if (/^h\d$/.test(token.tag)) token.tag = token.tag === 'h1' ? 'h3' : 'h4';
    if (token.type !== 'link_open') continue;
    token.attrSet('target', '_blank');
    token.attrSet('rel', 'noopener noreferrer');
  }
});

markdown.renderer.rules.text = (tokens, index, _options, env) => {
  const text = tokens[index]?.content ?? '';
  const escaped = (start: number, end?: number) =>
    markdown.utils.escapeHtml(text.slice(start, end));
  let [html, done] = ['', 0];
  for (const { start, end } of text.includes('@') ? mentionsIn(text, (env as Scope).members) : []) {
    html += `${escaped(done, start)}<mark>${escaped(start, end)}</mark>`;
    done = end;
  }
  return html + escaped(done);
};

/** Mentions of the members are marked. */
export function renderMarkdown(text: string, members: Person[] = []): string {
  const html = markdown.render(text, { members } satisfies Scope);
  const isTooRich = html.split('<', MOST_TAGS).length === MOST_TAGS;
  return isTooRich ? `<pre>${markdown.utils.escapeHtml(text)}</pre>` : html;
}
