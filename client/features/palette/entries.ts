import { msg, plural } from '@lingui/core/macro';
import type { Action } from 'redux';
import { newId } from '../../domain/ids';
import { containsAll, matching } from '../../domain/lists/search';
import type { Message } from '../../domain/messages/i18n';
import * as paths from '../../domain/paths';
import { isActive } from '../../domain/projects';
import { withoutAddresses } from '../../domain/values/links';
import { foldCase, shorten } from '../../domain/values/text';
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
  selectProjectsWithInbox,
  selectTask,
} from '../../store/selectors';
import type { Thunk } from '../../store/store';
import type { Choice } from '../../ui/picker/Choice';
import { listFieldsIn } from '../fields/fields';

export interface Entry extends Omit<Choice, 'pick'> {
  /** A path to go to, or something to dispatch. */
  does: string | Thunk | Action;
}

type Translate = (message: Message) => string;

interface Search {
  /** The tasks that the commands act on. */
  tids: string[];
  typed: string;
  /** The tasks that match what was typed. */
  found: Entry[];
  t: Translate;
}

const PLACES_SHOWN = 50;
const THEME_COMMANDS = {
  light: msg`Use the light theme`,
  dark: msg`Use the dark theme`,
  system: msg`Use the system theme`,
};

/**
 * What the user has named comes before the commands, unless a command's whole name was typed. Found
 * tasks can arrive late, so a part of the word "delete" never leaves deleting under Enter.
 */
export function listEntries(state: State, { tids, typed, found, t }: Search): Entry[] {
  const named = matching([...places(state, t), ...views(state, typed, t)], typed).slice(
    0,
    PLACES_SHOWN,
  );
  // The victim's title is not matched, or looking for a task would offer to delete it.
  const deleting = matching(deleteCommand(tids, t), typed).map((entry) => ({
    ...entry,
    text: t(describeDeletion(state, tids)),
  }));
  if (!typed) return [...taskCommands(tids, t), ...deleting, ...named, ...commands(t)];

  const matched = matching([...taskCommands(tids, t), ...commands(t)], typed);
  const isWhole = ({ text }: Entry) => foldCase(text) === foldCase(typed);
  const asksToDelete = foldCase(typed).startsWith(foldCase(t(msg`Delete`)));
  const fallbacks = fallbackEntries(state, typed, t);
  return [
    ...named,
    ...matched.filter(isWhole),
    ...found,
    ...matched.filter((entry) => !isWhole(entry)),
    ...(asksToDelete ? [...deleting, ...fallbacks] : [...fallbacks, ...deleting]),
  ];
}

/** Returns the entries that suit any text: searching for it, and adding it as a task. */
function fallbackEntries(state: State, typed: string, t: Translate): Entry[] {
  const args = { tid: newId(), pid: selectInboxId(state), descr: typed };
  const text = shorten(typed);
  const search = `${paths.SEARCH_PATH}?${new URLSearchParams({ q: typed }).toString()}`;
  return [
    { icon: 'search', text: t(msg`Search for “${text}”`), does: search },
    {
      icon: 'plus',
      text: t(msg`Add task “${text}”`),
      does: submitForm({
        type: 'form/quickAdd',
        args,
        typed: setAside(typed),
        next: null,
      }),
    },
  ];
}

function taskCommands(tids: string[], t: Translate): Entry[] {
  const count = tids.length;
  if (count === 0) return [];
  return [
    {
      icon: 'check',
      text: t(msg`${plural(count, { one: 'Complete task', other: 'Complete # tasks' })}`),
      hint: 'c',
      does: tasks.toggleCompleted(tids),
    },
    ...listFieldsIn('palette').map(({ name, icon, palette, key }) => ({
      icon,
      text: t(palette.text(count)),
      hint: palette.hint ?? key,
      does: overlayOpened({ kind: name, tids }),
    })),
    {
      icon: 'copy',
      text: t(msg`${plural(count, { one: 'Duplicate task', other: 'Duplicate # tasks' })}`),
      does: tasks.duplicateTasks(tids),
    },
  ];
}

