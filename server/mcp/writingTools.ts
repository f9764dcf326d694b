import * as v from 'valibot';
import { newId } from '../../client/domain/ids';
import { inboxId } from '../../client/domain/projects';
import { englishRefusal } from '../../client/domain/refusal';
import type { Place, Task } from '../../client/domain/rows';
import { Flag, Timestamp } from '../../client/domain/values/schemas';
import { quote } from '../../client/domain/values/text';
import { CommentBody, LongText, Title } from '../../client/domain/values/textSchemas';
import { previewRevert, revertSource } from '../commands/revertSource';
import { runForm } from '../commands/runForm';
import { writeAs } from '../commands/writePath';
import { Writer } from '../commands/writer';
import { revertRecord } from '../queries/history/historyRecords';
import type { IndexedViewer } from '../queries/lists/indexedReads';
import { findTask, findTasks } from '../queries/tasks/tasks';
import { briefsOf, cut } from './briefs';
import { projectNamed, sectionNamed, taskNamed, type Preference } from './names';
import { PROJECT_TOOLS } from './projectTools';
import {
  changeTasks,
  described,
  ProjectName,
  read,
  SectionName,
  several,
  TaskName,
  tool,
  type Tool,
  type ToolContext,
} from './tool';
import { UPDATE_TASKS } from './updateTasks';

// No tool here deletes for good, or changes who is in a project.

