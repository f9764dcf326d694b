import { msg } from '@lingui/core/macro';
import { PANE, ROW, selectorFor } from '../../dom/dataAttributes';
import type { Message } from '../../domain/messages/i18n';
import {
  ALL_TASKS_PATH,
  projectPath,
  SEARCH_PATH,
  TODAY_PATH,
  UPCOMING_PATH,
} from '../../domain/paths';
import { PRIORITIES } from '../../domain/rows';
import { deleteTasks, editTasks, toggleCompleted } from '../../store/changes/taskActions';
import { overlayOpened, type Picker } from '../../store/screen/overlay';
import { selectionExtended, selectionToggled } from '../../store/screen/selection';
import { selectCanEditTask, selectInboxId } from '../../store/selectors';
import type { AppStore, Thunk } from '../../store/store';
import { anchorOf } from '../../ui/picker/anchor';
import {
  columnBeside,
  currentRow,
  currentTid,
  focusRow,
  renamingQuery,
  rowBeside,
  tidOf,
  TITLE_LINK,
} from '../views/rowElements';
import { nudgeRow, type Arrow } from './nudge';

export interface ShortcutContext {
  store: AppStore;
  /** With `isInPlace`, the page keeps its scroll position and its entry in the history. */
  go: (path: string, isInPlace?: boolean) => void;
  /** The keys that were pressed, as they are written in `keys`. */
  pressed: string;
}

export interface Shortcut {
  keys: string[];
  does: Message;
  run: (scene: ShortcutContext) => unknown;
}

/** Returns the selected tasks, or else the current one, as far as the user may change them. */
function targetTids(store: AppStore): string[] {
  const { selection } = store.getState();
  const tid = currentTid();
  const tids = selection.length > 0 ? selection : tid ? [tid] : [];
  return tids.filter((each) => selectCanEditTask(store.getState(), each));
}

const onTasks =
  (action: (tids: string[], pressed: string) => Thunk) => (scene: ShortcutContext) => {
    scene.store.dispatch(action(targetTids(scene.store), scene.pressed));
  };

const pick =
  (kind: Picker | 'menu') =>
  ({ store }: ShortcutContext) => {
    const tids = targetTids(store);
    const home = document.activeElement?.closest(`${ROW}, ${PANE}`) ?? currentRow();
    const opener = ([kind, 'menu'] as const)
      .map((each) => home?.querySelector(selectorFor('data-picks', each)))
      .find((each) => each?.checkVisibility());
    if (tids.length > 0)
      store.dispatch(overlayOpened({ kind, tids, at: anchorOf(opener ?? home) }));
  };

const isBackwards = (pressed: string) => /k|Up|Left/.test(pressed);
const click = (selector: string) => () =>
  currentRow()?.querySelector<HTMLElement>(selector)?.click();

function rename({ go }: ShortcutContext): void {
  const query = renamingQuery(currentRow());
  if (query) go(query, true);
}

function extendSelection({ store, pressed }: ShortcutContext): void {
  const [row, next] = [currentRow(), rowBeside(currentRow(), isBackwards(pressed) ? -1 : 1)];
  store.dispatch(selectionExtended([row, next].flatMap((each) => tidOf(each) ?? [])));
  focusRow(next);
}

function nudge(scene: ShortcutContext): void {
  const row = currentRow();
  const arrow = scene.pressed.replace('Alt+', '') as Arrow;
  const action = row && nudgeRow(row, arrow, scene.store.getState());
  if (action) scene.store.dispatch(action);
}

function openQuickAdd({ store }: ShortcutContext): void {
  store.dispatch(overlayOpened({ kind: 'add', tids: [] }));
}

/** Goes to the page's own box if that is in view. */
function addTask(scene: ShortcutContext): void {
  const box = document.querySelector<HTMLElement>(selectorFor('data-adds', 'page'));
  if (box && box.getBoundingClientRect().top >= 0) box.focus();
  if (document.activeElement !== box) openQuickAdd(scene);
}

