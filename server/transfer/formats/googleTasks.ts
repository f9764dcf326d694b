import { msg, plural } from '@lingui/core/macro';
import { addExtra, linkParents, type Draft, type DraftTask } from '../draft';
import { isTrue, objectOf, objectsIn, textOf, type Json } from '../reading/json';
import { readStamp, takeDue } from '../reading/schedules';

export function readGoogleTasks(root: unknown, draft: Draft): void {
  let skipped = 0;
  for (const list of objectsIn(objectOf(root).items)) {
    const project = draft.addProject(textOf(list.title));
    const byId = new Map<string, DraftTask>();
    const links: [DraftTask, string][] = [];
    for (const item of objectsIn(list.items ?? list.tasks)) {
      if (isTrue(item.deleted) || !(textOf(item.title) + textOf(item.notes)).trim()) {
        skipped++;
        continue;
      }
      const task = draft.add(project, taskOf(item, draft));
      byId.set(textOf(item.id), task);
      if (item.parent) links.push([task, textOf(item.parent)]);
    }
    linkParents(draft, links, (id) => byId.get(id));
    if (objectsIn(list.recurrences).length > 0)
      draft.warn(
        null,
        msg`The repeats of “${{ name: project.name }}” came as single tasks. Set them to repeat again.`,
      );
  }
  if (skipped > 0)
    draft.warn(
      null,
      msg`Left out ${plural(skipped, { one: '# deleted or empty task', other: '# deleted or empty tasks' })}.`,
    );
}

function taskOf(item: Json, draft: Draft): DraftTask {
  const task: DraftTask = {
    line: null,
    descr: textOf(item.title),
    notes: textOf(item.notes),
    completed: item.status === 'completed',
    completedAt: readStamp(draft, textOf(item.completed)),
    createdAt: readStamp(draft, textOf(item.created)),
    priority: isTrue(item.starred) ? 'high' : null,
  };
  const times = objectsIn(item.scheduled_time);
  takeDue(
    draft,
    task,
    textOf(item.due ?? (times.find(({ current }) => current) ?? times[0])?.start),
  );
  // In `due` only the date counts. Its time is a midnight somewhere.
  if (item.due) task.dueTime = null;
  for (const { description, link } of objectsIn(item.links))
    addExtra(task, 'Link', `${textOf(description)} ${textOf(link)}`.trim());
  return task;
}
