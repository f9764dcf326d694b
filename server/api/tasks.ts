import * as v from 'valibot';
import { differences } from '../../client/domain/commands/changes';
import {
  EDITABLE_FIELDS,
  PLACE_FIELDS,
  type Args,
  type Intent,
} from '../../client/domain/commands/commandTypes';
import { destination, liveTask } from '../../client/domain/commands/lookups';
import { newId } from '../../client/domain/ids';
import { API_ROOT, taskPath } from '../../client/domain/paths';
import { inboxId } from '../../client/domain/projects';
import type { Place, Task } from '../../client/domain/rows';
import { Flag, Id } from '../../client/domain/values/schemas';
import { Title } from '../../client/domain/values/textSchemas';
import { runForm } from '../commands/runForm';
import type { Reply } from '../http/reply';
import { taskJson, TaskRecord } from '../queries/records';
import { ignoring, only } from './bodies';
import { projectTag, taggedReply, taskTag } from './etags';
import { created, jsonReply, reading, writing, type Operation } from './operation';

type Fields = Omit<Args<'task/edit'>, 'tid' | 'was'>;

/** A body with all of these is a record sent back whole. The list stays as it was released. */
const WHOLE_RECORD = ['descr', 'due', 'dueTime', 'dueZone', 'repeat', 'repeatStart', 'repeatFrom'];

const sharedFields = {
  ...ignoring(TaskRecord.entries),
  ...EDITABLE_FIELDS,
  section: PLACE_FIELDS.section,
  parent: PLACE_FIELDS.parent,
  completed: v.optional(Flag),
};

const create = writing(
  {
    id: 'createTask',
    summary: 'Add a task at the end of a project',
    methods: ['post'],
    path: '/projects/:pid',
    *target({ pid }) {
      return (yield* destination(pid, new Date().toISOString())).project;
    },
    tagOf: projectTag,
    body: v.strictObject({
      ...sharedFields,
      tid: v.optional(Id),
      descr: Title,
    }),
    status: 201,
    reply: TaskRecord,
  },
  async ({ target: { pid }, body }, writer) => {
    const { tid = newId(), descr, section, parent, completed } = body;
    const args = { ...only(EDITABLE_FIELDS, body), tid, pid, descr, section, parent, completed };
    await writer.run({ type: 'task/create', args });
    const reply = taskReply(await writer.read(liveTask(tid)));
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

const quickAdd = writing(
  {
    id: 'quickAddTask',
    summary: 'Add a task in plain words, such as `Call Bo friday 9am #Work p1`',
    methods: ['post'],
    path: '/tasks/quick',
    body: v.strictObject({
      text: Title,
      pid: v.optional(
        v.pipe(Id, v.description('Used unless the text names a project. By default, the Inbox')),
      ),
    }),
    status: 201,
    reply: TaskRecord,
  },
  async ({ body: { text, pid } }, writer) => {
    const tid = newId();
    await runForm(writer, 'form/quickAdd', { tid, pid: pid ?? inboxId(writer.uid), descr: text });
    const task = await writer.read(liveTask(tid));
    return created(taskReply(task), API_ROOT + taskPath(task.pid, tid));
  },
);

const find = reading(
  {
    id: 'findTask',
    summary: 'Read a task, in whichever project it is now',
    methods: ['get'],
    path: '/tasks/:tid',
    target: ({ tid }) => liveTask(tid, 'viewer'),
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
    tagOf: taskTag,
    body: v.strictObject({
      ...sharedFields,
      pid: v.optional(Id),
    }),
    reply: TaskRecord,
  },
  async ({ target, body }, writer) => {
    const { tid } = target;
    // Only the fields that differ count, so an echoed section or parent does not hold a move back.
    const place = differences<Partial<Place>>(target, only(PLACE_FIELDS, body));
    const { assignee, blockedBy, ...fields } = withoutEchoedRepeat(
      only(EDITABLE_FIELDS, body),
      target,
    );
    const intents = changeIntents(tid, fields, body.completed, place);
    // These are set after the move, since they must belong to the task's final project.
    const local = differences<Fields>(target, { assignee, blockedBy });
    if (Object.keys(local).length > 0) intents.push({ type: 'task/edit', args: { tid, ...local } });
    await writer.run(...intents);
    return taskReply(await writer.read(liveTask(tid)));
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

export const taskOperations: Operation[] = [create, quickAdd, read, find, update, remove];

/** A task is completed once it has its new date, and before it gets a parent, which it would reopen. */
function changeIntents(
  tid: string,
  edit: Omit<Fields, 'assignee' | 'blockedBy'>,
  completed: boolean | undefined,
  place: Partial<Place>,
): Intent[] {
  const ticks: Intent[] =
    completed === undefined
      ? []
      : [{ type: completed ? 'task/complete' : 'task/reopen', args: { tid } }];
  const move: Intent = { type: 'task/move', args: { tid, ...place } };
  if (!place.pid)
    return [
      { type: 'task/edit', args: { tid, ...edit } },
      ...ticks,
      ...(Object.keys(place).length > 0 ? [move] : []),
    ];
  if (!completed || !place.parent) return [{ ...move, args: { ...move.args, edit } }, ...ticks];
  return [{ type: 'task/move', args: { tid, pid: place.pid, edit } }, ...ticks, move];
}

/**
 * Drops the repeat fields that a whole record merely echoes, since the client did not choose them.
 * So a new rule starts from the due date, and an unchanged one goes on from where it started.
 */
function withoutEchoedRepeat(fields: Fields, task: Task): Fields {
  const isWhole = WHOLE_RECORD.every((name) => name in fields);
  if (!isWhole) return fields;
  const { repeat, repeatStart, ...others } = fields;
  return { ...others, ...differences<Fields>(task, { repeat, repeatStart }) };
}

function taskReply(task: Task): Reply {
  return taggedReply(taskJson(task));
}
