import { msg } from '@lingui/core/macro';
import { colorOfLabel, type Profile } from '../../people/profile';
import { isEditable, labelScope, labelsIn } from '../../projects';
import { fault, refusal } from '../../refusal';
import type { Color, Project, Task } from '../../rows';
import { shorten } from '../../values/text';
import {
  adjustTask,
  placeInMark,
  reviseProfile,
  reviseTask,
  withMark,
  withoutMark,
  type Change,
} from '../changes';
import type { Args } from '../commandTypes';
import type { Context, Decision, Effect } from '../effect';
import { missing, requireRole } from '../lookups';
import { ask, type FieldCondition, type Reading } from '../questions';

type Label = Args<'label/delete'>;

// A label is only a name on tasks. These rules change it in the named projects, or else in all that
// the user may edit.

export function* renameLabel(
  { to, merge, ...label }: Args<'label/rename'>,
  context: Context,
): Decision {
  const { name } = label;
  const { now } = context;
  const projects = yield* projectsWith(label);
  const scope = scopeOf(label, projects);
  if (to !== name && merge) return yield* mergeLabel({ name, ...scope }, to, context);
  if (to !== name && labelsIn(projects).includes(to)) {
    throw refusal(409, 'label.nameTaken').about(fault('to', 'labelExists'));
  }
  const profile = yield* ask('profile', true);
  const others = { ...profile, labelColors: withColor(profile, name, null) };
  const labelColors = withColor(others, to, colorOfLabel(profile, name) ?? null);
  const renamed = ({ labels }: Task) => [
    ...new Set(labels.map((each) => (each === name ? to : each))),
  ];
  const tasks = yield* tasksIn(projects, ['exactLabel', name]);
  return {
    changes: tasks
      .flatMap((task) => reviseTask(task, { labels: renamed(task) }, now))
      .concat(reviseProfile(profile, { labelColors })),
    rename: renameOn(tasks, name, to),
    label: msg`Renamed the label “${{ name: shorten(name) }}”`,
    undo: [{ type: 'label/rename', args: { name: to, to: name, ...scope } }],
    assumed: scope,
  };
}

/** Works like deleting the label, but its tasks gain the other one, and its filters follow. */
function* mergeLabel(label: Label, to: string, context: Context): Decision {
  const { name } = label;
  const deletion = yield* deleteLabel(label, context);
  const gained = gainMarkOf(name);
  const tasks = deletion.changes.flatMap(({ kind, before }) =>
    kind === 'task' && before?.labels.includes(name) ? before : [],
  );
  return {
    ...deletion,
    changes: deletion.changes.map((change): Change => {
      if (change.kind !== 'task' || !change.before?.labels.includes(name) || !change.after)
        return change;
      const { before, after } = change;
      const labels = [...new Set(before.labels.map((each) => (each === name ? to : each)))];
      const marks = before.labels.includes(to)
        ? withoutMark(after, gained)
        : withMark(after, gained);
      return { kind: 'task', before, after: { ...after, labels, marks } };
    }),
    rename: { ...renameOn(tasks, name, to), isMerge: true },
    label: msg`Merged the label “${{ name: shorten(name) }}” into “${{ other: shorten(to) }}”`,
    undo: [{ type: 'label/restore', args: { ...label, from: to } }],
  };
}

/** Each user has their own colour for a label. */
export function* colorLabel({ name, color }: Args<'label/color'>): Decision {
  const profile = yield* ask('profile', true);
  const previous = colorOfLabel(profile, name) ?? null;
  return {
    changes:
      color === previous
        ? []
        : reviseProfile(profile, { labelColors: withColor(profile, name, color) }),
    label: msg`Coloured the label “${{ name: shorten(name) }}”`,
    undo: [{ type: 'label/color', args: { name, color: previous } }],
  };
}

