import { msg } from '@lingui/core/macro';
import { LIMITS } from '../../limits';
import { sectionsOf } from '../../projects';
import { refusal } from '../../refusal';
import type { Project, Section } from '../../rows';
import { shorten } from '../../values/text';
import { reviseProject, reviseTask, withMark, withoutMark } from '../changes';
import type { Args } from '../commandTypes';
import type { Context, Decision } from '../effect';
import { refuseClashes } from '../late/clashes';
import { destination, liveProject, missing, requireUnused } from '../lookups';
import { ask } from '../questions';

const DELETED_KEPT = 20;

export function* createSection(
  { pid, sid, name }: Args<'section/create'>,
  { now }: Context,
): Decision {
  const { project, creation } = yield* destination(pid, now);
  yield* requireUnused('section', [sid]);
  refuseAnother(project);
  const sections = [...project.sections, { sid, name }];
  return {
    changes:
      creation.length > 0
        ? [{ kind: 'project', before: null, after: { ...project, sections } }]
        : reviseProject(project, { sections }, now),
    label: msg`Added the section “${{ name: shorten(name) }}”`,
    undo: [{ type: 'section/delete', args: { pid, sid } }],
  };
}

export function* renameSection(
  { pid, sid, name, was }: Args<'section/rename'>,
  { now }: Context,
): Decision {
  const project = yield* liveProject(pid);
  const section = liveSection(project, sid);
  refuseClashes(section, was, { name });
  return {
    changes: reviseProject(project, { sections: replacing(project, { sid, name }) }, now),
    rename: { kind: 'section', ids: [sid], pids: [pid], from: [section.name], to: [name] },
    label: msg`Renamed the section “${{ name: shorten(section.name) }}”`,
    undo: [{ type: 'section/rename', args: { pid, sid, name: section.name, was: { name } } }],
  };
}

/** Without `before`, the section goes last. */
export function* moveSection(
  { pid, sid, before }: Args<'section/move'>,
  { now }: Context,
): Decision {
  const project = yield* liveProject(pid);
  const section = liveSection(project, sid);
  const from = project.sections.indexOf(section);
  const others = project.sections.toSpliced(from, 1);
  const to = before === sid ? from : others.findIndex((each) => each.sid === before);
  const sections = others.toSpliced(to < 0 ? others.length : to, 0, section);
  return {
    changes: reviseProject(project, { sections }, now),
    label: msg`Moved the section “${{ name: shorten(section.name) }}”`,
    undo: [{ type: 'section/move', args: { pid, sid, before: others[from]?.sid } }],
  };
}

/** The tasks of a deleted section stay, in no section. */
export function* deleteSection({ pid, sid }: Args<'section/delete'>, { now }: Context): Decision {
  const project = yield* liveProject(pid);
  const section = liveSection(project, sid);
  const latestFirst = project.sections
    .filter(({ isDeleted }) => isDeleted)
    .sort((a, b) => (b.deletion ?? 0) - (a.deletion ?? 0));
  const [forgotten, deletion] = [
    latestFirst.slice(DELETED_KEPT),
    (latestFirst[0]?.deletion ?? 0) + 1,
  ];
  const sections = replacing(project, { ...section, isDeleted: true, deletion }).filter(
    (each) => !forgotten.includes(each),
  );
  return {
    changes: (yield* ask('tasks', { pid, where: ['sid', sid] }))
      .flatMap((task) =>
        reviseTask(task, { section: null, marks: withMark(task, markOf(sid)) }, now),
      )
      .concat(reviseProject(project, { sections }, now)),
    label: msg`Deleted the section “${{ name: shorten(section.name) }}”`,
    undo: [{ type: 'section/restore', args: { pid, sid } }],
  };
}

/** A restored section takes back those of its tasks that have not been put elsewhere since. */
export function* restoreSection({ pid, sid }: Args<'section/restore'>, { now }: Context): Decision {
  const project = yield* liveProject(pid);
  const name = project.sections.find((each) => each.sid === sid && each.isDeleted)?.name;
  if (name === undefined) throw refusal(404, 'section.cannotRestore');
  refuseAnother(project);

  const mark = markOf(sid);
  const marked = yield* ask('tasks', { pid, where: ['mark', mark] });
  let generation = marked.filter(({ section, parent }) => !section && !parent);
  let returning = generation;
  while (generation.length > 0) {
    generation = yield* ask('tasks', {
      pid,
      where: ['parent', ...generation.map(({ tid }) => tid)],
    });
    returning = returning.concat(generation);
  }
  return {
    changes: returning
      .flatMap((task) => reviseTask(task, { section: sid, marks: withoutMark(task, mark) }, now))
      .concat(reviseProject(project, { sections: replacing(project, { sid, name }) }, now)),
    label: msg`Restored the section “${{ name: shorten(name) }}”`,
    undo: [{ type: 'section/delete', args: { pid, sid } }],
  };
}

export function liveSection(project: Project, sid: string): Section {
  const section = sectionsOf(project).find((each) => each.sid === sid);
  if (!section) throw missing('section');
  return section;
}

function refuseAnother(project: Project): void {
  if (sectionsOf(project).length < LIMITS.projectSections) return;
  throw refusal(400, 'section.tooMany');
}

function replacing({ sections }: Project, section: Section): Section[] {
  return sections.map((each) => (each.sid === section.sid ? section : each));
}

function markOf(sid: string): string {
  return `section:${sid}`;
}
