import { readLength } from '../../../client/domain/dates/lengths';
import {
  addExtra,
  addLabel,
  Draft,
  joinedLines,
  sectionIn,
  type DraftProject,
  type DraftSection,
  type DraftTask,
} from '../draft';
import { readStamp, takeDue, takeRepeat, takeStart } from '../reading/schedules';
import { readList, readPriority } from '../reading/values';

const TAG = /(?:^|\s)@([\p{L}\d_.-]+)(?:\(([^)]{0,500})\))?(?=\s|$)/gu;

/** An item that later lines may be indented under. */
interface Holder {
  indent: number;
  project: DraftProject;
  section?: DraftSection | undefined;
  task?: DraftTask;
}

/** Reads an outermost project as a project, and one within it as a section. */
export function readTaskPaper(text: string, draft: Draft): void {
  let open: Holder[] = [];
  for (const [index, raw] of text.split('\n').entries()) {
    const line = raw.trim();
    if (!line) continue;
    const indent = raw
      .slice(0, raw.length - raw.trimStart().length)
      .replaceAll('\t', '    ').length;
    const [isTask, bare] = [/^[-*+] /.test(line), line.replace(TAG, '').trim()];
    const isProject = !isTask && bare.endsWith(':');
    // Many files do not indent what belongs to a project, or a task's note.
    open = open.filter(
      (each) =>
        each.indent < indent || (each.indent === indent && !isProject && !(isTask && each.task)),
    );
    const holder = open.at(-1);

    if (isProject && !holder) {
      const project = draft.project(bare.slice(0, -1));
      project.descr = joinedLines(project.descr, line.slice(bare.length).trim());
      open.push({ indent, project });
    } else if (isProject && holder && !holder.task) {
      const name = [holder.section?.name, bare.slice(0, -1)].filter(Boolean).join(' / ');
      open.push({ indent, project: holder.project, section: sectionIn(holder.project, name) });
    } else if (isTask) {
      const { project = draft.project(), section, task: parent } = holder ?? {};
      const task = draft.add(project, {
        line: index + 1,
        descr: bare.slice(2).trim(),
        section,
        parent,
      });
      for (const [, name = '', value = ''] of line.matchAll(TAG)) takeTag(task, name, value, draft);
      open.push({ indent, project, section, task });
    } else if (holder?.task) {
      holder.task.notes = joinedLines(holder.task.notes, line);
    } else {
      const project = holder?.project ?? draft.project();
      project.descr = joinedLines(project.descr, line);
    }
  }
}

function takeTag(task: DraftTask, name: string, value: string, draft: Draft): void {
  const style = { order: draft.options.dateOrder };
  const [priority, duration] = [readPriority(value), readLength(value)];
  if (name === 'done')
    Object.assign(task, { completed: true, completedAt: readStamp(draft, value) });
  else if (!value) addLabel(task, name);
  else if (name === 'due') takeDue(draft, task, value, style);
  else if (name === 'start' || name === 'defer') takeStart(draft, task, value, style);
  else if (name === 'priority' && priority) task.priority = priority;
  else if (name === 'estimate' && duration) task.duration = duration;
  else if (name === 'repeat-rule') takeRepeat(draft, task, value);
  else if (name === 'tags' || name === 'context')
    for (const label of readList(value)) addLabel(task, label);
  else addExtra(task, name, value);
}
