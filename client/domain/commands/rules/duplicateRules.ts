import { derivedId } from '../../ids';
import { LIMITS } from '../../limits';
import { newProject, newRow, sectionsOf } from '../../projects';
import type { Project, Task } from '../../rows';
import { BLANK_TASK, copyFields, PUBLIC_FIELDS } from '../../tasks/fieldLists';
import { quote } from '../../values/text';
import type { Change } from '../changes';
import type { Args } from '../commandTypes';
import type { Context, Decision } from '../effect';
import { liveProject, requireUnused } from '../lookups';
import { ask } from '../questions';
import { rankAfter } from '../ranking';

/** The copies' ids are derived from the new project's, so the browser and the server agree. */
export function* duplicateProject(
  { pid, copy, name }: Args<'project/duplicate'>,
  { uid, now }: Context,
): Decision {
  const source = yield* liveProject(pid, 'viewer');
  yield* requireUnused('project', [copy]);
  const copyOf = (id: string) => derivedId(copy, id);

  const ownName = Array.from(`Copy of ${source.name}`).slice(0, LIMITS.titleCharacters).join('');
  const project: Project = {
    ...newProject(copy, name ?? ownName, yield* ask('profile', false), now),
    descr: source.descr,
    color: source.color,
    sections: sectionsOf(source).map((section) => ({ ...section, sid: copyOf(section.sid) })),
    rank: rankAfter(yield* ask('lastProjectRank', null)),
  };
  const originals = (yield* ask('tasks', { pid, all: true })).filter(({ deletedAt }) => !deletedAt);
  const copied = new Set(originals.map(({ tid }) => tid));
  const tasks = originals.map((task): Task => ({
    ...copyFields({ ...BLANK_TASK }, task, PUBLIC_FIELDS),
    rank: task.rank,
    ...newRow(now),
    tid: copyOf(task.tid),
    pid: copy,
    parent: task.parent && copyOf(task.parent),
    section: task.section && copyOf(task.section),
    blockedBy: task.blockedBy.filter((tid) => copied.has(tid)).map(copyOf),
    completedAt: task.completedAt && now,
    assignee: task.assignee === uid ? uid : null,
  }));
  yield* requireUnused(
    'section',
    project.sections.map(({ sid }) => sid),
  );
  yield* requireUnused(
    'task',
    tasks.map(({ tid }) => tid),
  );

  const was = { name: project.name, pending: source.pending, done: source.done };
  return {
    changes: [
      { kind: 'project', before: null, after: project },
      ...tasks.map((after): Change => ({ kind: 'task', before: null, after })),
    ],
    label: `Duplicated ${quote(source.name)}`,
    undo: [{ type: 'project/delete', args: { pid: copy, was } }],
  };
}
