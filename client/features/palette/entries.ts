import type { Action } from 'redux';
import { newId } from '../../domain/ids';
import { matching } from '../../domain/lists/search';
import * as paths from '../../domain/paths';
import { isActive, withInbox } from '../../domain/projects';
import { withoutAddresses } from '../../domain/values/links';
import { countOf, foldCase, quote } from '../../domain/values/text';
import { act, reverseLast, submitForm } from '../../store/changes/commands';
import * as tasks from '../../store/changes/taskActions';
import type { State } from '../../store/reducer';
import { setAside } from '../../store/screen/drafts';
import { overlayOpened } from '../../store/screen/overlay';
import {
  selectInboxId,
  selectLabels,
  selectProfile,
  selectProjects,
  selectTask,
} from '../../store/selectors';
import type { Thunk } from '../../store/store';
import type { Choice } from '../../ui/picker/Choice';
import { listFieldsIn } from '../fields/fields';

export interface Entry extends Omit<Choice, 'pick'> {
  /** A path to go to, or something to dispatch. */
  does: string | Thunk | Action;
}

interface Search {
  /** The tasks that the commands act on. */
  tids: string[];
  typed: string;
  /** The tasks that match what was typed. */
  found: Entry[];
}

const PLACES_SHOWN = 50;

/**
 * What the user has named comes before the commands, unless a command's whole name was typed. Found
 * tasks can arrive late, so a part of the word "delete" never leaves deleting under Enter.
 */
export function listEntries(state: State, { tids, typed, found }: Search): Entry[] {
  const named = matching([...places(state), ...views(state, typed)], typed).slice(0, PLACES_SHOWN);
  // The victim's title is not matched, or looking for a task would offer to delete it.
  const deleting = matching(deleteCommand(tids), typed).map((entry) => ({
    ...entry,
    text: wordDeletion(state, tids),
  }));
  if (!typed) return [...taskCommands(tids), ...deleting, ...named, ...commands()];

  const matched = matching([...taskCommands(tids), ...commands()], typed);
  const isWhole = ({ text }: Entry) => foldCase(text) === foldCase(typed);
  const fallbacks = fallbackEntries(state, typed);
  return [
    ...named,
    ...matched.filter(isWhole),
    ...found,
    ...matched.filter((entry) => !isWhole(entry)),
    ...(/^delete/i.test(typed) ? [...deleting, ...fallbacks] : [...fallbacks, ...deleting]),
  ];
}

/** Returns the entries that suit any text: searching for it, and adding it as a task. */
function fallbackEntries(state: State, typed: string): Entry[] {
  const args = { tid: newId(), pid: selectInboxId(state), descr: typed };
  const search = `${paths.SEARCH_PATH}?${new URLSearchParams({ q: typed }).toString()}`;
  return [
    { icon: 'search', text: `Search for ${quote(typed)}`, does: search },
    {
      icon: 'plus',
      text: `Add task ${quote(typed)}`,
      does: submitForm({
        type: 'form/quickAdd',
        args,
        typed: setAside(typed),
        next: null,
      }),
    },
  ];
}

function taskCommands(tids: string[]): Entry[] {
  if (tids.length === 0) return [];
  const what = tids.length > 1 ? `${tids.length} tasks` : 'task';
  return [
    { icon: 'check', text: `Complete ${what}`, hint: 'c', does: tasks.toggleCompleted(tids) },
    ...listFieldsIn('palette').map(({ name, icon, palette, shortcut }) => ({
      icon,
      text: palette.text(tids.length),
      hint: palette.hint ?? shortcut?.keys[0],
      does: overlayOpened({ kind: name, tids }),
    })),
    { icon: 'copy', text: `Duplicate ${what}`, does: tasks.duplicateTasks(tids) },
  ];
}

function deleteCommand(tids: string[]): Entry[] {
  if (tids.length === 0) return [];
  return [{ icon: 'trash', text: 'Delete tasks', hint: 'Delete', does: tasks.deleteTasks(tids) }];
}

function wordDeletion(state: State, [first = '', ...others]: string[]): string {
  const title = quote(withoutAddresses(selectTask(state, undefined, first)?.descr ?? ''));
  return others.length > 0
    ? `Delete ${title} and ${countOf(others.length, 'other task')}`
    : `Delete ${title}`;
}

function places(state: State): Entry[] {
  return [
    { icon: 'sun', text: 'Today', hint: 'g t', does: paths.TODAY_PATH },
    { icon: 'upcoming', text: 'Upcoming', hint: 'g u', does: paths.UPCOMING_PATH },
    ...withInbox(selectProjects(state), selectProfile(state)).map(({ pid, name }): Entry => ({
      icon: 'listChecks',
      text: name,
      hint: 'Project',
      does: paths.projectPath(pid),
    })),
    ...selectProfile(state).filters.map(({ name, path }): Entry => ({
      icon: 'filter',
      text: name,
      hint: 'Filter',
      does: path,
    })),
    ...selectLabels(state).map((name): Entry => ({
      icon: 'tag',
      text: name,
      hint: 'Label',
      does: paths.labelPath(name),
    })),
    { icon: 'filter', text: 'All tasks', hint: 'g a', does: paths.ALL_TASKS_PATH },
    { icon: 'folder', text: 'Folders', does: paths.FOLDERS_PATH },
    { icon: 'logbook', text: 'Logbook', does: paths.LOGBOOK_PATH },
    { icon: 'bell', text: 'Notifications', does: paths.NOTIFICATIONS_PATH },
    { icon: 'upload', text: 'Import and export', does: paths.IMPORT_PATH },
    { icon: 'trash', text: 'Trash', does: paths.TRASH_PATH },
    { icon: 'settings', text: 'Settings', does: paths.SETTINGS_PATH },
  ];
}

/** Timelines are offered only when asked for, since a project's name should find the project. */
function views(state: State, typed: string): Entry[] {
  const projects = /\btim/i.test(typed) ? selectProjects(state).filter(isActive) : [];
  return [
    { icon: 'upcoming', text: 'Week', hint: 'Upcoming', does: `${paths.UPCOMING_PATH}?view=week` },
    {
      icon: 'upcoming',
      text: 'Month',
      hint: 'Upcoming',
      does: `${paths.UPCOMING_PATH}?view=month`,
    },
    ...projects.map(({ pid, name }): Entry => ({
      icon: 'nextWeek',
      text: `Timeline of ${name}`,
      does: paths.projectPath(pid, 'view=timeline'),
    })),
  ];
}

function commands(): Entry[] {
  return [
    { icon: 'plus', text: 'New project', does: paths.NEW_PROJECT_PATH },
    { icon: 'chevronLeft', text: 'Undo', does: reverseLast('undo') },
    { icon: 'chevronRight', text: 'Redo', does: reverseLast('redo') },
    ...(['light', 'dark', 'system'] as const).map((theme): Entry => ({
      icon: 'sun',
      text: `Use the ${theme} theme`,
      does: act([{ type: 'settings/edit', args: { theme } }]),
    })),
    {
      icon: 'keyboard',
      text: 'Keyboard shortcuts',
      hint: '?',
      does: overlayOpened({ kind: 'keys', tids: [] }),
    },
  ];
}