function deleteCommand(tids: string[], t: Translate): Entry[] {
  if (tids.length === 0) return [];
  return [
    {
      icon: 'trash',
      text: t(msg`Delete tasks`),
      hint: t(msg({ message: 'Delete', context: 'key' })),
      does: tasks.deleteTasks(tids),
    },
  ];
}

function describeDeletion(state: State, [first = '', ...others]: string[]): Message {
  const title = shorten(withoutAddresses(selectTask(state, undefined, first)?.descr ?? ''));
  const count = others.length;
  if (count === 0) return msg`Delete “${title}”`;
  return msg`${plural(count, {
    one: `Delete “${title}” and # other task`,
    other: `Delete “${title}” and # other tasks`,
  })}`;
}

function places(state: State, t: Translate): Entry[] {
  return [
    { icon: 'sun', text: t(msg`Today`), hint: 'g t', does: paths.TODAY_PATH },
    { icon: 'upcoming', text: t(msg`Upcoming`), hint: 'g u', does: paths.UPCOMING_PATH },
    ...selectProjectsWithInbox(state).map(({ pid, name }): Entry => ({
      icon: 'listChecks',
      text: name,
      hint: t(msg`Project`),
      does: paths.projectPath(pid),
    })),
    ...selectProfile(state).filters.map(({ name, path }): Entry => ({
      icon: 'filter',
      text: name,
      hint: t(msg`Filter`),
      does: path,
    })),
    ...selectLabels(state).map((name): Entry => ({
      icon: 'tag',
      text: name,
      hint: t(msg`Label`),
      does: paths.labelPath(name),
    })),
    { icon: 'filter', text: t(msg`All tasks`), hint: 'g a', does: paths.ALL_TASKS_PATH },
    { icon: 'folder', text: t(msg`Folders`), does: paths.FOLDERS_PATH },
    { icon: 'logbook', text: t(msg`Logbook`), does: paths.LOGBOOK_PATH },
    { icon: 'bell', text: t(msg`Notifications`), does: paths.NOTIFICATIONS_PATH },
    { icon: 'upload', text: t(msg`Import and export`), does: paths.IMPORT_PATH },
    { icon: 'trash', text: t(msg`Trash`), does: paths.TRASH_PATH },
    { icon: 'settings', text: t(msg`Settings`), does: paths.SETTINGS_PATH },
  ];
}

/** Timelines are offered only when asked for, since a project's name should find the project. */
function views(state: State, typed: string, t: Translate): Entry[] {
  const isAsked = containsAll(typed, t(msg`Timeline`).slice(0, 3));
  const projects = isAsked ? selectProjects(state).filter(isActive) : [];
  return [
    {
      icon: 'upcoming',
      text: t(msg`Week`),
      hint: t(msg`Upcoming`),
      does: `${paths.UPCOMING_PATH}?view=week`,
    },
    {
      icon: 'upcoming',
      text: t(msg`Month`),
      hint: t(msg`Upcoming`),
      does: `${paths.UPCOMING_PATH}?view=month`,
    },
    ...projects.map(({ pid, name }): Entry => ({
      icon: 'nextWeek',
      text: t(msg`Timeline of ${name}`),
      does: paths.projectPath(pid, 'view=timeline'),
    })),
  ];
}

function commands(t: Translate): Entry[] {
  return [
    { icon: 'plus', text: t(msg`New project`), does: paths.NEW_PROJECT_PATH },
    { icon: 'chevronLeft', text: t(msg`Undo`), does: reverseLast('undo') },
    { icon: 'chevronRight', text: t(msg`Redo`), does: reverseLast('redo') },
    ...(['light', 'dark', 'system'] as const).map((theme): Entry => ({
      icon: 'sun',
      text: t(THEME_COMMANDS[theme]),
      does: act([{ type: 'settings/edit', args: { theme } }]),
    })),
    {
      icon: 'keyboard',
      text: t(msg`Keyboard shortcuts`),
      hint: '?',
      does: overlayOpened({ kind: 'keys', tids: [] }),
    },
  ];
}
