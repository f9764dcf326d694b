import MarkdownIt from 'markdown-it';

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

export function renderMarkdown(text: string): string {
  return markdown.render(text);
}
