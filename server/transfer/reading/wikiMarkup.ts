/** These are the parts of Jira's wiki markup that Markdown would show wrongly. */
const REWRITES: [RegExp, (...groups: string[]) => string][] = [
  [
    /^ *([*#]{1,9}) +/gm,
    (_, marks = '') => `${'    '.repeat(marks.length - 1)}${marks.endsWith('#') ? '1.' : '-'} `,
  ],
  [/^h([1-6])\. +/gm, (_, level) => `${'#'.repeat(Number(level))} `],
  [
    /\[([^[\]|\n]{1,500})\|(https?:[^[\]|\s]{1,2000})(?:\|smart-\w+)?\]/g,
    (_, text = '', url = '') => `[${text}](<${url}>)`,
  ],
  [/\{\{([^{}\n]{1,500})\}\}/g, (_, code = '') => `\`${code}\``],
];
const CODE_MARK = /\{(?:code|noformat)(?::[^{}\n]{0,100})?\}/;

export function markdownOfWiki(text: string): string {
  return text
    .split(CODE_MARK)
    .map((part, index) =>
      index % 2 === 1
        ? `\n\`\`\`\n${part.trim()}\n\`\`\`\n`
        : REWRITES.reduce((sofar, [pattern, rewrite]) => sofar.replace(pattern, rewrite), part),
    )
    .join('');
}
