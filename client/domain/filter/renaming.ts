import { LIMITS } from '../limits';
import { fitsName } from '../lists/conditions';
import { projectPath } from '../paths';
import type { Folder } from '../people/profile';
import { labelsIn } from '../projects';
import type { Project } from '../rows';
import { foldCase } from '../values/text';
import { isNamedBy, listNamed, readNameTerm, type Named, type NamedKind } from './names';
import { replaceTerms, requiredTerms } from './terms';
import { tokensOf, writeName } from './tokens';

// A saved filter is an address that names things by their names. After a rename it still finds what
// it found: the new name takes the place of the old one, or joins it if something else has that too.

/** Says what was renamed. The ids and the names are as in `Named`. */
export interface Rename {
  kind: NamedKind;
  ids: string[];
  from: string[];
  to: string[];
  /** Some of what had the name keeps it, as when a merge of labels is undone. */
  isSplit?: true;
  /** The new name was in use already, so only a split takes this back. */
  isMerge?: true;
}

/** What the owner of a filter may see. It may be as before the rename, or as after it. */
export interface Visible {
  projects: Project[];
  folders: Folder[];
}

/**
 * Returns the address as it must be after the rename. One that would grow too long stays as it is.
 * `pending` holds the old names of things whose own renames the address has yet to follow.
 */
export function renameInPath(
  path: string,
  rename: Rename,
  visible: Visible,
  pending: Named[] = [],
): string {
  const [base, query] = splitPath(path);
  const [written, label] = [query.get('filter') ?? '', query.get('label')];
  const reached = projectsReached(base, written, visible);
  const projects = isSettledIn(reached, rename) ? reached : visible.projects;
  const ids = new Set(visibleIdsOf(rename, { ...visible, projects }));
  if (ids.size === 0) return path;

  const [from = '', to = ''] = [rename.from[0], rename.to[0]];
  // All the labels of a project have its id, and "call" stays when "Call" is renamed.
  const others = listNamed(projects, visible.folders)
    .map((each) => pending.find(({ kind, id }) => kind === each.kind && id === each.id) ?? each)
    .filter(
      ({ kind, id, names }) =>
        kind !== rename.kind || !ids.has(id) || (kind === 'label' && names[0] !== from),
    );
  let filter = replaceTerms(written, (term) => renameInTerm(term, rename, others));
  if (rename.kind === 'label' && label === from) {
    const isKept =
      rename.isSplit ?? others.some(({ kind, names }) => kind === 'label' && names[0] === from);
    // The option `label` holds only one name, so two go into the filter's text.
    if (isKept) filter = withBoth(filter, `@${writeName(from)} | @${writeName(to)}`);
    query.set('label', isKept ? '' : to);
  } else if (filter === written) return path;

  const renamed = joinPath(base, query, filter);
  const fits = filter.length <= LIMITS.filterCharacters && renamed.length <= LIMITS.pathCharacters;
  return fits ? renamed : path;
}

export function visibleIdsOf({ kind, ids }: Rename, { projects, folders }: Visible): string[] {
  const holder = kind === 'label' ? 'project' : kind;
  const renamed = new Set(ids);
  return listNamed(projects, folders)
    .filter((each) => each.kind === holder && renamed.has(each.id))
    .map(({ id }) => id);
}

/** Tells whether an address spells out one of the thing's names. A name with a wildcard does not count. */
export function mentions(path: string, thing: Pick<Named, 'kind' | 'names'>): boolean {
  const [, query] = splitPath(path);
  if (thing.kind === 'label' && query.get('label') === thing.names[0]) return true;
  return tokensOf(query.get('filter') ?? '').some(({ text }) => {
    const term = readNameTerm(text);
    return term?.pieces.length === 1 && isNamedBy(term, thing);
  });
}

/** Lists the things with an id of their own that an address names. */
export function listNamedIn(path: string, { projects, folders }: Visible): Named[] {
  const terms = tokensOf(splitPath(path)[1].get('filter') ?? '')
    .flatMap(({ text }) => readNameTerm(text) ?? [])
    .filter(({ pieces }) => pieces.length === 1);
  return listNamed(projects, folders).filter(
    (each) => each.kind !== 'label' && terms.some((term) => isNamedBy(term, each)),
  );
}

function renameInTerm(text: string, { kind, from, to, isSplit }: Rename, others: Named[]) {
  const term = readNameTerm(text);
  if (term?.pieces.length !== 1 || !term.kinds.includes(kind)) return [text];
  const fits = (name: string) => fitsName(term.pieces, name);
  const like = to[from.findIndex(fits)];
  if (like === undefined || to.some(fits)) return [text];
  // A member whose new first name is also someone else's is named in full.
  const isUnique = (name: string) =>
    !others.some((each) => isNamedBy({ ...term, pieces: [foldCase(name)] }, each));
  const name = [like, ...to].find(isUnique) ?? like;
  // Without quotes, a member who is called "Me" would be read as the user.
  const renamed = [writeName(name), `"${name}"`]
    .map((written) => term.lead + written)
    .filter((each) => readNameTerm(each))
    .slice(0, 1);
  return (isSplit ?? others.some((each) => isNamedBy(term, each))) ? [text, ...renamed] : renamed;
}

/** A section or a label in any other project means nothing to `#Work & /Doing`, or to a filter on Work's page. */
function projectsReached(base: string, filter: string, { projects }: Visible): Project[] {
  const required = requiredTerms(filter)
    .flatMap((text) => readNameTerm(text) ?? [])
    .filter(({ kinds }) => kinds[0] === 'project');
  const isOnProjectPage = base.startsWith(projectPath(''));
  return projects.filter(
    ({ pid, name }) =>
      (!isOnProjectPage || base === projectPath(pid)) &&
      required.every(({ pieces }) => fitsName(pieces, name)),
  );
}

/** A label is one name in all projects. Where none of these has it just now, the others decide. */
function isSettledIn(reached: Project[], { kind, ids, from: [name = ''] }: Rename): boolean {
  if (kind !== 'label') return kind === 'section';
  return reached.some(({ pid }) => ids.includes(pid)) || labelsIn(reached).includes(name);
}

function withBoth(filter: string, alternatives: string): string {
  if (!filter) return alternatives;
  return `${requiredTerms(filter).length > 0 ? filter : `(${filter})`} & (${alternatives})`;
}

function splitPath(path: string): [base: string, query: URLSearchParams] {
  const [base = '', search] = path.split(/\?(.*)/);
  return [base, new URLSearchParams(search)];
}

/** A page knows its saved filter by the address, in which `filter` comes just before `label`. */
function joinPath(base: string, query: URLSearchParams, filter: string): string {
  const entries = [...query].flatMap(([name, value]): [string, string][] => {
    if (name === 'filter') return [[name, filter]];
    const isFilterMissing = name === 'label' && !query.has('filter');
    return isFilterMissing
      ? [
          ['filter', filter],
          [name, value],
        ]
      : [[name, value]];
  });
  return `${base}?${new URLSearchParams(entries.filter(([, value]) => value)).toString()}`;
}
