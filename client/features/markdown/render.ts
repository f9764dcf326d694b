import { msg } from '@lingui/core/macro';
import {
  newMarkdownParser,
  parseMarkdown,
  type MarkdownScope,
} from '../../domain/comments/markdown';
import type { Mention } from '../../domain/comments/mentions';
import { word } from '../../domain/messages/i18n';
import { ENGLISH, type Language } from '../../domain/messages/languages';
import type { Person } from '../../domain/rows';
import { hrefFor, splitAtLinks } from '../../domain/values/links';
import { addCheckItems, type CheckScope } from './checkItems';

type Scope = MarkdownScope & CheckScope & { language: Language };

/** A browser takes seconds to lay out more tags, so a text with more is shown as it was typed. */
const MOST_TAGS = 10_000;
/** Each of these takes its direction from its own text. */
const HAS_DIRECTION = /^(paragraph|heading|bullet_list|ordered_list|blockquote|th|td)_open$/;
const NEW_TAB = 'target="_blank" rel="noopener noreferrer"';

const markdown = newMarkdownParser();
const { escapeHtml } = markdown.utils;
const { rules } = markdown.renderer;
addCheckItems(markdown);

markdown.core.ruler.push('fitIntoPage', ({ tokens }) => {
  let isInLink = false;
  for (const token of tokens.flatMap((block) => [block, ...(block.children ?? [])])) {
    // Only a table's alignment has a style, which the Content-Security-Policy forbids.
    token.attrs = token.attrs?.filter(([name]) => name !== 'style') ?? null;
    if (/^h\d$/.test(token.tag)) token.tag = token.tag === 'h1' ? 'h3' : 'h4';
    // A list or a quote reads the direction of its text, which it cannot see inside another `dir`.
    if (HAS_DIRECTION.test(token.type) && (token.level === 0 || /^t[hd]$/.test(token.tag)))
      token.attrSet('dir', 'auto');
    if (token.tag === 'a') isInLink = token.type === 'link_open';
    if (token.type === 'text' && !isInLink) token.type = 'linkable_text';
    if (token.type !== 'link_open') continue;
    token.attrSet('href', hrefFor(String(token.attrGet('href'))));
    token.attrSet('target', '_blank');
    token.attrSet('rel', 'noopener noreferrer');
  }
});

// The parser links only web and mail addresses by itself.
rules.linkable_text = (tokens, index) => {
  const content = tokens[index]?.content ?? '';
  return (splitAtLinks(content) ?? [{ text: content }])
    .map(({ text, href }) =>
      href ? `<a href="${escapeHtml(href)}" ${NEW_TAB}>${escapeHtml(text)}</a>` : escapeHtml(text),
    )
    .join('');
};

// A wide table scrolls, also by the keyboard.
rules.table_open = (_tokens, _index, _options, scope) => {
  const label = word((scope as Scope).language, msg`Table`);
  return `<div role="group" aria-label="${escapeHtml(label)}" tabindex="0"><table>`;
};
rules.table_close = () => '</table></div>';

rules.mention = (tokens, index) => {
  const { text, uids } = tokens[index]?.meta as unknown as Mention;
  return uids.length === 1 ? `<mark>${escapeHtml(text)}</mark>` : escapeHtml(text);
};

/** Renders Markdown as HTML, and highlights mentions of the members. */
export function renderMarkdown(
  text: string,
  members: Person[] = [],
  canTick = false,
  language: Language = ENGLISH,
): string {
  const scope: Scope = { members, canTick, language };
  const tokens = parseMarkdown(markdown, text, scope);
  const html = tokens && markdown.renderer.render(tokens, markdown.options, scope);
  const isTooRich = html === null || html.split('<', MOST_TAGS).length === MOST_TAGS;
  return isTooRich ? `<pre>${escapeHtml(text)}</pre>` : html;
}