const NAME_MARK = /(?<=^|\s)[#/+]\p{L}\S*/gu;
const MOST_WARNINGS = 25;

const TaskNames = v.strictObject({ tasks: several(TaskName) });

const onEach =
  (run: (writer: Writer, task: Task) => Promise<void>, prefers?: Preference) =>
  ({ tasks }: v.InferOutput<typeof TaskNames>, context: ToolContext) =>
    changeTasks(
      context,
      tasks.map((task) => ({ task })),
      run,
      prefers,
    );

export const WRITING_TOOLS: Record<string, Tool> = {
  add_tasks: tool({
    title: 'Add tasks',
    description:
      'Adds tasks in plain words, such as "Call the dentist friday 9am #Home @phone p1" or "Water the plants every monday". A date, a repeat, #project, @label, +assignee and p1 to p4 are taken out of the title. Without a project, a task goes to the Inbox.',
    input: v.strictObject({
      tasks: several(
        v.strictObject({ text: Title, notes: v.optional(described(LongText, 'Markdown')) }),
      ),
      project: v.optional(ProjectName),
      section: v.optional(SectionName),
      parent: v.optional(described(Title, 'The id or exact title of the task to add them under')),
    }),
    effect: 'adds',
    async run({ tasks, ...names }, context) {
      const place = await read(context, (viewer) => placeNamed(viewer, names, inboxId(viewer.uid)));
      return writeAs(context.services.database, context.caller, async (writer) => {
        const added = tasks.map(({ text, notes }) => ({
          ...place,
          tid: newId(),
          descr: text,
          notes,
        }));
        for (const args of added) await runForm(writer, 'form/quickAdd', args);
        const made = await findTasks(
          writer,
          added.map(({ tid }) => tid),
        );
        const warnings = made.flatMap(({ descr }) =>
          (descr.match(NAME_MARK) ?? []).map(
            (word) =>
              `${quote(word)} names no project, section or member here, so it stays in the title ${quote(descr)}.`,
          ),
        );
        return {
          tasks: await briefsOf(writer, made),
          ...(warnings.length > 0 && { warnings: warnings.slice(0, MOST_WARNINGS) }),
        };
      });
    },
  }),

  update_tasks: UPDATE_TASKS,

  complete_tasks: tool({
    title: 'Complete tasks',
    description:
      'Completes tasks, with their subtasks. A repeating task moves on to its next date, each time that this is called.',
    input: TaskNames,
    effect: 'changes',
    run: onEach((writer, { tid, due }) =>
      writer.run({ type: 'task/complete', args: { tid, due: due ?? undefined } }),
    ),
  }),

  reopen_tasks: tool({
    title: 'Reopen tasks',
    description: 'Makes completed tasks open again.',
    input: TaskNames,
    effect: 'sets',
    run: onEach(
      (writer, { tid }) => writer.run({ type: 'task/reopen', args: { tid } }),
      'completed',
    ),
  }),

  move_tasks: tool({
    title: 'Move tasks',
    description:
      'Moves tasks, with their subtasks, to a project, to a section or under a parent. The members of that project can then read them.',
    input: v.strictObject({
      tasks: several(TaskName),
      project: v.optional(ProjectName),
      section: v.optional(SectionName),
      parent: v.optional(described(Title, 'The id or exact title of the task to put them under')),
    }),
    effect: 'sets',
    async run({ tasks, ...names }, context) {
      if (Object.keys(names).length === 0)
        throw englishRefusal(400, 'name.missing', 'Name a project, a section or a parent.');
      const items = await read(context, async (viewer) => {
        const found = [];
        for (const name of tasks) {
          const { tid, pid } = await taskNamed(viewer, name);
          found.push({ task: tid, place: await placeNamed(viewer, names, pid) });
        }
        return found;
      });
      return changeTasks(context, items, (writer, { tid }, { place }) =>
        writer.run({ type: 'task/move', args: { tid, ...place } }),
      );
    },
  }),

  trash_tasks: tool({
    title: 'Put tasks in the trash',
    description:
      'Puts tasks in the trash, with their subtasks. The user can restore them for 30 days.',
    input: TaskNames,
    effect: 'changes',
    run: onEach(async (writer, { tid }) => {
      // It may have gone along with its parent.
      if (!(await findTask(writer, tid))?.deletedAt)
        await writer.run({ type: 'task/delete', args: { tid } });
    }),
  }),

  add_comment: tool({
    title: 'Comment on a task',
    description:
      "Adds a comment in the user's name. The people on the task are notified, and so is any member named as @name.",
    input: v.strictObject({ task: TaskName, text: described(CommentBody, 'Markdown') }),
    effect: 'adds',
    run: (given, context) =>
      changeTasks(context, [given], (writer, { tid }, { text }) =>
        writer.run({ type: 'comment/create', args: { tid, cid: newId(), body: text } }),
      ),
  }),

  ...PROJECT_TOOLS,

  take_back_changes: tool({
    title: 'Take back my changes',
    description:
      'Reverts all that was done through this connection since a time, but nothing that anyone has changed since. It only previews, unless `apply` is true. `get_history` has the time of each change.',
    input: v.strictObject({
      since: described(Timestamp, 'Such as 2030-05-10T17:45:00Z'),
      until: v.optional(described(Timestamp, 'The `until` of the preview, or an earlier time')),
      apply: v.optional(Flag, false),
    }),
    effect: 'sets',
    async run({ since, until, apply }, context) {
      const { services, caller } = context;
      const report = await (apply ? revertSource : previewRevert)(services.database, caller, {
        via: caller.via?.id ?? '',
        since,
        until,
      });
      const { items, ...counts } = await read(context, (viewer) => revertRecord(viewer, report));
      return {
        ...counts,
        changes: items.map(({ text, refusal }) => ({
          text: cut(text),
          staysBecause: refusal ?? undefined,
        })),
      };
    },
  }),
};

async function placeNamed(
  viewer: IndexedViewer,
  names: { project?: string; section?: string; parent?: string },
  usualPid: string,
): Promise<Place> {
  if (names.parent) {
    const { pid, section, tid } = await taskNamed(viewer, names.parent);
    return { pid, section, parent: tid };
  }
  const project = await projectNamed(viewer, names.project ?? usualPid);
  return {
    pid: project.pid,
    section: names.section ? sectionNamed(project, names.section).sid : null,
    parent: null,
  };
}
