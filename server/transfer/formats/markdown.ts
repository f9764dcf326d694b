import { type Draft, type DraftProject, type DraftSection, type DraftTask } from '../draft';
import { takeDue } from '../reading/schedules';

export const CHECKLIST_ITEM = /^([ \t]*)(?:[-*+]|\d{1,9}[.)])[ \t]+\[([ xX]?)\][ \t]+(\S.*)$/m;
const HEADING = /^(#{1,6})[ \t]+(.+)$/;
const FENCE = /^\s*(```|~~~)/;
const DUE = / (?:📅 ?|due:)(\d{4}-\d\d-\d\d)\b/u;

/**
 * Reads a top-level heading as a project, and any other as a section. Plain text becomes a task's
 * notes if it is indented under one, and otherwise the project's description.
 */
export function readMarkdown(text: string, draft: Draft): void {
  let project: DraftProject | undefined;
  let section: DraftSection | undefined;
  let open: { task: DraftTask; indent: number }[] = [];
  let isFenced = false;
  let before = '';

  for (const [index, raw] of text.split('\n').entries()) {
    const line = raw.trimEnd().replace(/^\t+/, (tabs) => '    '.repeat(tabs.length));
    if (FENCE.test(line)) isFenced = !isFenced;
    const [, level, name = ''] = (!isFenced && HEADING.exec(line)) || [];
    const [, spaces, box, title] = (!isFenced && CHECKLIST_ITEM.exec(line)) || [];
    const indent = line.length - line.trimStart().length;

    if (level) {
      open = [];
      section = level === '#' ? undefined : { name };
      project = section ? (project ?? draft.project()) : draft.addProject(name);
      if (section) project.sections.push(section);
    } else if (title && spaces !== undefined) {
      open = open.filter((each) => each.indent < indent);
      const task = {
        line: index + 1,
        descr: title.replace(DUE, ''),
        completed: /x/i.test(box ?? ''),
        section,
        parent: open.at(-1)?.task,
      };
      takeDue(draft, draft.add((project ??= draft.project()), task), DUE.exec(title)?.[1] ?? '');
      open.push({ task, indent });
    } else if (line) {
      const owner = open.findLast((each) => each.indent < indent);
      const gap = before ? '\n' : '\n\n';
      const joined = (earlier: string | undefined, more: string) =>
        earlier ? earlier + gap + more : more;
      if (owner)
        owner.task.notes = joined(owner.task.notes, line.slice(Math.min(indent, owner.indent + 2)));
      else (project ??= draft.project()).descr = joined(project.descr, line);
    }
    before = line;
  }
}
