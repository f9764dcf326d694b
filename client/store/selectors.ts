import { weakMapMemoize } from '@reduxjs/toolkit';
import { calendarOf } from '../domain/dates/calendar';
import type { Calendar } from '../domain/dates/wording';
import { wallAt, type WallTime } from '../domain/dates/zones';
import { filterContextOf, type FilterContext } from '../domain/filter/context';
import { byProjectOrder } from '../domain/lists/order';
import type { Language } from '../domain/messages/languages';
import type { Profile } from '../domain/people/profile';
import { startPageOf } from '../domain/people/startPage';
import {
  inboxId,
  isActive,
  isEditable,
  labelsIn,
  newInbox,
  translateInbox,
  withInbox,
} from '../domain/projects';
import type { Project, Task } from '../domain/rows';
import { replay } from './changes/replay';
import type { State } from './reducer';
import { emptyCopy, type ProjectCopy } from './replica/projectCopy';
import type { Data } from './replica/replica';
import { taskIn } from './replica/taskTable';

type Copies = Data['copies'];

const projectsInOrder = weakMapMemoize((copies: Copies) =>
  Object.values(copies)
    .map(({ project }) => project)
    .filter(({ deletedAt }) => !deletedAt)
    .sort(byProjectOrder),
);
const projectsAndInbox = weakMapMemoize(withInbox);
const shownProject = weakMapMemoize(translateInbox);
const shownProjects = weakMapMemoize((projects: Project[], language: Language) =>
  projects.map((project) => shownProject(project, language)),
);
const labelsOf = weakMapMemoize((projects: Project[]) => labelsIn(projects.filter(isActive)));
const unusedInbox = weakMapMemoize((profile: Profile) => emptyCopy(newInbox(profile, '')));
const calendarAt = weakMapMemoize((profile: Profile, session: State['session']) =>
  calendarOf(profile, session.now, session.language),
);
const filterContextAt = weakMapMemoize((profile: Profile, session: State['session']) =>
  filterContextOf(profile, session.now, session.language),
);

const wallClock = weakMapMemoize((profile: Profile, session: State['session']) =>
  wallAt(session.now, profile.zone),
);

/** Returns what the user sees: the replica, with the outbox replayed on top. */
export function selectData({ replica, outbox }: State): Data {
  return outbox.length === 0 ? replica : replay(replica, outbox);
}

export function selectCopies(state: State): Copies {
  return selectData(state).copies;
}

export function selectProfile(state: State): Profile {
  return selectData(state).profile;
}

export function selectLanguage({ session }: State): Language {
  return session.language;
}

export function selectCalendar(state: State): Calendar {
  return calendarAt(selectProfile(state), state.session);
}

/** Returns the calendar, with all else that decides which tasks a page shows. */
export function selectFilterContext(state: State): FilterContext {
  return filterContextAt(selectProfile(state), state.session);
}

export function selectWallClock(state: State): WallTime {
  return wallClock(selectProfile(state), state.session);
}

/**
 * `pid` may come unchecked from an address. A project in the trash is not found, and the Inbox
 * always is.
 */
export function selectCopy(state: State, pid: string): ProjectCopy | undefined {
  const { copies, profile } = selectData(state);
  const copy = Object.hasOwn(copies, pid) ? copies[pid] : undefined;
  if (!copy) return pid === inboxId(profile.uid) ? unusedInbox(profile) : undefined;
  return copy.project.deletedAt ? undefined : copy;
}

/** Returns the projects as a page shows them, with the Inbox's name in its language. */
export function selectProjects(state: State): Project[] {
  return shownProjects(projectsInOrder(selectCopies(state)), selectLanguage(state));
}

/** Also has the Inbox before it exists, so that it can be chosen. */
export function selectProjectsWithInbox(state: State): Project[] {
  return shownProjects(selectStoredProjects(state), selectLanguage(state));
}

/** Typed text names a project as it is stored, since the server must read that text alike. */
export function selectStoredProjects(state: State): Project[] {
  return projectsAndInbox(projectsInOrder(selectCopies(state)), selectProfile(state));
}

export function selectProject(state: State, pid: string): Project | undefined {
  const project = selectCopy(state, pid)?.project;
  return project && shownProject(project, selectLanguage(state));
}

export function selectCanEdit(state: State, pid: string): boolean {
  return isEditable(selectProject(state, pid));
}

export function selectCanEditTask(state: State, tid: string): boolean {
  return selectCanEdit(state, selectTask(state, undefined, tid)?.pid ?? '');
}

export function selectHasAccount(state: State): boolean {
  return selectProfile(state).email !== null;
}

export function selectInboxId(state: State): string {
  return inboxId(selectProfile(state).uid);
}

/** Leaves out the labels that only archived projects use. */
export function selectLabels(state: State): string[] {
  return labelsOf(selectProjects(state));
}

/** Without `pid`, the task is looked for in every project. */
export function selectTask(state: State, pid: string | undefined, tid: string): Task | undefined {
  const home = pid ?? selectProjects(state).find((each) => selectTask(state, each.pid, tid))?.pid;
  const task = taskIn(selectCopy(state, home ?? '')?.tasks ?? [], tid);
  return task?.deletedAt === null ? task : undefined;
}

/** Returns where the app opens, or null on the first run, when it has nothing to show but a welcome. */
export function selectStartPage(state: State): string | null {
  const projects = selectProjects(state);
  return projects.length > 0 ? startPageOf(selectProfile(state), projects) : null;
}
