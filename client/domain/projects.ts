import { compareText } from './order';
import type { Project, Row, Section } from './rows';
import { foldCase } from './text';

const INBOX_PREFIX = '0inbox';

/** Derived from the user's id, so that two devices create the same Inbox. */
export function inboxId(uid: string): string {
  return INBOX_PREFIX + uid;
}

export function isInbox(pid: string): boolean {
  return pid.startsWith(INBOX_PREFIX);
}

export function newRow(now: string): Row {
  return { version: 1, createdAt: now, updatedAt: now, deletedAt: null };
}

export function newProject(pid: string, name: string, now: string): Project {
  return {
    pid,
    name,
    descr: '',
    color: 'blue',
    archivedAt: null,
    sections: [],
    pending: 0,
    done: 0,
    labelCounts: [],
    seq: 0,
    role: 'owner',
    rank: 'a0',
    ...newRow(now),
  };
}

/** Its rank sorts before those that other projects start from. */
export function newInbox(uid: string, now: string): Project {
  return { ...newProject(inboxId(uid), 'Inbox', now), color: 'grey', rank: 'Zz' };
}

/** The Inbox can be chosen before it exists. */
export function withInbox(projects: Project[], uid: string): Project[] {
  return projects.some(({ pid }) => pid === inboxId(uid))
    ? projects
    : [newInbox(uid, ''), ...projects];
}

export function isActive({ deletedAt, archivedAt }: Project): boolean {
  return !deletedAt && !archivedAt;
}

export function sectionsOf({ sections }: Project): Section[] {
  return sections.filter(({ isDeleted }) => !isDeleted);
}

/** A label exists while a task carries it. */
export function labelsIn(projects: Project[]): string[] {
  const names = projects.flatMap(({ deletedAt, labelCounts }) =>
    deletedAt ? [] : labelCounts.map(([name]) => name),
  );
  return [...new Set(names)].sort((a, b) => compareText(foldCase(a), foldCase(b)));
}
