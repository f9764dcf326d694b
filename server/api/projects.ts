import * as v from 'valibot';
import { PROJECT_FIELDS, type Intent } from '../../client/domain/commands/commandTypes';
import { liveProject } from '../../client/domain/commands/lookups';
import { newId } from '../../client/domain/ids';
import { API_ROOT } from '../../client/domain/paths';
import type { Project } from '../../client/domain/rows';
import { Flag, Id } from '../../client/domain/values/schemas';
import { Title } from '../../client/domain/values/textSchemas';
import type { Reply } from '../http/reply';
import { listProjects } from '../queries/projects/projects';
import {
  ProjectRecord,
  projectRecord,
  taskJson,
  TaskRecord,
  TaskSummary,
  taskSummary,
} from '../queries/records';
import { listProjectTasks } from '../queries/lists/taskQueries';
import type { Viewer } from '../queries/viewer';
import { ignoring, only } from './bodies';
import { projectTag, taggedReply } from './etags';
import { created, jsonReply, reading, writing, type Operation } from './operation';
import { narrowProjects, ProjectListQuery } from './projectFilters';

const ViewQuery = v.object({
  view: v.optional(
    v.pipe(
      v.picklist(['full', 'bare'], 'must be "full" or "bare"'),
      v.description('`full` gives whole tasks, and `bare` leaves `tasks` out'),
    ),
  ),
});

const ProjectWithTasks = v.object({
  ...ProjectRecord.entries,
  tasks: v.optional(v.array(v.union([TaskRecord, TaskSummary]))),
});

const bodyFields = {
  ...ignoring(ProjectWithTasks.entries),
  ...PROJECT_FIELDS,
  archived: v.optional(Flag),
};

const list = reading(
  {
    id: 'listProjects',
    summary: 'List projects. Each has all its fields, unless `fields` picks some',
    methods: ['get'],
    path: '/projects',
    query: ProjectListQuery,
    reply: v.array(v.partial(ProjectRecord)),
  },
  async ({ query }, viewer) => {
    const projects = (await listProjects(viewer)).filter(({ deletedAt }) => !deletedAt);
    return jsonReply(narrowProjects(projects.map(projectRecord), query));
  },
);

const create = writing(
  {
    id: 'createProject',
    summary: 'Create a project',
    methods: ['post'],
    path: '/projects',
    query: ViewQuery,
    body: v.strictObject({
      ...bodyFields,
      name: Title,
      pid: v.optional(Id),
    }),
    status: 201,
    reply: ProjectWithTasks,
  },
  async ({ query, body }, writer) => {
    const { pid = newId(), name, archived } = body;
    const args = { ...only(PROJECT_FIELDS, body), pid, name };
    await writer.run({ type: 'project/create', args }, ...archiving(pid, archived));
    const project = await writer.read(liveProject(pid));
    return created(await projectReply(writer, project, query), `${API_ROOT}/projects/${pid}`);
  },
);

const read = reading(
  {
    id: 'readProject',
    summary: 'Read a project, with its tasks in order',
    methods: ['get'],
    path: '/projects/:pid',
    target: ({ pid }) => liveProject(pid, 'viewer'),
    query: ViewQuery,
    reply: ProjectWithTasks,
  },
  ({ target, query }, viewer) => projectReply(viewer, target, query),
);

const update = writing(
  {
    id: 'updateProject',
    summary: 'Change the named fields of a project',
    methods: ['patch', 'put'],
    path: '/projects/:pid',
    target: ({ pid }) => liveProject(pid),
    tagOf: projectTag,
    query: ViewQuery,
    body: v.strictObject(bodyFields),
    reply: ProjectWithTasks,
  },
  async ({ target: { pid }, query, body }, writer) => {
    const args = { pid, ...only(PROJECT_FIELDS, body) };
    await writer.run({ type: 'project/edit', args }, ...archiving(pid, body.archived));
    return projectReply(writer, await writer.read(liveProject(pid)), query);
  },
);

const remove = writing(
  {
    id: 'deleteProject',
    summary: 'Put a project in the trash, with its tasks',
    methods: ['delete'],
    path: '/projects/:pid',
    target: ({ pid }) => liveProject(pid, 'owner'),
    tagOf: projectTag,
    reply: v.object({ pid: Id }),
  },
  async ({ target: { pid } }, writer) => {
    await writer.run({ type: 'project/delete', args: { pid } });
    return jsonReply({ pid });
  },
);

export const projectOperations: Operation[] = [list, create, read, update, remove];

function archiving(pid: string, archived: boolean | undefined): Intent[] {
  return archived === undefined ? [] : [{ type: 'project/archive', args: { pid, archived } }];
}

async function projectReply(
  viewer: Viewer,
  project: Project,
  { view }: v.InferOutput<typeof ViewQuery>,
): Promise<Reply> {
  const own = JSON.stringify(projectRecord(project));
  if (view === 'bare') return taggedReply(own, projectTag(project));
  const rows = await listProjectTasks(viewer, project);
  const tasks =
    view === 'full' ? `[${rows.map(taskJson).join()}]` : JSON.stringify(rows.map(taskSummary));
  return taggedReply(`${own.slice(0, -1)},"tasks":${tasks}}`, projectTag(project));
}