const ARROWS = ['ArrowUp', 'ArrowDown', 'ArrowLeft', 'ArrowRight'];

/** Shortcuts are grouped as in the sheet that `?` opens, which is made from this too. */
export const SHORTCUTS: Record<'anywhere' | 'inList' | 'onTasks', Shortcut[]> = {
  anywhere: [
    {
      keys: ['Ctrl+k'],
      does: msg`Command palette`,
      run: ({ store }) =>
        store.dispatch(overlayOpened({ kind: 'palette', tids: targetTids(store) })),
    },
    { keys: ['q'], does: msg`Quick add`, run: openQuickAdd },
    { keys: ['a'], does: msg`Add a task to this page`, run: addTask },
    { keys: ['/'], does: msg`Search`, run: ({ go }) => go(SEARCH_PATH) },
    {
      keys: ['g i'],
      does: msg`Go to Inbox`,
      run: ({ store, go }) => go(projectPath(selectInboxId(store.getState()))),
    },
    { keys: ['g t'], does: msg`Go to Today`, run: ({ go }) => go(TODAY_PATH) },
    { keys: ['g u'], does: msg`Go to Upcoming`, run: ({ go }) => go(UPCOMING_PATH) },
    { keys: ['g a'], does: msg`Go to All tasks`, run: ({ go }) => go(ALL_TASKS_PATH) },
    {
      keys: ['?'],
      does: msg`Show these keys`,
      run: ({ store }) => store.dispatch(overlayOpened({ kind: 'keys', tids: [] })),
    },
  ],
  inList: [
    {
      keys: ['j', 'ArrowDown'],
      does: msg`Next task`,
      run: () => focusRow(rowBeside(currentRow(), 1)),
    },
    {
      keys: ['k', 'ArrowUp'],
      does: msg`Previous task`,
      run: () => focusRow(rowBeside(currentRow(), -1)),
    },
    {
      keys: ['ArrowLeft', 'ArrowRight'],
      does: msg`Other column`,
      run: ({ pressed }) =>
        focusRow(columnBeside(currentRow(), isBackwards(pressed) ? -1 : 1)?.querySelector(ROW)),
    },
    { keys: ['o'], does: msg({ message: 'Open', context: 'verb' }), run: click(TITLE_LINK) },
    { keys: ['e'], does: msg`Rename`, run: rename },
    { keys: ['f'], does: msg`Fold or unfold subtasks`, run: click('a[aria-expanded]') },
    {
      keys: ['x'],
      does: msg`Select`,
      run: ({ store }) =>
        tidOf(currentRow()) && store.dispatch(selectionToggled(tidOf(currentRow()) ?? '')),
    },
    {
      keys: ['Shift+j', 'Shift+k', 'Shift+ArrowDown', 'Shift+ArrowUp'],
      does: msg`Select more`,
      run: extendSelection,
    },
    {
      keys: ARROWS.map((arrow) => `Alt+${arrow}`),
      does: msg`Reorder, nest, or change column or day`,
      run: nudge,
    },
  ],
  onTasks: [
    { keys: ['c'], does: msg`Complete or reopen`, run: onTasks(toggleCompleted) },
    { keys: ['s', 't'], does: msg({ message: 'Schedule', context: 'verb' }), run: pick('due') },
    { keys: ['m'], does: msg`Move`, run: pick('pid') },
    { keys: ['l'], does: msg({ message: 'Label', context: 'verb' }), run: pick('labels') },
    { keys: ['w'], does: msg`Wait for another task`, run: pick('blockedBy') },
    { keys: ['.'], does: msg`Open the menu`, run: pick('menu') },
    {
      keys: ['1', '2', '3', '4', '0'],
      does: msg`Set the priority, or none`,
      run: onTasks((tids, pressed) =>
        editTasks(tids, { priority: PRIORITIES[Number(pressed) - 1] ?? null }),
      ),
    },
    { keys: ['Delete', 'Backspace'], does: msg`Delete`, run: onTasks(deleteTasks) },
  ],
};
