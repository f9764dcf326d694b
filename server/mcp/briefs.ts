import { calendarOf } from '../../client/domain/dates/calendar';
import { dueIn } from '../../client/domain/dates/zones';
import { describeRepeat } from '../../client/domain/repeats/wording';
import type { Task } from '../../client/domain/rows';
import { listProjects } from '../queries/projects/projects';
import { readProfile } from '../queries/users/users';
import type { Viewer } from '../queries/viewer';

/** Holds what an assistant needs to know of a task in a list. What is not set is left out. */
export type TaskBrief = Record<string, unknown>;

const SHORT_TEXT = 300;
const LABELS_SHOWN = 10;

export function cut(text: string, most = SHORT_TEXT): string {
  return text.length <= most
    ? text
    : `${Array.from(text.slice(0, most + 1))
        .slice(0, -1)
        .join('')}… (cut)`;
}

/** Projects, sections and people are given by name, and times in the user's zone. */
export async function briefsOf(viewer: Viewer, tasks: Task[]): Promise<TaskBrief[]> {
  const projects = await listProjects(viewer);
  const calendar = calendarOf(await readProfile(viewer), Date.now());
  return tasks.map((task) => {
    const project = projects.find(({ pid }) => pid === task.pid);
    const due = dueIn(task, calendar.zone);
    const facts = {
      id: task.tid,
      title: task.descr,
      project: project?.name,
      section: project?.sections.find(({ sid }) => sid === task.section)?.name,
      parent: task.parent,
      completed: task.completedAt !== null,
      inTrash: task.deletedAt !== null,
      start: task.start,
      due: due && `${due.day} ${due.time}`.trim(),
      repeat: task.repeat && describeRepeat({ ...task, repeat: task.repeat }, calendar),
      minutes: task.duration,
      priority: task.priority,
      labels:
        task.labels.length > 0 && task.labels.slice(0, LABELS_SHOWN).map((label) => cut(label, 50)),
      assignee: project?.members.find(({ uid }) => uid === task.assignee)?.name,
      blocked: task.openBlockers > 0,
      subtasks: task.subtasks,
      comments: task.comments,
      hasNotes: task.notes !== '',
    };
    return Object.fromEntries(
      Object.entries(facts).flatMap(([name, value]) =>
        value ? [[name, typeof value === 'string' ? cut(value) : value]] : [],
      ),
    );
  });
}
