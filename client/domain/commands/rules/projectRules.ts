import { msg } from '@lingui/core/macro';
import { byProjectOrder } from '../../lists/order';
import { isInbox, newProject } from '../../projects';
import { refusal, type RefusalCode } from '../../refusal';
import type { Project } from '../../rows';
import { shorten } from '../../values/text';
import { differences, reviseProject, type Change } from '../changes';
import type { Args, Intent } from '../commandTypes';
import type { Context, Decision } from '../effect';
import { refuseClashes, reverseEdit } from '../late/clashes';
import { mergeEdit } from '../late/mergeEdits';
import { hasWorkOfOthers, isChangedUnseen, tooLate } from '../late/unseen';
import { liveProject, requireUnused, trashedProject } from '../lookups';
import { ask } from '../questions';
import { rankAfter, rankAmong } from '../ranking';
import { wordProjectEdit } from './editWording';

export function* createProject(
  { pid, name, ...rest }: Args<'project/create'>,
  { now }: Context,
): Decision {
  yield* requireUnused('project', [pid]);
  const blank = newProject(pid, name, yield* ask('profile', false), now);
  const rank = rankAfter(yield* ask('lastProjectRank', null));
  const project = { ...blank, ...differences<Project>(blank, rest), rank };
  return {
    changes: [{ kind: 'project', before: null, after: project }],
    label: msg`Created “${{ name: shorten(name) }}”`,
    undo: [deletionOf(project)],
  };
}

export function* editProject(
  { pid, was, merge, ...given }: Args<'project/edit'>,
  context: Context,
): Decision {
  const project = yield* liveProject(pid);
  const fields = mergeEdit<Project, typeof given>(project, 'descr', { fields: given, was, merge });
  const changed = differences<typeof fields>(project, fields);
  return {
    changes: reviseProject(project, changed, context.now),
    rename: changed.name
      ? { kind: 'project', ids: [pid], pids: [pid], from: [project.name], to: [changed.name] }
      : undefined,
    label: wordProjectEdit(project, changed, context),
    undo: [{ type: 'project/edit', args: { pid, ...reverseEdit(project, changed) } }],
  };
}

export function* archiveProject(
  { pid, archived }: Args<'project/archive'>,
  { now }: Context,
): Decision {
  const project = yield* liveProject(pid);
  if (archived) refuseInbox(pid, 'inbox.cannotArchive');
  return {
    changes: reviseProject(
      project,
      { archivedAt: archived ? (project.archivedAt ?? now) : null },
      now,
    ),
    label: archived
      ? msg`Archived “${{ name: shorten(project.name) }}”`
      : msg`Unarchived “${{ name: shorten(project.name) }}”`,
    undo: [{ type: 'project/archive', args: { pid, archived: !archived } }],
  };
}

/** Each member has their own order, so any may move a project. With no neighbour it goes last. */
export function* moveProject(
  { pid, after, before }: Args<'project/move'>,
  { seen }: Context,
): Decision {
  const all = (yield* ask('projects', true)).toSorted(byProjectOrder);
  const project = yield* liveProject(pid, 'viewer');
  const others = all.filter((each) => each.pid !== pid);
  const from = all.findIndex((each) => each.pid === pid);
  const anchor = others.findIndex((each) => each.pid === (after ?? before));
  if (seen && anchor < 0 && (after ?? before ?? pid) !== pid)
    throw tooLate('project.neighbourGone');
  const unanchored = (after ?? before) === pid ? from : others.length;
  const to = anchor < 0 ? unanchored : anchor + Number(after !== undefined);

  const [lower, upper] = [others.slice(0, to).reverse(), others.slice(to)];
  const placed = rankAmong(lower, upper, 0) ?? rankAmong(lower, upper, others.length);
  const ranks: [Project, string][] =
    placed && to !== from ? [[project, placed.rank], ...placed.spread] : [];
  return {
    changes: ranks.map(([each, rank]): Change => ({
      kind: 'project',
      before: each,
      after: { ...each, rank },
    })),
    label: msg`Moved “${{ name: shorten(project.name) }}”`,
    undo: [{ type: 'project/move', args: { pid, before: others[from]?.pid } }],
  };
}

export function* deleteProject(
  { pid, was, unlessOthersWorked }: Args<'project/delete'>,
  context: Context,
): Decision {
  const { now } = context;
  const project = yield* liveProject(pid, 'owner');
  refuseInbox(pid, 'inbox.cannotDelete');
  refuseClashes(project, was);
  if (unlessOthersWorked && (yield* hasWorkOfOthers(project)))
    throw tooLate('project.workedIn', { name: shorten(project.name) });
  if (yield* isChangedUnseen(project, context)) throw tooLate('project.workedInMeanwhile');
  return {
    changes: reviseProject(project, { deletedAt: now }, now),
    label: msg`Deleted “${{ name: shorten(project.name) }}”`,
    undo: [{ type: 'project/restore', args: { pid } }],
  };
}

export function* restoreProject({ pid }: Args<'project/restore'>, { now }: Context): Decision {
  const project = yield* trashedProject(pid);
  return {
    changes: reviseProject(project, { deletedAt: null }, now),
    label: msg`Restored “${{ name: shorten(project.name) }}”`,
    undo: [deletionOf(project)],
  };
}

/** Returns a command that deletes the project, unless someone has worked in it since. */
function deletionOf({ pid, name, descr, pending, done }: Project): Intent {
  return { type: 'project/delete', args: { pid, was: { name, descr, pending, done } } };
}

function refuseInbox(pid: string, code: RefusalCode & `inbox.${string}`): void {
  if (isInbox(pid)) throw refusal(409, code);
}
