import { newMarkdownParser, type MarkdownScope } from '../../domain/comments/markdown';
import type { Mention } from '../../domain/comments/mentions';
import type { Person } from '../../domain/rows';

/** A browser takes seconds to lay out more tags, so a text with more is shown as it was typed. */
const MOST_TAGS = 10_000;

const markdown = newMarkdownParser();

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

markdown.renderer.rules.mention = (tokens, index) => {
  const { text, uids } = tokens[index]?.meta as unknown as Mention;
  const html = markdown.utils.escapeHtml(text);
  return uids.length === 1 ? `<mark>${html}</mark>` : html;
};

/** Renders Markdown as HTML, and highlights mentions of the members. */
export function renderMarkdown(text: string, members: Person[] = []): string {
  const html = markdown.render(text, { members } satisfies MarkdownScope);
  const isTooRich = html.split('<', MOST_TAGS).length === MOST_TAGS;
  return isTooRich ? `<pre>${markdown.utils.escapeHtml(text)}</pre>` : html;
}
