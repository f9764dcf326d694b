import type { Priority } from '../../../client/domain/rows';
import {
  addExtra,
  addFile,
  Draft,
  linkBlockers,
  linkParents,
  sectionIn,
  type DraftTask,
} from '../draft';
import { isTrue, objectOf, objectsIn, sortedBy, textOf, type Json } from '../reading/json';
import { everyRule, readStamp, takeDue, takeStart } from '../reading/schedules';

const PRIORITY_LEVELS: (Priority | null)[] = [null, 'low', 'medium', 'high', 'urgent', 'urgent'];
const REPEAT_MODE = { monthly: 1, fromCompletion: 2 };
const DAY_SECONDS = 86_400;

type ToMarkdown = (html: unknown) => string;

/** Reads `data.json`. Its attachments are beside it in the ZIP. */
export async function readVikunja(root: unknown, draft: Draft): Promise<void> {
  const toMarkdown = await htmlConverter();
  const tasks = new Map<string, { source: Json; task: DraftTask }>();
  for (const source of projectsIn(root)) {
    const project = Object.assign(draft.addProject(textOf(source.title)), {
      descr: toMarkdown(source.description),
      archived: isTrue(source.is_archived),
    });
    // Since version 0.24, each view has buckets of its own, and a separate list puts the tasks in them.
    const all = sortedBy(source.buckets, 'position');
    const buckets = all.filter(({ project_view_id: view }) => view === all[0]?.project_view_id);
    const sections = new Map(
      buckets.map(({ id, title }) => [id, sectionIn(project, textOf(title))]),
    );
    const placed = new Map(
      objectsIn(source.task_buckets).flatMap(({ task_id: id, bucket_id: bucket }) =>
        sections.has(bucket) ? [[id, bucket]] : [],
      ),
    );
    for (const each of sortedBy(source.tasks, 'position')) {
      const task = draft.add(project, taskOf(each, draft, toMarkdown));
      task.section = sections.get(placed.get(each.id) ?? each.bucket_id);
      tasks.set(textOf(each.id), { source: each, task });
    }
  }

  const find = (id: string) => tasks.get(id)?.task;
  for (const { source, task } of tasks.values()) {
    const related = (kind: string) =>
      objectsIn(objectOf(source.related_tasks)[kind]).map(({ id }) => textOf(id));
    linkParents(
      draft,
      related('parenttask')
        .slice(0, 1)
        .map((id) => [task, id]),
      find,
    );
    linkBlockers(task, related('blocked'), find);
  }
}

/** Older versions keep their projects as the lists of namespaces. */
function projectsIn(items: unknown, depth = 0): Json[] {
  return sortedBy(depth < 50 ? items : [], 'position').flatMap((item) =>
    'lists' in item ? objectsIn(item.lists) : [item, ...projectsIn(item.child_projects, depth + 1)],
  );
}

function taskOf(source: Json, draft: Draft, toMarkdown: ToMarkdown): DraftTask {
  const dateOf = (value: unknown) => (textOf(value).startsWith('0001-') ? '' : textOf(value));
  const nameOf = (user: unknown) => textOf(objectOf(user).name) || textOf(objectOf(user).username);
  const task: DraftTask = {
    line: null,
    descr: textOf(source.title),
    notes: toMarkdown(source.description),
    priority: PRIORITY_LEVELS[Number(source.priority)],
    labels: objectsIn(source.labels).map(({ title }) => textOf(title)),
    completed: isTrue(source.done),
    completedAt: readStamp(draft, dateOf(source.done_at)),
    createdAt: readStamp(draft, dateOf(source.created)),
    comments: objectsIn(source.comments).map(({ comment, author, created }) => ({
      body: toMarkdown(comment),
      authorName: nameOf(author),
      createdAt: readStamp(draft, dateOf(created)),
    })),
  };
  const [due, end] = [dateOf(source.due_date), dateOf(source.end_date)];
  takeDue(draft, task, due || end, { isInstant: true });
  takeStart(draft, task, dateOf(source.start_date), { isInstant: true });
  if (due) addExtra(task, 'End', end);
  takeInterval(task, source, draft);
  for (const { reminder } of objectsIn(source.reminders))
    addExtra(task, 'Reminder', dateOf(reminder));
  draft.noteAssignees(task, 'Assignees', objectsIn(source.assignees).map(nameOf));
  for (const { id, name } of objectsIn(source.attachments).map(({ file }) => objectOf(file)))
    addFile(
      task,
      textOf(name),
      draft.packed.get(draft.filename.replace(/[^/]*$/, `files/${Number(id)}`)),
    );
  return task;
}

function takeInterval(
  task: DraftTask,
  { repeat_after: seconds, repeat_mode: mode }: Json,
  draft: Draft,
): void {
  const days = Number(seconds) / DAY_SECONDS;
  if (mode === REPEAT_MODE.monthly) task.repeat = everyRule('MONTHLY', 1);
  else if (days > 0 && !Number.isInteger(days))
    draft.setAside(task, 'Repeat', `every ${days * 24} hours`);
  else if (days > 0)
    task.repeat = days % 7 === 0 ? everyRule('WEEKLY', days / 7) : everyRule('DAILY', days);
  if (task.repeat && mode === REPEAT_MODE.fromCompletion) task.repeatFrom = 'completion';
}

/** Vikunja wrote Markdown up to version 0.21, and has written HTML since. */
async function htmlConverter(): Promise<ToMarkdown> {
  const { default: Turndown } = await import('turndown');
  const converter = new Turndown({
    headingStyle: 'atx',
    codeBlockStyle: 'fenced',
    bulletListMarker: '-',
  }).addRule('box', {
    filter: (node) => node.getAttribute('data-type') === 'taskItem',
    replacement: (content, node) =>
      `- [${node.getAttribute('data-checked') === 'true' ? 'x' : ' '}] ${content.trim()}\n`,
  });
  return (value) => {
    const text = textOf(value);
    try {
      return /^<(p|h\d|ul|ol|div|pre|blockquote)\b/.test(text) ? converter.turndown(text) : text;
    } catch {
      // The converter overflows the stack on HTML that is nested very deeply.
      return text;
    }
  };
}
