import * as v from 'valibot';
import { liveProject, liveTask } from '../../client/domain/commands/lookups';
import { spelledAsAmong } from '../../client/domain/projects';
import { PRIORITIES } from '../../client/domain/rows';
import {
  Day,
  Duration,
  Id,
  Labels,
  oneOf,
  RepeatRule,
  TimeOfDay,
} from '../../client/domain/values/schemas';
import { LongText, Title } from '../../client/domain/values/textSchemas';
import { runForm } from '../commands/runForm';
import { memberNamed } from './names';
import { changeTasks, described, several, TaskName, tool, type Tool } from './tool';

export const UPDATE_TASKS: Tool = tool({
  title: 'Update or reschedule tasks',
  description:
    'Changes the given fields of tasks, and leaves the others. Null clears a field. A new `due` keeps the time and the repeat.',
  input: v.strictObject({
    tasks: several(
      v.strictObject({
        task: TaskName,
        ...v.partial(
          v.object({
            title: Title,
            notes: described(LongText, 'Replaces all of the notes'),
            addToNotes: described(LongText, 'Goes at the end of the notes'),
            due: v.nullable(Day),
            time: v.nullable(described(TimeOfDay, "HH:MM in the user's zone")),
            start: v.nullable(Day),
            repeat: v.nullable(RepeatRule),
            minutes: v.nullable(Duration),
            priority: v.nullable(oneOf(PRIORITIES)),
            assignee: v.nullable(described(Title, 'The name or email of a member, or "me"')),
            addLabels: Labels,
            removeLabels: Labels,
            waitFor: described(several(Id), 'The ids of tasks in the same project that come first'),
            stopWaitingFor: several(Id),
          }),
        ).entries,
      }),
    ),
  }),
  effect: 'changes',
  run: ({ tasks }, context) =>
    changeTasks(context, tasks, async (writer, { tid, pid, labels }, given) => {
      const {
        title: descr,
        notes,
        priority,
        due,
        time: dueTime,
        start,
        repeat,
        minutes: duration,
      } = given;
      const project = await writer.read(liveProject(pid));
      const assignee = given.assignee && memberNamed(project, writer.uid, given.assignee).uid;
      // Taking back a command is atomic, so each field gets a command of its own.
      for (const field of [{ descr }, { notes }, { priority }, { assignee }])
        if (Object.values(field)[0] !== undefined)
          await writer.run({ type: 'task/edit', args: { tid, ...field } });
      if (given.addToNotes) {
        const before = (await writer.read(liveTask(tid))).notes;
        const joined = [before, given.addToNotes].filter(Boolean).join('\n\n');
        await runForm(writer, 'task/edit', { tid, notes: joined });
      }
      for (const add of given.waitFor ?? [])
        await writer.run({ type: 'task/block', args: { tid, add } });
      for (const remove of given.stopWaitingFor ?? [])
        await writer.run({ type: 'task/block', args: { tid, remove } });
      // The app's "No date" removes the start too, but this tool changes only what it is given.
      const kept = due === null &&
        start === undefined && { start: (await writer.read(liveTask(tid))).start };
      await runForm(writer, 'form/schedule', {
        tid,
        due,
        dueTime,
        start,
        repeat,
        duration,
        ...kept,
      });
      for (const add of given.addLabels ?? []) await runForm(writer, 'task/label', { tid, add });
      for (const name of given.removeLabels ?? [])
        await writer.run({
          type: 'task/label',
          args: { tid, remove: spelledAsAmong(labels, name) },
        });
    }),
});
