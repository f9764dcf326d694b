import { msg } from '@lingui/core/macro';
import { compareText } from './lists/order';
import { alphabeticKey, wordsIn } from './lists/search';
import { word } from './messages/i18n';
import type { Language } from './messages/languages';
import {
  ROLES,
  type Color,
  type Member,
  type Person,
  type Project,
  type Role,
  type Row,
  type Section,
} from './rows';
import { foldCase } from './values/text';

const INBOX_PREFIX = '0inbox';
export const INBOX_NAME = 'Inbox';
/** Each of these is far from the one before it. Grey is the Inbox's. */
const COLORS_IN_TURN: Color[] = [
  'blue',
  'green',
  'orange',
  'purple',
  'teal',
  'red',
  'yellow',
  'pink',
];

/** The Inbox's id is derived from the user's, so that two devices create the same Inbox. */
export function inboxId(uid: string): string {
  return INBOX_PREFIX + uid;
}

export function isInbox(pid: string): boolean {
  return pid.startsWith(INBOX_PREFIX);
}

export function newRow(now: string): Row {
  return { version: 1, createdAt: now, updatedAt: now, deletedAt: null };
}

export function newProject(pid: string, name: string, owner: Person, now: string): Project {
  return {
    pid,
    name,
    descr: '',
    color: 'blue',
    archivedAt: null,
    sections: [],
    members: [{ uid: owner.uid, name: owner.name, email: owner.email, role: 'owner' }],
    pending: 0,
    done: 0,
    labelCounts: [],
    seq: 0,
    role: 'owner',
    rank: 'a0',
    ...newRow(now),
  };
}

/** The Inbox's rank sorts before the one that other projects start from. */
export function newInbox(owner: Person, now: string): Project {
  return { ...newProject(inboxId(owner.uid), INBOX_NAME, owner, now), color: 'grey', rank: 'Zz' };
}

/** The Inbox is stored under its English name, and shown in the reader's language unless it was renamed. */
export function translateInbox(project: Project, language: Language): Project {
  if (!isInbox(project.pid) || project.name !== INBOX_NAME) return project;
  return { ...project, name: word(language, msg`Inbox`) };
}

/** Adds the Inbox if it is missing, so that it can be chosen before it exists. */
export function withInbox(projects: Project[], owner: Person): Project[] {
  return projects.some(({ pid }) => pid === inboxId(owner.uid))
    ? projects
    : [newInbox(owner, ''), ...projects];
}

export function isActive({ deletedAt, archivedAt }: Project): boolean {
  return !deletedAt && !archivedAt;
}

export function hasRole(project: Project, role: Role): boolean {
  return ROLES.indexOf(project.role) >= ROLES.indexOf(role);
}

export function isEditable(project: Project | undefined): boolean {
  return project !== undefined && hasRole(project, 'editor');
}

/** Returns the projects that tasks can be added or moved to. */
export function destinationsIn(projects: Project[], owner: Person): Project[] {
  return withInbox(projects, owner).filter((project) => isActive(project) && isEditable(project));
}

export function isMember({ members }: Project, uid: string | null): boolean {
  return members.some((member) => member.uid === uid);
}

export function hasMoreReaders(project: Project, than: Project): boolean {
  return project.members.some(({ uid }) => !isMember(than, uid));
}

export function isWorkingOwner({ role, disabled }: Member): boolean {
  return role === 'owner' && !disabled;
}

export function sectionsOf({ sections }: Pick<Project, 'sections'>): Section[] {
  return sections.filter(({ isDeleted }) => !isDeleted);
}

export function sectionNamedAs(project: Project, name: string): Section | undefined {
  return sectionsOf(project).find((section) => foldCase(section.name) === foldCase(name));
}

/**
 * Returns the projects in which a change to a label acts. A shared one counts only if it has the
 * label already, so that a task that moves there later does not reveal the label's new name.
 */
export function labelScope(projects: Project[], name: string): string[] {
  const isMeant = (project: Project) =>
    project.members.length === 1 || project.labelCounts?.some(([each]) => each === name);
  return projects
    .filter((project) => isEditable(project) && isMeant(project))
    .map(({ pid }) => pid);
}

/** A label exists while a task carries it. */
export function labelsIn(projects: Project[]): string[] {
  const names = projects.flatMap(({ deletedAt, labelCounts = [] }) =>
    deletedAt ? [] : labelCounts.map(([name]) => name),
  );
  return Array.from(new Set(names), (name) => ({ name, key: alphabeticKey(wordsIn(name)) }))
    .sort((a, b) => compareText(a.key, b.key) || compareText(a.name, b.name))
    .map(({ name }) => name);
}

/** Returns the label that differs from a name only in case, or else the name itself. */
export function spelledAsAmong(labels: string[], name: string): string {
  if (labels.includes(name)) return name;
  return labels.find((label) => foldCase(label) === foldCase(name)) ?? name;
}

/** Returns the colour that the fewest projects have, so that a new one stands out. */
export function leastUsedColor(projects: Project[]): Color {
  const usesOf = (color: Color) => projects.filter((project) => project.color === color).length;
  return COLORS_IN_TURN.reduce((best, color) => (usesOf(color) < usesOf(best) ? color : best));
}
