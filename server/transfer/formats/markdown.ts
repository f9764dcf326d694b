import {
  addExtra,
  addLabel,
  type Draft,
  type DraftProject,
  type DraftSection,
  type DraftTask,
} from '../draft';
import { ObsidianMarks } from './obsidian';

export const CHECKLIST_ITEM = /^([ \t]*)(?:[-*+]|\d{1,9}[.)])[ \t]+\[([^\]\n]?)\][ \t]+(\S.*)$/mu;
export const BULLET: RegExp = /^([ \t]*)(?:[-*+•]|\d{1,9}[.)])[ \t]+()(\S.*)$/;
const HEADING = /^(#{1,6})[ \t]+(.+)$/;
const FENCE = /^\s*(```|~~~)/;

/**
 * Reads a top-level heading as a project, and any other as a section. Plain text becomes a task's
 * notes if it is indented under one, and otherwise the project's description. In a file without
 * boxes, each item of a list is a task.
 */
export function readMarkdown(text: string, draft: Draft): void {
  let project: DraftProject | undefined;
  let section: DraftSection | undefined;
  let open: { task: DraftTask; indent: number }[] = [];
  let isFenced = false;
  const item = CHECKLIST_ITEM.test(text) ? CHECKLIST_ITEM : BULLET;
  const marks = new ObsidianMarks(text, draft);
  let before = '';

  for (const [index, raw] of text.split('\n').entries()) {
    const line = raw.trimEnd().replace(/^\t+/, (tabs) => '    '.repeat(tabs.length));
    if (FENCE.test(line)) isFenced = !isFenced;
    const [, level, name = ''] = (!isFenced && HEADING.exec(line)) || [];
    const [, spaces, box, title] = (!isFenced && item.exec(line)) || [];
    const indent = line.length - line.trimStart().length;

    if (level) {
      open = [];
      section = level === '#' ? undefined : { name };
      project = section ? (project ?? draft.project()) : draft.addProject(name);
      if (section) project.sections.push(section);
    } else if (title && spaces !== undefined) {
      open = open.filter((each) => each.indent < indent);
      const task = { line: index + 1, descr: title, section, parent: open.at(-1)?.task };
      takeBox(draft.add((project ??= draft.project()), task), box ?? '');
      marks.take(task);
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
  marks.link();
}

/** Obsidian lets a box hold any sign, each for a status of its own. */
function takeBox(task: DraftTask, box: string): void {
  if (/x/i.test(box)) task.completed = true;
  else if (box === '-') addLabel(task, 'cancelled');
  else addExtra(task, 'Status', box === '/' ? 'In progress' : box);
}
