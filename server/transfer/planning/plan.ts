import { msg } from '@lingui/core/macro';
import { rankAfter } from '../../../client/domain/commands/ranking';
import { newId } from '../../../client/domain/ids';
import { LIMITS } from '../../../client/domain/limits';
import { isInbox, newProject } from '../../../client/domain/projects';
import type { Project, Task } from '../../../client/domain/rows';
import { BLANK_TASK, copyFields, PLAIN_FIELDS } from '../../../client/domain/tasks/fieldLists';
import { shorten } from '../../../client/domain/values/text';
import type { Portion } from '../../commands/staging';
import {
  addExtra,
  type Draft,
  type DraftProject,
  type DraftSection,
  type DraftTask,
} from '../draft';
import { commentRows, labelsOf, textsOf } from './contents';
import { mendDependencies } from './dependencies';
import { mendFamilies } from './family';
import { filesOf, type PlannedFile } from './files';
import { scheduler } from './schedule';
import { cut, piecesOf, storable } from './texts';

export interface Plan {
  /** The projects' task counts stay at zero until their tasks are stored. */
  projects: Project[];
  rows: { task: Task; comments: Portion['comments'] }[];
  files: PlannedFile[];
}

/**
 * Turns a draft into rows that keep every rule and limit. Whatever does not fit is kept as text,
 * with a warning. Tasks for the Inbox are placed after `inboxRank`.
 */
export function plan(draft: Draft, inboxRank: string | null): Plan {
  const now = new Date(draft.now).toISOString();
  const scheduleOf = scheduler(draft);
  const result: Plan = { projects: [], rows: [], files: [] };
  for (const project of draft.projects) moveLongDescription(project, draft);

  for (const [source, tasks] of mendFamilies(draft)) {
    const sids = sectionIds(source, draft);
    const project = projectRow(source, sids, draft);
    result.projects.push(project);
    mendDependencies(tasks, draft);
    const rows = new Map<DraftTask, Task>();
    let rank = isInbox(project.pid) ? inboxRank : null;

    for (const each of tasks) {
      const { kept, section } = each;
      if (section && !sids.has(section)) addExtra(each, 'Section', section.name);
      const [schedule, labels] = [scheduleOf(each), labelsOf(each, draft)];
      const tid = kept?.tid ?? newId();
      for (const file of filesOf(each, result.files.length, draft))
        result.files.push({ ...file, tid });
      const { descr, notes, comments } = textsOf(each, draft);
      const storedComments = commentRows(comments, tid, draft);
      const task: Task = copyFields({ ...BLANK_TASK }, each, PLAIN_FIELDS);
      Object.assign(task, schedule, {
        tid,
        pid: project.pid,
        section: (section && sids.get(section)) ?? null,
        rank: (rank = rankAfter(rank)),
        descr,
        notes,
        labels,
        blockedBy: [],
        assignee: kept?.assignee ?? null,
        completedAt: each.completed ? (each.completedAt ?? now) : null,
        comments: storedComments.length,
        reactions: kept?.reactions ?? [],
        reminder: each.reminder ?? null,
        version: kept?.version ?? 1,
        createdAt: each.createdAt ?? each.completedAt ?? now,
        updatedAt: each.updatedAt ?? now,
      } satisfies Partial<Task>);
      // Lockstep's export tells a copy's completion by its time, which is before the copy was made.
      if (kept && (task.completedAt ?? task.createdAt) < task.createdAt)
        task.copiedCompletion = task.completedAt;
      rows.set(each, task);
      result.rows.push({ task, comments: storedComments });
    }
    linkRows(rows);
  }
  return result;
}

function linkRows(rows: Map<DraftTask, Task>): void {
  for (const [source, task] of rows) {
    for (const blocker of source.blockers?.flatMap((each) => rows.get(each) ?? []) ?? []) {
      task.blockedBy.push(blocker.tid);
      blocker.waiters++;
      if (!blocker.completedAt) task.openBlockers++;
    }
    const parent = source.parent && rows.get(source.parent);
    if (!parent) continue;
    task.parent = parent.tid;
    parent.subtasks++;
    if (task.completedAt) parent.subtasksDone++;
  }
}

function sectionIds({ name, sections }: DraftProject, draft: Draft): Map<DraftSection, string> {
  if (sections.length > LIMITS.projectSections)
    draft.warn(
      null,
      msg`“${{ name: shorten(name) }}” has over ${{ limit: LIMITS.projectSections }} sections. The others are named in the notes of their tasks.`,
    );
  return new Map(
    sections.slice(0, LIMITS.projectSections).map((section) => [section, section.sid ?? newId()]),
  );
}

function projectRow(source: DraftProject, sids: Map<DraftSection, string>, draft: Draft): Project {
  const now = new Date(draft.now).toISOString();
  const nameOf = ({ name }: { name: string }) => {
    const [head, rest] = cut(storable(name), LIMITS.titleCharacters);
    if (rest)
      draft.warn(null, msg`The name “${{ name: shorten(head) }}” is too long, and was shortened.`);
    return head.trim() ? head : 'Untitled';
  };
  return {
    ...newProject(newId(), nameOf(source), draft.user, now),
    ...source.kept,
    descr: storable(source.descr ?? ''),
    color: source.color ?? 'blue',
    archivedAt: source.archived ? now : null,
    sections: Array.from(sids, ([section, sid]) => ({ sid, name: nameOf(section) })),
  };
}

function moveLongDescription(project: DraftProject, draft: Draft): void {
  const [head, ...rest] = piecesOf(project.descr ?? '');
  if (rest.length === 0) return;
  project.descr = head;
  draft.add(project, { line: null, descr: 'The rest of the description', notes: rest.join('') });
  draft.warn(
    null,
    msg`The description of “${{ name: shorten(project.name) }}” is too long, and goes on in a task.`,
  );
}
