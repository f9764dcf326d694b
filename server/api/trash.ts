import * as v from 'valibot';
import {
  liveProject,
  liveTask,
  trashedProject,
  trashedTask,
} from '../../client/domain/commands/lookups';
import { trashItems } from '../../client/domain/tasks/trash';
import { Id } from '../../client/domain/values/schemas';
import { listProjects } from '../queries/projects/projects';
import { ProjectRecord, projectRecord, TaskRecord, taskRecord } from '../queries/records';
import { listTrashedTasks } from '../queries/tasks/tasks';
import { jsonReply, reading, writing, type Operation } from './operation';

const TrashItem = v.object({
  kind: v.picklist(['projects', 'tasks']),
  id: Id,
  pid: Id,
  title: v.string(),
  deletedAt: v.pipe(v.string(), v.isoTimestamp()),
});

const list = reading(
  {
    id: 'listTrash',
    summary: 'List what is in the trash, the latest first',
    methods: ['get'],
    path: '/trash',
    reply: v.array(TrashItem),
  },
  async (_call, viewer) =>
    jsonReply(trashItems(await listProjects(viewer), await listTrashedTasks(viewer))),
);

const restoreProject = writing(
  {
    id: 'restoreProject',
    summary: 'Bring a project back, with its tasks',
    methods: ['post'],
    path: '/trash/projects/:pid/restore',
    target: ({ pid }) => trashedProject(pid),
    reply: ProjectRecord,
  },
  async ({ target: { pid } }, writer) => {
    await writer.run({ type: 'project/restore', args: { pid } });
    return jsonReply(projectRecord(await writer.read(liveProject(pid))));
  },
);

const restoreTask = writing(
  {
    id: 'restoreTask',
    summary: 'Bring a task back to its place',
    methods: ['post'],
    path: '/trash/tasks/:tid/restore',
    target: ({ tid }) => trashedTask(tid),
    reply: TaskRecord,
  },
  async ({ target: { tid } }, writer) => {
    await writer.run({ type: 'task/restore', args: { tid } });
    return jsonReply(taskRecord(await writer.read(liveTask(tid))));
  },
);

const purgeProject = writing(
  {
    id: 'purgeProject',
    summary: 'Delete a project for good',
    methods: ['delete'],
    path: '/trash/projects/:pid',
    target: ({ pid }) => trashedProject(pid),
    reply: v.object({ pid: Id }),
  },
  async ({ target: { pid } }, writer) => {
    await writer.run({ type: 'project/purge', args: { pid } });
    return jsonReply({ pid });
  },
);

const purgeTask = writing(
  {
    id: 'purgeTask',
    summary: 'Delete a task for good',
    methods: ['delete'],
    path: '/trash/tasks/:tid',
    target: ({ tid }) => trashedTask(tid),
    reply: v.object({ pid: Id, tid: Id }),
  },
  async ({ target: { pid, tid } }, writer) => {
    await writer.run({ type: 'task/purge', args: { tid } });
    return jsonReply({ pid, tid });
  },
);

const empty = writing(
  {
    id: 'emptyTrash',
    summary: 'Delete for good all that the caller could restore',
    methods: ['delete'],
    path: '/trash',
    reply: v.object({}),
  },
  async (_call, writer) => {
    await writer.run({ type: 'trash/empty', args: {} });
    return jsonReply({});
  },
);

export const trashOperations: Operation[] = [
  list,
  empty,
  restoreProject,
  restoreTask,
  purgeProject,
  purgeTask,
];
