import { listNamed, type Named } from '../filter/names';
import {
  listNamedIn,
  mentions,
  renameInPath,
  visibleIdsOf,
  type Rename,
  type Visible,
} from '../filter/renaming';
import { LIMITS } from '../limits';
import type { FollowedRename, Profile, SavedFilter } from '../people/profile';
import { isEqual, reviseProfile, type Change } from './changes';
import { ask, type Reading } from './questions';

/**
 * Adds to a command's changes what its rename does to the user's saved filters. The server also runs
 * this as each other member, so a filter only ever gains a name that its owner may see.
 */
export function* withFiltersFollowing(changes: Change[], rename: Rename): Reading<Change[]> {
  const { kind, from, to } = rename;
  if (isEqual(from, to)) return changes;
  const isConcerned = ({ path }: SavedFilter) =>
    [from, to].some((names) => mentions(path, { kind, names }));
  // The profile is locked only if it may change.
  if (!(yield* ask('profile', false)).filters.some(isConcerned)) return changes;

  const before = yield* ask('profile', true);
  const own = changes.find((change) => change.kind === 'profile');
  const visible = yield* visibleTo(before);
  const followed = followRename(before, before.filters.filter(isConcerned), rename, visible);
  return [
    ...changes.filter((change) => change !== own),
    ...reviseProfile(before, { ...own?.after, ...followed }),
  ];
}

/** Gives the saved filters new addresses. The start page goes along with its filter. */
export function withFilters(
  { filters: earlier, startPage }: Profile,
  filters: SavedFilter[],
): Pick<Profile, 'filters' | 'startPage'> {
  const started = earlier.find(({ path }) => path === startPage);
  return { filters, startPage: filters.find(({ fid }) => fid === started?.fid)?.path ?? startPage };
}

/** Lists what an address names now. A command that may arrive late carries that beside the address. */
export function* findNamedIn(path: string, profile: Profile): Reading<Named[] | undefined> {
  const named = path.includes('filter=') ? listNamedIn(path, yield* visibleTo(profile)) : [];
  return named.length > 0 ? named.slice(0, LIMITS.filterNames) : undefined;
}

/** Makes an address follow the renames since the time when it named these things. */
export function* catchUpPath(path: string, profile: Profile, named?: Named[]): Reading<string> {
  if (!named) return path;
  const visible = yield* visibleTo(profile);
  const present = listNamed(visible.projects, visible.folders);
  return named.reduce((sofar, { kind, id, names: from }, index) => {
    const to = present.find((each) => each.kind === kind && each.id === id)?.names ?? from;
    return isEqual(from, to)
      ? sofar
      : renameInPath(sofar, { kind, ids: [id], from, to }, visible, named.slice(index + 1));
  }, path);
}

/**
 * A rename can give two things one name, and the text cannot tell them apart afterwards. So the profile
 * remembers what the latest renames did, and one that is taken back restores the earlier addresses.
 */
function followRename(
  profile: Profile,
  concerned: SavedFilter[],
  rename: Rename,
  visible: Visible,
): Partial<Profile> {
  const { kind, from, to, isMerge, isSplit } = rename;
  const ids = visibleIdsOf(rename, visible);
  if (ids.length === 0) return {};
  const keyOf = (...names: string[][]) => JSON.stringify([kind, ids.toSorted(), ...names]);
  const { followedRenames: remembered = [] } = profile;
  const undone = remembered.findLast(
    (each) => each.key === keyOf(to, from) && (!each.isMerge || isSplit),
  );

  const paths = concerned.map(({ fid, path }): FollowedRename['paths'][number] => [
    fid,
    path,
    undone?.paths.find(([each, , after]) => each === fid && after === path)?.[1] ??
      renameInPath(path, rename, visible),
  ]);
  const filters = profile.filters.map((filter) => ({
    ...filter,
    path: paths.find(([fid]) => fid === filter.fid)?.[2] ?? filter.path,
  }));
  const followedRenames = undone
    ? remembered.filter((each) => each !== undone)
    : [...remembered, { key: keyOf(from, to), paths, ...(isMerge && { isMerge }) }].slice(
        -LIMITS.followedRenames,
      );
  return { ...withFilters(profile, filters), followedRenames };
}

function* visibleTo({ folders }: Profile): Reading<Visible> {
  const projects = yield* ask('projects', false);
  return { projects: projects.filter(({ deletedAt }) => !deletedAt), folders };
}
