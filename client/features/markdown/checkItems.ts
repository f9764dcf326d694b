import type MarkdownIt from 'markdown-it';

export type CheckScope = Record<'canTick', boolean>;

const BOX = /^\[([ xX])\]\s+/;

/**
 * Renders `- [ ] flour` with a checkbox. The box is a button that submits the form around the text,
 * so it works without JavaScript, which the checkboxes of the usual plug-ins do not.
 */
export function addCheckItems(markdown: InstanceType<typeof MarkdownIt>): void {
  const { escapeHtml } = markdown.utils;
  markdown.core.ruler.push('checkItems', ({ tokens, Token }) => {
    for (const [index, { content, children, map }] of tokens.entries()) {
      const [box, mark] = BOX.exec(content) ?? [];
      const first = children?.[0];
      if (
        !box ||
        !map ||
        tokens[index - 2]?.type !== 'list_item_open' ||
        !first?.content.startsWith(box)
      )
        continue;
      first.content = first.content.slice(box.length);
      const item = content.slice(box.length).split('\n', 1)[0]?.trim();
      children?.unshift(
        Object.assign(new Token('check_item', '', 0), {
          meta: { line: map[0], item, isOn: mark === ' ' },
        }),
      );
    }
  });

  markdown.renderer.rules.check_item = (tokens, index, _options, scope) => {
    const args = tokens[index]?.meta as { line: number; item: string; isOn: boolean };
    const sends = (scope as CheckScope).canTick
      ? `data-control="line ${args.line}" name="_args" value="${escapeHtml(JSON.stringify(args))}"`
      : 'disabled';
    return `<button role="checkbox" aria-checked="${String(!args.isOn)}" aria-label="${escapeHtml(args.item)}" ${sends}></button>`;
  };
}
