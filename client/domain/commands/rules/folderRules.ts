import { msg } from '@lingui/core/macro';
import { LIMITS } from '../../limits';
import { folderOf, type Folder, type Profile } from '../../people/profile';
import { isInbox } from '../../projects';
import { refusal } from '../../refusal';
import { shorten } from '../../values/text';
import { reviseProfile } from '../changes';
import type { Args, Intent } from '../commandTypes';
import type { Context, Decision } from '../effect';
import { refuseClashes } from '../late/clashes';
import { tooLate } from '../late/unseen';
import { liveProject, missing } from '../lookups';
import { ask, type Reading } from '../questions';

// Folders are personal, like the order of projects. So a viewer may file a project, and no other
// member sees it.

export function* createFolder(args: Args<'folder/create'>, { seen }: Context): Decision {
  const { fid, name, before, projects = [], isFolded = false } = args;
  const profile = yield* ask('profile', true);
  if (profile.folders.some((each) => each.fid === fid)) throw refusal(409, 'folder.idTaken');
  if (profile.folders.length >= LIMITS.folders) throw refusal(400, 'folder.tooMany');

  // The undo of a deletion leaves alone the projects that have been put elsewhere since.
  const pids = [...new Set(projects)].filter((pid) => !(seen?.isUndo && folderOf(profile, pid)));
  const others = without(profile.folders, pids);
  const folders = insertedBefore(others, { fid, name, pids, isFolded }, before);
  return {
    changes: reviseProfile(profile, { folders: yield* withinLimit(folders) }),
    label: msg`Added the folder “${{ name: shorten(name) }}”`,
    undo: [
      { type: 'folder/delete', args: { fid, was: { name } } },
      ...pids.flatMap((pid): Intent[] => {
        const earlier = folderOf(profile, pid);
        return earlier ? [{ type: 'project/setFolder', args: { pid, fid: earlier.fid } }] : [];
      }),
    ],
  };
}

export function* renameFolder({ fid, name, was }: Args<'folder/rename'>): Decision {
  const { profile, folder, index } = yield* ownFolder(fid);
  refuseClashes(folder, was, { name });
  return {
    changes: reviseProfile(profile, { folders: profile.folders.with(index, { ...folder, name }) }),
    rename: { kind: 'folder', ids: [fid], pids: [], from: [folder.name], to: [name] },
    label: msg`Renamed the folder “${{ name: shorten(folder.name) }}”`,
    undo: [{ type: 'folder/rename', args: { fid, name: folder.name, was: { name } } }],
  };
}

/** Without `before`, the folder goes last. */
export function* moveFolder({ fid, before }: Args<'folder/move'>, { seen }: Context): Decision {
  const { profile, folder, index } = yield* ownFolder(fid);
  if (seen && before && !profile.folders.some((each) => each.fid === before))
    throw tooLate('folder.neighbourGone');
  const others = profile.folders.toSpliced(index, 1);
  const next = others[index]?.fid;
  return {
    changes: reviseProfile(profile, {
      folders: insertedBefore(others, folder, before === fid ? next : before),
    }),
    label: msg`Moved the folder “${{ name: shorten(folder.name) }}”`,
    undo: [{ type: 'folder/move', args: { fid, before: next } }],
  };
}

/** The projects of a deleted folder stay, in no folder. */
export function* deleteFolder({ fid, was }: Args<'folder/delete'>): Decision {
  const { profile, folder, index } = yield* ownFolder(fid);
  refuseClashes(folder, was);
  const { pids: projects, ...own } = folder;
  const folders = profile.folders.toSpliced(index, 1);
  return {
    changes: reviseProfile(profile, { folders }),
    label: msg`Deleted the folder “${{ name: shorten(folder.name) }}”`,
    undo: [{ type: 'folder/create', args: { ...own, projects, before: folders[index]?.fid } }],
  };
}

export function* setFolder({ pid, fid }: Args<'project/setFolder'>): Decision {
  const project = yield* liveProject(pid, 'viewer');
  if (isInbox(pid)) throw refusal(409, 'inbox.cannotFile');
  const profile = yield* ask('profile', true);
  const target = fid === null ? undefined : (yield* ownFolder(fid)).folder;
  const earlier = folderOf(profile, pid);
  const folders = without(profile.folders, [pid]).map((each) =>
    each.fid === fid ? { ...each, pids: [...each.pids, pid].sort() } : each,
  );
  return {
    changes:
      earlier?.fid === target?.fid
        ? []
        : reviseProfile(profile, { folders: yield* withinLimit(folders) }),
    label: target
      ? msg`Moved “${{ name: shorten(project.name) }}” to “${{ place: shorten(target.name) }}”`
      : msg`Moved “${{ name: shorten(project.name) }}” out of its folder`,
    undo: [{ type: 'project/setFolder', args: { pid, fid: earlier?.fid ?? null } }],
  };
}

function* ownFolder(fid: string): Reading<{ profile: Profile; folder: Folder; index: number }> {
  const profile = yield* ask('profile', true);
  const index = profile.folders.findIndex((each) => each.fid === fid);
  const folder = profile.folders[index];
  if (!folder) throw missing('folder');
  return { profile, folder, index };
}

function without(folders: Folder[], pids: string[]): Folder[] {
  const gone = new Set(pids);
  return folders.map((folder) => ({
    ...folder,
    pids: folder.pids.filter((pid) => !gone.has(pid)),
  }));
}

function insertedBefore(folders: Folder[], folder: Folder, before: string | undefined): Folder[] {
  const index = folders.findIndex(({ fid }) => fid === before);
  return folders.toSpliced(index < 0 ? folders.length : index, 0, folder);
}

/** At the limit, the projects that the user has lost make room. */
function* withinLimit(folders: Folder[]): Reading<Folder[]> {
  const filed = folders.flatMap(({ pids }) => pids);
  if (filed.length <= LIMITS.filedProjects) return folders;
  const own = new Set((yield* ask('projects', false)).map(({ pid }) => pid));
  const lost = filed.filter((pid) => !own.has(pid));
  if (filed.length - lost.length <= LIMITS.filedProjects) return without(folders, lost);
  throw refusal(400, 'folder.tooManyProjects', { limit: LIMITS.filedProjects });
}
