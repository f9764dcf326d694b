import { shorten } from '../../../client/domain/values/text';
import { BULLET, CHECKLIST_ITEM } from '../formats/markdown';
import { importRefusal, missingOption } from '../refusals';

export type TextFormat = 'markdown' | 'org' | 'taskpaper' | 'todotxt';

const ORG_HEADING = /^\*+ \S/m;
const ORG_MARK =
  /^\*+ (TODO|DONE|NEXT|WAITING) |^#\+\w+:|^[ \t]*((SCHEDULED|DEADLINE|CLOSED): [<[]\d|:PROPERTIES:$)/m;
const TASKPAPER_MARK =
  /^[^\s-].{0,200}:( @\S+)*\n+\t+- |^\t*- .{0,500} @(done\b|(due|start|defer)\()/m;
const TODO_TXT_MARK = /^(x\s|\([A-Z]\)\s|\d{4}-\d\d-\d\d\s)|\s([+@]\p{L}|(due|t|rec):\S)/u;
/** These match what a list of short titles seldom has: running prose, settings, code or the rows of a table. */
const NO_TITLE = [
  /^.{200}|\p{L}{3}[.!?] +\p{Lu}.* .* |[。，].*。|[,;{}]$/u,
  /^[\w.-]+( ?= ?|: ?\S+$|:$)|^\[.*\]$|^(#|\/\/|<|>|[-=]{3})|\w=\S|\$\{|&&| --\w/,
  /([,;|]\S.*){3}|\S\t+\S|^\||^\s+\S/,
];

/** Returns the format that has marks of its own in the text, or in its file's name. */
export function markedFormatOf(text: string, filename: string): TextFormat | null {
  const hasBoxes = CHECKLIST_ITEM.test(text);
  if (hasBoxes && /\.(md|markdown)$/i.test(filename)) return 'markdown';
  if (ORG_HEADING.test(text) && (ORG_MARK.test(text) || /\.org$/i.test(filename))) return 'org';
  if (/\.taskpaper$/i.test(filename)) return 'taskpaper';
  if (hasBoxes) return 'markdown';
  return TASKPAPER_MARK.test(text) ? 'taskpaper' : null;
}

/** Takes any other text for a list only if it looks like one, since every line would become a task. */
export function listFormatOf(text: string, filename: string): TextFormat {
  const lines = text
    .slice(0, 200_000)
    .split('\n')
    .map((line) => line.trimEnd().slice(0, 300))
    .filter(Boolean)
    .slice(0, 500);
  const shareOf = (test: (line: string) => boolean) => lines.filter(test).length / lines.length;
  const bullets = shareOf((line) => BULLET.test(line));
  if (bullets > 0 && shareOf((line) => BULLET.test(line) || /^#+ /.test(line)) >= 0.75)
    return 'markdown';
  if (
    shareOf((line) => TODO_TXT_MARK.test(line)) >= 0.5 ||
    /(^|\/)(todo|done)\.txt$/i.test(filename)
  )
    return 'todotxt';

  // Prose that was wrapped has long lines that go on in lower case.
  const isWrapped = (line: string, index: number) =>
    /^\p{Ll}/u.test(line) && (lines[index - 1]?.length ?? 0) > 55;
  const odd = lines.filter(
    (line, index) =>
      BULLET.test(line) || isWrapped(line, index) || NO_TITLE.some((pattern) => pattern.test(line)),
  );
  if (4 * odd.length <= lines.length) return 'todotxt';
  throw importRefusal(400, 'import.notList', {
    example: shorten(odd[0]?.trim() ?? ''),
    markdown: bullets > 0 ? 'possible' : 'unlikely',
    csv: shareOf((line) => /[,;|\t]/.test(line)) > 0.5 ? 'possible' : 'unlikely',
  }).about(missingOption('format'));
}
