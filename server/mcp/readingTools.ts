import * as v from 'valibot';
import { wallAt } from '../../client/domain/dates/zones';
import { isDueBy } from '../../client/domain/lists/namedConditions';
import { taskPath } from '../../client/domain/paths';
import { isActive, labelsIn, sectionsOf, withInbox } from '../../client/domain/projects';
import { englishRefusal } from '../../client/domain/refusal';
import { Flag, oneOf, wholeNumberUpTo } from '../../client/domain/values/schemas';
import { Title } from '../../client/domain/values/textSchemas';
import { listComments } from '../queries/tasks/comments';
import { listHistory } from '../queries/history/history';
import { historyRecorder } from '../queries/history/historyRecords';
import type { IndexedViewer } from '../queries/lists/indexedReads';
import { listProjects } from '../queries/projects/projects';
import { findTasks } from '../queries/tasks/tasks';
import {
  SearchCursor,
  searchTasks,
  SORT_CHOICES,
  type TaskSearch,
} from '../queries/lists/taskSearch';
import { readProfile } from '../queries/users/users';
import { briefsOf, cut } from './briefs';
import { projectNamed, taskNamed } from './names';
import { described, ProjectName, read, TaskName, tool, type Tool } from './tool';

const LISTED = 50;
const LONG_TEXT = 8_000;
const COMMENTS_SHOWN = 10;
const MISSPELT =
  'A misspelt name in a filter matches nothing, and neither does an archived project. `get_overview` has the names.';

export const READING_TOOLS: Record<string, Tool> = {
  get_overview: tool({
    title: 'Overview',
    description:
      "Start here. Gives today's date, the projects, the labels and what is due today or overdue. With `project`, gives that project's sections, members and open tasks.",
    input: v.strictObject({ project: v.optional(ProjectName) }),
    effect: 'reads',
    run: ({ project }, context) =>
      read<Record<string, unknown>>(context, (viewer) =>
        project ? projectOverview(viewer, project) : overview(viewer),
      ),
  }),

  find_tasks: tool({
    title: 'Find tasks',
    description:
      'Finds tasks by words, by a filter, or both. Gives open tasks unless `completed` is true.',
    input: v.strictObject({
      words: v.optional(described(Title, 'Words in the title, notes, labels or comments')),
      filter: v.optional(
        described(
          v.string(),
          'Terms joined by & | ! and brackets: today, tomorrow, overdue, no date, 7 days, this week, this month, during: next week, due before: DATE, due after: DATE, recurring, p1 to p4, #Project, /Section, @label, no labels, assigned to: me, assigned to: NAME, subtask, blocked',
        ),
      ),
      project: v.optional(ProjectName),
      completed: v.optional(Flag, false),
      sort: v.optional(described(oneOf(SORT_CHOICES), '`-` reverses the order')),
      limit: v.optional(wholeNumberUpTo(LISTED, 1), 20),
      cursor: v.optional(SearchCursor),
    }),
    effect: 'reads',
    run: ({ words: q, project, ...search }, context) =>
      read(context, async (viewer) => {
        const pid = project && (await projectNamed(viewer, project)).pid;
        const page = await pageOf(viewer, { ...search, q, pid });
        const mayBeMisspelt =
          page.tasks.length === 0 && /[#/@]|assigned to/i.test(search.filter ?? '');
        return mayBeMisspelt ? { ...page, hint: MISSPELT } : page;
      }),
  }),

  get_task: tool({
    title: 'Read a task',
    description:
      'Gives one task with its notes, its subtasks, the tasks that it waits for, and its latest comments.',
    input: v.strictObject({ task: TaskName }),
    effect: 'reads',
    run: ({ task: name }, context) =>
      read(context, async (viewer) => {
        const task = await taskNamed(viewer, name);
        const [brief] = await briefsOf(viewer, [task]);
        const comments = await listComments(viewer.db, task, COMMENTS_SHOWN);
        const blockers = await findTasks(viewer, task.blockedBy);
        return {
          ...brief,
          url: context.caller.appUrl + taskPath(task.pid, task.tid),
          notes: cut(task.notes, LONG_TEXT),
          subtaskList: (await pageOf(viewer, { pid: task.pid, parent: task.tid, limit: LISTED }))
            .tasks,
          waitsFor: await briefsOf(
            viewer,
            blockers.filter(({ deletedAt }) => !deletedAt).slice(0, LISTED),
          ),
          latestComments: comments.map(({ authorName, createdAt, body }) => ({
            by: cut(authorName),
            at: createdAt,
            text: cut(body, LONG_TEXT / 8),
          })),
        };
      }),
  }),

  get_history: tool({
    title: 'Read the history',
    description: 'Says who did what in a project or to a task, the latest 50 changes first.',
    input: v.strictObject({ project: v.optional(ProjectName), task: v.optional(TaskName) }),
    effect: 'reads',
    run: ({ project, task }, context) =>
      read(context, async (viewer) => {
        const subject = task
          ? await taskNamed(viewer, task)
          : project && (await projectNamed(viewer, project));
        if (!subject) throw englishRefusal(400, 'name.missing', 'Name a project or a task.');
        const page = {
          pid: subject.pid,
          tid: 'tid' in subject ? subject.tid : undefined,
          before: '',
          isBrief: false,
        };
        const records = (await listHistory(viewer, page))
          .slice(0, LISTED)
          .map(await historyRecorder(viewer));
        return {
          changes: records.map(({ at, text, via }) => ({ at, text: cut(text), via: via?.name })),
        };
      }),
  }),
};

async function overview(viewer: IndexedViewer) {
  const profile = await readProfile(viewer);
  const { day, time } = wallAt(Date.now(), profile.zone);
  const projects = withInbox(await listProjects(viewer), profile).filter(isActive);
  return {
    user: cut(profile.name),
    now: `${day} ${time}`,
    timestamp: new Date().toISOString(),
    zone: profile.zone,
    projectCount: projects.length,
    projects: projects
      .slice(0, 2 * LISTED)
      .map(({ pid, name, pending, role }) => ({ id: pid, name: cut(name), open: pending, role })),
    labels: labelsIn(projects)
      .slice(0, 2 * LISTED)
      .map((label) => cut(label, 50)),
    todayOrOverdue: await pageOf(viewer, {
      where: isDueBy(day),
      completed: false,
      sort: 'due',
      limit: 20,
    }),
  };
}

async function projectOverview(viewer: IndexedViewer, name: string) {
  const project = await projectNamed(viewer, name);
  const { pid, descr, pending, done, role, members } = project;
  return {
    id: pid,
    name: cut(project.name),
    description: cut(descr, LONG_TEXT),
    role,
    open: pending,
    completed: done,
    sections: sectionsOf(project).map((section) => cut(section.name)),
    members: members.slice(0, LISTED).map((member) => cut(member.name)),
    ...(await pageOf(viewer, { pid, completed: false, limit: LISTED })),
  };
}

async function pageOf(viewer: IndexedViewer, search: TaskSearch) {
  const { tasks, next } = await searchTasks(viewer, search);
  return { tasks: await briefsOf(viewer, tasks), next };
}
