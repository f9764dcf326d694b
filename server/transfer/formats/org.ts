import type { Priority } from '../../../client/domain/rows';
import { addLabel, Draft, sectionIn, type DraftSection, type DraftTask } from '../draft';
import { everyRule, FREQUENCIES, readStamp, takeDue, takeStart } from '../reading/schedules';

const USUAL_KEYWORDS = 'TODO NEXT STARTED WAITING WAIT HOLD SOMEDAY CANCELLED CANCELED | DONE';
const PLANNING = /(SCHEDULED|DEADLINE|CLOSED): *[<[](\d{4}-\d\d-\d\d)([^>\]]{0,60})[>\]]/g;
const BOX = /^\s*(?:[-+*]|\d{1,9}[.)]) \[([ xX-])\] +(\S.*)/;
const PRIORITY_LETTERS: Record<string, Priority> = { A: 'high', B: 'medium' };

interface Heading {
  line: number;
  level: number;
  text: string;
  body: string[];
}

/** Each heading is a task, except one at the top that only groups others, which is a section. */
export function readOrg(text: string, draft: Draft): void {
  const [preamble, ...headings] = headingsOf(text);
  const project = draft.project(/^#\+TITLE:(.*)/im.exec(text)?.[1]?.trim());
  project.descr = preamble?.body
    .filter((line) => !line.startsWith('#'))
    .join('\n')
    .trim();
  const keywords = keywordsOf(text);
  let section: DraftSection | undefined;
  let open: { level: number; task: DraftTask }[] = [];
  for (const [index, heading] of headings.entries()) {
    const { level, text: title, body } = heading;
    const isBare = !keywords.has(title.split(' ')[0] ?? '') && body.join('').trim() === '';
    const isSection = level === 1 && isBare && (headings[index + 1]?.level ?? 0) > 1;
    if (level === 1) section = isSection ? sectionIn(project, title) : undefined;
    open = open.filter((each) => each.level < level);
    if (isSection) continue;
    const task = draft.add(project, {
      ...taskOf(heading, keywords),
      section,
      parent: open.at(-1)?.task,
    });
    for (const subtask of takeBody(task, body, draft)) draft.add(project, subtask);
    open.push({ level, task });
  }
}

/** The first entry holds the lines above the first heading. */
function headingsOf(text: string): Heading[] {
  const headings: Heading[] = [{ line: 0, level: 0, text: '', body: [] }];
  for (const [index, line] of text.split('\n').entries()) {
    const [, stars, rest = ''] = /^(\*+) (.*)/.exec(line) ?? [];
    if (stars) headings.push({ line: index + 1, level: stars.length, text: rest.trim(), body: [] });
    else headings.at(-1)?.body.push(line);
  }
  return headings;
}

/** Maps each keyword to whether it means done. Those do that follow a bar, or else the last one. */
function keywordsOf(text: string): Map<string, boolean> {
  const declared = Array.from(
    text.matchAll(/^#\+(?:SEQ_|TYP_)?TODO:(.{0,500})/gim),
    ([, list = '']) => list,
  );
  return new Map(
    [USUAL_KEYWORDS, ...declared].flatMap((list) => {
      const words = list
        .replace(/\(.*?\)/g, '')
        .trim()
        .split(/\s+/);
      const firstDone = words.includes('|') ? words.indexOf('|') : words.length - 1;
      return words
        .map((word, index) => [word, index >= firstDone] as const)
        .filter(([word]) => /\p{L}/u.test(word));
    }),
  );
}

function taskOf({ line, text }: Heading, keywords: Map<string, boolean>): DraftTask {
  const words = text.split(/\s+/);
  const keyword = keywords.has(words[0] ?? '') ? words.shift() : undefined;
  const letter = /^\[#[A-Z]\]$/.test(words[0] ?? '') ? words.shift()?.charAt(2) : undefined;
  const tags = /^:\S+:$/.test(words.at(-1) ?? '') ? words.pop() : undefined;
  const task: DraftTask = {
    line,
    descr: words.filter((word) => !/^\[(\d*\/\d*|\d*%)\]$/.test(word)).join(' '),
    completed: keywords.get(keyword ?? ''),
    priority: letter ? (PRIORITY_LETTERS[letter] ?? 'low') : null,
    labels: tags?.split(':').filter(Boolean),
  };
  if (keyword && keyword !== 'TODO' && keyword !== 'DONE')
    addLabel(task, keyword.toLowerCase().replace('canceled', 'cancelled'));
  return task;
}

/** Returns the items with a box, which become subtasks. */
function takeBody(task: DraftTask, body: string[], draft: Draft): DraftTask[] {
  const [subtasks, notes]: [DraftTask[], string[]] = [[], []];
  const stamps = new Map<string, [day: string, rest: string]>();
  for (const [index, line] of body.entries()) {
    const [, box, descr] = BOX.exec(line) ?? [];
    const planned = /^\s*[A-Z]+: /.test(line) ? [...line.matchAll(PLANNING)] : [];
    for (const [, name = '', day = '', rest = ''] of planned) stamps.set(name, [day, rest]);
    if (descr)
      subtasks.push({
        line: (task.line ?? 0) + index + 1,
        descr,
        completed: /x/i.test(box ?? ''),
        parent: task,
      });
    else if (planned.length === 0 && !/^\s*:(PROPERTIES|LOGBOOK|END|ID):/.test(line))
      notes.push(line.trim());
  }
  task.notes = notes.join('\n').trim();

  const momentOf = ([day, rest] = ['', '']) =>
    `${day} ${/\d?\d:\d\d/.exec(rest)?.[0] ?? ''}`.trim();
  const [deadline, scheduled] = [stamps.get('DEADLINE'), stamps.get('SCHEDULED')];
  takeDue(draft, task, momentOf(deadline ?? scheduled));
  if (deadline) takeStart(draft, task, momentOf(scheduled));
  task.completedAt = readStamp(draft, momentOf(stamps.get('CLOSED')));
  const [repeater, dot, count, unit = ''] =
    /(\.?)\+(\d{1,3})([hdwmy])/.exec((deadline ?? scheduled)?.[1] ?? '') ?? [];
  const frequency = FREQUENCIES[unit];
  if (frequency)
    Object.assign(task, {
      repeat: everyRule(frequency, Number(count)),
      repeatFrom: dot ? 'completion' : 'due',
    });
  else if (repeater) draft.setAside(task, 'Repeat', repeater);
  return subtasks;
}
