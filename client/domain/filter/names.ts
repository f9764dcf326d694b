import { fitsName, namesOf } from '../lists/conditions';
import type { Folder } from '../people/profile';
import { sectionsOf } from '../projects';
import type { Project } from '../rows';
import { readName } from './tokens';

export const NAMED_KINDS = ['folder', 'project', 'section', 'label', 'member'] as const;
export type NamedKind = (typeof NAMED_KINDS)[number];

/** Something that a filter can name. A label has no id, so in each project it has that project's. */
export interface Named {
  kind: NamedKind;
  id: string;
  /** Only a member has several: the whole name, the first name and the email. */
  names: string[];
}

/** A term that names something, such as `#Work` or `assigned to: Ana`. */
export interface NameTerm {
  /** The sign or keyword, and the name after it, as they were written. */
  lead: string;
  written: string;
  /** The name, as the pieces between its wildcards. */
  pieces: string[];
  kinds: NamedKind[];
}

const LEADS: [pattern: RegExp, kinds: NamedKind[]][] = [
  [/^##\s*/, ['folder', 'project']],
  [/^#\s*/, ['project']],
  [/^\/\s*/, ['section']],
  [/^[@%]\s*/, ['label']],
  [/^assigned\s+to\s*:(?!\s*(?:me|others)$)\s*/i, ['member']],
];

export function readNameTerm(term: string): NameTerm | undefined {
  const [pattern, kinds] = LEADS.find(([each]) => each.test(term)) ?? [];
  const lead = pattern?.exec(term)?.[0] ?? '';
  const written = term.slice(lead.length);
  return kinds && written ? { lead, written, pieces: readName(written), kinds } : undefined;
}

export function isNamedBy(
  { kinds, pieces }: NameTerm,
  { kind, names }: Omit<Named, 'id'>,
): boolean {
  return kinds.includes(kind) && names.some((name) => fitsName(pieces, name));
}

/** Lists all that can be named in these projects and folders. */
export function listNamed(projects: Project[], folders: Folder[]): Named[] {
  const one = (kind: NamedKind, id: string, name: string): Named => ({ kind, id, names: [name] });
  const members = new Map(projects.flatMap((each) => each.members).map((each) => [each.uid, each]));
  return [
    ...folders.map(({ fid, name }) => one('folder', fid, name)),
    ...projects.flatMap((project) => [
      one('project', project.pid, project.name),
      ...sectionsOf(project).map(({ sid, name }) => one('section', sid, name)),
      ...(project.labelCounts ?? []).map(([name]) => one('label', project.pid, name)),
    ]),
    ...Array.from(members, ([id, each]): Named => ({ kind: 'member', id, names: namesOf(each) })),
  ];
}
