import * as v from 'valibot';
import { liveTask } from '../../client/domain/commands/lookups';
import type { Task } from '../../client/domain/rows';
import { Title } from '../../client/domain/values/textSchemas';
import type { Caller } from '../accounts/caller';
import { writeAs } from '../commands/writePath';
import { Writer } from '../commands/writer';
import {
  readWithIndex,
  type IndexedDatabase,
  type IndexedViewer,
} from '../queries/lists/indexedReads';
import { findTasks } from '../queries/tasks/tasks';
import { briefsOf, type TaskBrief } from './briefs';
import { taskNamed, type Preference } from './names';

export interface ToolContext {
  services: IndexedDatabase;
  caller: Caller;
}

export interface Tool<Input extends v.GenericSchema = v.GenericSchema> {
  title: string;
  description: string;
  input: Input;
  /** A tool that `adds` leaves all that exists as it is. One that `sets` does no more when it is repeated. */
  effect: 'reads' | 'adds' | 'sets' | 'changes';
  run(input: v.InferOutput<Input>, context: ToolContext): Promise<Record<string, unknown>>;
}

const MOST_AT_ONCE = 25;

export function tool<Input extends v.GenericSchema>(definition: Tool<Input>): Tool {
  return definition;
}

/** JSON Schema describes a pipe only up to its first transformation, so the text also goes before that. */
export function described<Schema extends v.GenericSchema>(
  schema: Schema,
  text: string,
): v.GenericSchema<v.InferInput<Schema>, v.InferOutput<Schema>> {
  const [base, ...steps] =
    'pipe' in schema ? (schema.pipe as [Schema, ...v.GenericPipeItem[]]) : [];
  return v.pipe(base ? v.pipe(described(base, text), ...steps) : schema, v.description(text));
}

export function several<Item extends v.GenericSchema>(
  item: Item,
): v.GenericSchema<v.InferInput<Item>[], v.InferOutput<Item>[]> {
  const rule = `must be a list of 1 to ${MOST_AT_ONCE}`;
  return v.pipe(v.array(item, rule), v.minLength(1, rule), v.maxLength(MOST_AT_ONCE, rule));
}

export const TaskName: v.GenericSchema<string> = described(
  Title,
  "A task's id, or its exact title",
);
export const ProjectName: v.GenericSchema<string> = described(Title, "A project's name or id");
export const SectionName: v.GenericSchema<string> = described(Title, "A section's name");

export function read<Result>(
  { services, caller }: ToolContext,
  work: (viewer: IndexedViewer) => Promise<Result>,
): Promise<Result> {
  return readWithIndex(services, caller.uid, work);
}

/** Changes all of the tasks or none, and answers with them as they then are. */
export async function changeTasks<Item extends { task: string }>(
  context: ToolContext,
  items: Item[],
  change: (writer: Writer, task: Task, item: Item) => Promise<void>,
  prefers: Preference = 'open',
): Promise<{ tasks: TaskBrief[] }> {
  const named = await read(context, async (viewer) => {
    const found = [];
    for (const item of items)
      found.push({ item, tid: (await taskNamed(viewer, item.task, prefers)).tid });
    return found;
  });
  return writeAs(context.services.database, context.caller, async (writer) => {
    await writer.locks.lockFor(named);
    const tasks: Task[] = [];
    for (const { tid } of named) tasks.push(await writer.read(liveTask(tid)));
    for (const [index, task] of tasks.entries()) await change(writer, task, items[index] as Item);
    return {
      tasks: await briefsOf(
        writer,
        await findTasks(
          writer,
          tasks.map(({ tid }) => tid),
        ),
      ),
    };
  });
}
