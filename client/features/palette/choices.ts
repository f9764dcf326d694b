import type { Action } from 'redux';
import { usualDays } from '../../domain/dates/calendar';
import { formatDue, formatLongDate } from '../../domain/dates/wording';
import { newId } from '../../domain/ids';
import { containsAll } from '../../domain/lists/search';
import * as paths from '../../domain/paths';
import { destinationsIn, sectionsOf, withInbox } from '../../domain/projects';
import { quickAddParser } from '../../domain/quickAdd/parser';
import { describeRepeat } from '../../domain/repeats/wording';
import { PRIORITIES } from '../../domain/rows';
import { capitalized, quote } from '../../domain/values/text';
import { act, reverseLast, submitForm } from '../../store/changes/commands';
import * as tasks from '../../store/changes/taskActions';
import type { State } from '../../store/reducer';
import { overlayOpened, type Picker } from '../../store/screen/overlay';
import {
  selectCalendar,
  selectInboxId,
  selectLabels,
  selectProfile,
  selectProjects,
  selectWallClock,
} from '../../store/selectors';
import type { Thunk } from '../../store/store';
import type { IconName } from '../../ui/Icon';

export interface Choice {
  icon: IconName;
  text: string;
  hint?: string;
  /** A path to go to, or something to dispatch. */
  does: string | Thunk | Action;
}

type Chooser = (state: State, tids: string[], typed: string) => Choice[];

const matching = (choices: Choice[], typed: string) =>
  typed ? choices.filter(({ text }) => containsAll(text, typed)) : choices;

const projectsIn = (state: State) => withInbox(selectProjects(state), selectProfile(state));

export const CHOOSERS: Record<Picker | 'palette', Chooser> = {
  palette: (state, tids, typed) =>
    matching([...taskCommands(tids), ...places(state), ...commands()], typed),

  schedule(state, tids, typed) {
    const calendar = selectCalendar(state);
    const usual = usualDays(calendar).map(([text, day]): Choice => ({
      icon: 'calendar',
      text,
      hint: formatLongDate(day, calendar),
      does: tasks.scheduleTasks(tids, day),
    }));
    const none: Choice = { icon: 'close', text: 'No date', does: tasks.scheduleTasks(tids, null) };
    const offered = matching([...usual, none], typed);
    return offered.length > 0 ? offered : typedSchedule(state, tids, typed);
  },

  move: (state, tids, typed) =>
    matching(
      destinationsIn(selectProjects(state), selectProfile(state)).flatMap((project) =>
        [null, ...sectionsOf(project)].map((section): Choice => ({
          icon: 'move',
          text: section ? `${project.name} / ${section.name}` : project.name,
          does: tasks.moveTasks(tids, {
            pid: project.pid,
            section: section?.sid ?? null,
            parent: null,
          }),
        })),
      ),
      typed,
    ),

  label(state, tids, typed) {
    const labels = selectLabels(state);
    const choice = (text: string): Choice => ({
      icon: 'tag',
      text,
      does: tasks.toggleLabel(tids, text),
    });
    const isNew = typed !== '' && !labels.includes(typed);
    return [
      ...matching(labels.map(choice), typed),
      ...(isNew ? [{ ...choice(typed), hint: 'New label' }] : []),
    ];
  },

  priority: (_state, tids, typed) =>
    matching(
      [...PRIORITIES, null].map((priority) => ({
        icon: 'flag',
        text: capitalized(priority ?? 'no priority'),
        does: tasks.editTasks(tids, { priority }),
      })),
      typed,
    ),
};

/** Returns the choices that suit any text: searching for it, and adding it as a task. */
export function fallbackChoices(state: State, typed: string): Choice[] {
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
        typed: { form: 'palette', isFolded: true, drafts: { descr: { value: typed } } },
        next: null,
      }),
    },
  ];
}

function typedSchedule(state: State, tids: string[], typed: string): Choice[] {
  if (!quickAddParser.isLoaded()) return [];
  const calendar = selectCalendar(state);
  const surroundings = { calendar, clock: selectWallClock(state).time, projects: [], rejected: [] };
  const {
    due,
    dueTime,
    repeat,
    repeatFrom = 'due',
  } = quickAddParser.get().parseSchedule(typed, surroundings) ?? {};
  if (repeat) {
    const text = describeRepeat({ repeat, repeatFrom, repeatStart: null }, calendar);
    return [
      { icon: 'repeat', text, does: tasks.editTasks(tids, { due, dueTime, repeat, repeatFrom }) },
    ];
  }
  if (!due) return [];
  const does = dueTime
    ? tasks.editTasks(tids, { due, dueTime, dueZone: calendar.zone })
    : tasks.scheduleTasks(tids, due);
  return [
    {
      icon: 'calendar',
      text: formatDue({ day: due, time: dueTime ?? '' }, calendar),
      hint: formatLongDate(due, calendar),
      does,
    },
  ];
}

function taskCommands(tids: string[]): Choice[] {
  if (tids.length === 0) return [];
  const what = tids.length > 1 ? `${tids.length} tasks` : 'task';
  const pick = (kind: Picker) => overlayOpened({ kind, tids });
  return [
    { icon: 'check', text: `Complete ${what}`, hint: 'c', does: tasks.toggleCompleted(tids) },
    { icon: 'calendar', text: `Schedule ${what}…`, hint: 's', does: pick('schedule') },
    { icon: 'move', text: `Move ${what}…`, hint: 'm', does: pick('move') },
    { icon: 'tag', text: `Label ${what}…`, hint: 'l', does: pick('label') },
    { icon: 'flag', text: 'Set priority…', hint: '1–4', does: pick('priority') },
    { icon: 'trash', text: `Delete ${what}`, hint: 'Delete', does: tasks.deleteTasks(tids) },
  ];
}

function places(state: State): Choice[] {
  return [
    { icon: 'sun', text: 'Today', hint: 'g t', does: paths.TODAY_PATH },
    { icon: 'upcoming', text: 'Upcoming', hint: 'g u', does: paths.UPCOMING_PATH },
    ...projectsIn(state).map(({ pid, name }): Choice => ({
      icon: 'listChecks',
      text: name,
      hint: 'Project',
      does: paths.projectPath(pid),
    })),
    ...selectProfile(state).filters.map(({ name, path }): Choice => ({
      icon: 'filter',
      text: name,
      hint: 'Filter',
      does: path,
    })),
    ...selectLabels(state).map((name): Choice => ({
      icon: 'tag',
      text: name,
      hint: 'Label',
      does: paths.labelPath(name),
    })),
    { icon: 'filter', text: 'All tasks', hint: 'g a', does: paths.ALL_TASKS_PATH },
    { icon: 'bell', text: 'Notifications', does: paths.NOTIFICATIONS_PATH },
    { icon: 'upload', text: 'Import and export', does: paths.IMPORT_PATH },
    { icon: 'trash', text: 'Trash', does: paths.TRASH_PATH },
    { icon: 'settings', text: 'Settings', does: paths.SETTINGS_PATH },
  ];
}

function commands(): Choice[] {
  return [
    { icon: 'plus', text: 'New project', does: paths.NEW_PROJECT_PATH },
    { icon: 'chevronLeft', text: 'Undo', does: reverseLast('undo') },
    { icon: 'chevronRight', text: 'Redo', does: reverseLast('redo') },
    ...(['light', 'dark', 'system'] as const).map((theme): Choice => ({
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
