import * as v from 'valibot';
import { liveProject, liveTask, resolve } from '../../client/domain/commands/lookups';
import { COMMAND_ARGS, type Intent } from '../../client/domain/commands/vocabulary';
import { Id, newId } from '../../client/domain/ids';
import { API_ROOT } from '../../client/domain/paths';
import type { Task } from '../../client/domain/rows';
import type { Reply } from '../http/reply';
import { recordReply } from './etags';
import { created, jsonReply, reading, writing, type Operation } from './operation';
import { ignoring, projectTag, TaskRecord, taskRecord, taskTag } from './records';

const sharedFields = {
  ...ignoring(TaskRecord.entries),
  completed: v.optional(v.boolean('must be true or false')),
};

const create = writing(
  {
    id: 'createTask',
    summary: 'Add a task at the end of a project',
    methods: ['post'],
    path: '/projects/:pid',
    target: ({ pid }) => liveProject(pid),
    tagOf: projectTag,
    body: v.strictObject({
      ...sharedFields,
      tid: v.optional(Id),
      descr: COMMAND_ARGS['task/create'].entries.descr,
    }),
    status: 201,
    reply: TaskRecord,
  },
  async ({ target: { pid }, body: { tid = newId(), descr, completed } }, writer) => {
    const intents: Intent[] = [{ type: 'task/create', args: { tid, pid, descr } }];
    if (completed) intents.push({ type: 'task/complete', args: { tid } });
    await writer.run(...intents);
    const reply = taskReply(await resolve(writer.reader, liveTask(tid)));
    return created(reply, `${API_ROOT}/projects/${pid}/${tid}`);
  },
);

const read = reading(
  {
    id: 'readTask',
    summary: 'Read a task',
    methods: ['get'],
    path: '/projects/:pid/:tid',
    target: ({ pid, tid }) => liveTask(tid, 'viewer', pid),
    reply: TaskRecord,
  },
  ({ target }) => Promise.resolve(taskReply(target)),
);

const update = writing(
  {
    id: 'updateTask',
    summary: 'Change the named fields of a task; a new `pid` moves it',
    methods: ['patch', 'put'],
    path: '/projects/:pid/:tid',
    target: ({ pid, tid }) => liveTask(tid, 'editor', pid),
    alsoLocks: (body) => (v.is(v.object({ pid: Id }), body) ? [liveProject(body.pid)] : []),
    tagOf: taskTag,
    body: v.strictObject({
      ...sharedFields,
      pid: v.optional(Id),
      descr: COMMAND_ARGS['task/edit'].entries.descr,
    }),
    reply: TaskRecord,
  },
  async ({ target: { tid }, body: { pid, descr, completed } }, writer) => {
    const intents: Intent[] = [];
    if (descr !== undefined) intents.push({ type: 'task/edit', args: { tid, descr } });
    if (completed !== undefined) {
      intents.push({ type: completed ? 'task/complete' : 'task/reopen', args: { tid } });
    }
    if (pid !== undefined) intents.push({ type: 'task/move', args: { tid, pid } });
    await writer.run(...intents);
    return taskReply(await resolve(writer.reader, liveTask(tid)));
  },
);

const remove = writing(
  {
    id: 'deleteTask',
    summary: 'Put a task in the trash',
    methods: ['delete'],
    path: '/projects/:pid/:tid',
    target: ({ pid, tid }) => liveTask(tid, 'editor', pid),
    tagOf: taskTag,
    reply: v.object({ pid: Id, tid: Id }),
  },
  async ({ target: { pid, tid } }, writer) => {
    await writer.run({ type: 'task/delete', args: { tid } });
    return jsonReply({ pid, tid });
  },
);

export const taskOperations: Operation[] = [create, read, update, remove];

function taskReply(task: Task): Reply {
  return recordReply(taskRecord(task), taskTag(task));
}