export function* deleteLabel(label: Label, { now }: Context): Decision {
  const { name } = label;
  const projects = yield* projectsWith(label);
  const scope = scopeOf(label, projects);
  const mark = markOf(name);
  // The undo must not reach the tasks that lost a label of this name long ago.
  const unmarking = (yield* tasksIn(projects, ['mark', mark]))
    .filter(({ labels }) => !labels.includes(name))
    .flatMap((task) => adjustTask(task, { marks: withoutMark(task, mark) }));
  return {
    changes: (yield* tasksIn(projects, ['exactLabel', name]))
      .flatMap((task) => {
        const labels = task.labels.filter((each) => each !== name);
        const place = task.labels.at(-1) === name ? undefined : task.labels.indexOf(name);
        return reviseTask(task, { labels, marks: withMark(task, mark, place) }, now);
      })
      .concat(unmarking),
    label: msg`Deleted the label “${{ name: shorten(name) }}”`,
    undo: [{ type: 'label/restore', args: { name, ...scope } }],
    assumed: scope,
  };
}

/** With `from`, this takes back a merge into that label. Older tabs send `filters`, which is not needed. */
export function* restoreLabel(
  { from, filters, ...label }: Args<'label/restore'>,
  { now }: Context,
): Decision {
  const { name } = label;
  const [mark, gained] = [markOf(name), gainMarkOf(name)];
  const tasks = yield* tasksIn(yield* projectsIn(label), ['mark', mark]);
  const restored = tasks.flatMap((task) => {
    const swapped = task.labels.map((each) =>
      each === from && task.marks.includes(gained) ? name : each,
    );
    const labels = swapped.includes(name)
      ? [...new Set(swapped)]
      : swapped.toSpliced(placeInMark(task, mark) ?? swapped.length, 0, name);
    const marks = withoutMark(task, mark).filter((each) => each !== gained);
    return reviseTask(task, { labels, marks }, now);
  });
  const effect = { changes: restored, label: msg`Restored the label “${{ name: shorten(name) }}”` };
  if (from === undefined) return { ...effect, undo: [{ type: 'label/delete', args: label }] };
  return {
    ...effect,
    rename: { ...renameOn(tasks, from, name), isSplit: true },
    undo: [{ type: 'label/rename', args: { ...label, to: from, merge: true } }],
  };
}

/** Tasks in the trash do not count, since not every member may see them. */
function renameOn(tasks: Task[], from: string, to: string): NonNullable<Effect['rename']> {
  const pids = [...new Set(tasks.flatMap(({ pid, deletedAt }) => (deletedAt ? [] : pid)))];
  return { kind: 'label', ids: pids, pids, from: [from], to: [to] };
}

function* projectsWith(label: Label): Reading<Project[]> {
  const projects = yield* projectsIn(label);
  if (!labelsIn(projects).includes(label.name)) throw missing('label');
  return projects;
}

function* projectsIn({ name, projects: pids }: Label): Reading<Project[]> {
  const all = yield* ask('projects', true);
  if (!pids) return all.filter(isEditable);
  const named = new Set(pids);
  const projects = all.filter(({ pid }) => named.has(pid));
  for (const project of projects)
    if (labelsIn([project]).includes(name)) requireRole(project, 'editor', project);
  return projects.filter(isEditable);
}

function scopeOf({ name, projects: pids }: Label, projects: Project[]): Pick<Label, 'projects'> {
  return { projects: pids ?? labelScope(projects, name) };
}

function* tasksIn(projects: Project[], where: FieldCondition): Reading<Task[]> {
  const found: Task[][] = [];
  for (const { pid } of projects) found.push(yield* ask('tasks', { pid, where }));
  return found.flat();
}

function withColor(
  { labelColors }: Profile,
  name: string,
  color: Color | null,
): Profile['labelColors'] {
  const others = labelColors.filter(([label]) => label !== name);
  return color ? [...others, [name, color]] : others;
}

function markOf(name: string): string {
  return `label:${name}`;
}

/** A task with this mark got another label in place of the one that was merged. */
function gainMarkOf(name: string): string {
  return `swapped:${name}`;
}
