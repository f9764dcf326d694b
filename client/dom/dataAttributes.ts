import type { Task } from '../domain/rows';

// Rows have no handlers of their own, since a long list would be slow to draw. Delegated handlers learn
// what an element is from these attributes. JSX writes them as props, and all other access goes through
// this module. An attribute that one component writes for its own style sheet need not be listed.

/** Only the presence of such an attribute counts. `false` would be written as text, so it is no value. */
type Flag = true | '';

export interface DataAttributes {
  // On <html> and <body>.
  /** The path under which the app is served. */
  'data-base': string;
  /** The page that the server rendered in place of the start page's address. */
  'data-start-page': string;
  /** Tells whether the browser's `Intl` gives the same times and names as the server's. */
  'data-zone-check': string;
  'data-theme': string;
  'data-hydrated': 'true';
  'data-dragging': Flag;

  // On a task's row, and on its list.
  /** The id of the row's task. */
  'data-task': string;
  'data-depth': number;
  'data-selected': Flag;
  /** The task has left the list, and its row stays only for a moment. */
  'data-leaving': Flag;
  /** The row's place in a long list, which the virtualizer reads. */
  'data-index': number;
  'data-look': 'row' | 'card' | 'subtask';
  /** The list is in the user's own order. The value is its project's id. */
  'data-ordered': string;
  /** A click opens this field's picker, or the menu, for the task of the row or the pane. */
  'data-picks': keyof Task | 'menu';

  // On the parts of a page.
  /** The id of the pane's task. */
  'data-pane': string;
  'data-closes-pane': Flag;
  'data-selection-bar': Flag;
  /** These three mark an add box's form, that it is unfolded, and its text box. */
  'data-add-box': 'page' | 'inline' | 'open';
  'data-open': Flag;
  'data-adds': 'page' | 'inline' | 'open';
  /** Names a control for the focus, where its text does not tell which it is. */
  'data-control': string;

  // On links and forms.
  /** The page keeps its scroll position, and with `replace` its entry in the history too. */
  'data-in-place': '' | 'replace';
  /** The popover around the form stays open when the form is sent. */
  'data-keeps-popover': Flag;
  /** The form is sent when the user goes back from it. */
  'data-saves-itself': Flag;

  // For drags and swipes.
  /** What a drop here does, as the JSON of a `Drop`. */
  'data-drop': string;
  'data-drop-edge': 'before' | 'after' | 'under' | 'inside';
  'data-lifted': Flag;
  /** A heading that can be dragged, with the JSON of its `SectionPlace`. */
  'data-section': string;
  /** These hold the ids of a project in the sidebar, of a folder's heading, and of the folder around it. */
  'data-project': string;
  'data-folder': string;
  'data-in-folder': string;
  /** A board, and one of its columns. */
  'data-scrolls-sideways': Flag;
  'data-column': Flag;
  /** A view that works out its own drops. */
  'data-surface': Flag;
  /** Something other than a row that can be dragged on a surface, with the id of its task. */
  'data-draggable': string;
  /** The part of a bar or a block by which it is taken. */
  'data-handle': 'bar' | 'start' | 'end' | 'link' | 'lane';
  /** What the swipe will do, and whether it has gone far enough. */
  'data-swipe': 'schedule' | 'reopen' | 'complete';
  'data-swipe-acts': Flag;

  // In the month, the week and the timeline.
  'data-calendar': Flag;
  /** The day of a column of hours, and of the cell above it. */
  'data-hours': string;
  'data-all-day': string;
  /** The hour at which the week's columns begin, or at which a block does. */
  'data-hour': number;
  /** The time of a slot in a column. */
  'data-time': string;
  'data-chart': Flag;
  /** This lies over the part of the chart that does not scroll. */
  'data-chart-corner': Flag;
  /** The timeline's list of tasks without a date. */
  'data-undated': Flag;
  /** A link inside the chart that turns it to another day. */
  'data-turns': Flag;

  // Only style sheets read these, but several components write them.
  /** Words that a pseudo-element shows, since a style sheet cannot be translated. */
  'data-caption': string;
  'data-color': string;
  'data-priority': string | null;
  'data-align': 'start' | 'end';
  'data-chosen': Flag;
  'data-error': Flag;
  'data-screen-only': Flag;
  'data-shows-sidebar': Flag;
}

declare module 'react' {
  // eslint-disable-next-line @typescript-eslint/no-empty-object-type -- This types the attributes in JSX.
  interface Attributes extends Partial<DataAttributes> {}
}

type Name = keyof DataAttributes;
type Text<Value> = [Value] extends [string] ? Value : string;
type MaybeElement = Element | null | undefined;

export const ROW = '[data-task]';
export const STAYING_ROW = '[data-task]:not([data-leaving])';
export const SELECTED_ROW = '[data-selected]';
export const PANE = '[data-pane]';

/** Returns the CSS selector of the elements that have an attribute, or that have it with this value. */
export function selectorFor<N extends Name>(name: N, value?: Text<DataAttributes[N]>): string {
  return value === undefined ? `[${name}]` : `[${name}=${JSON.stringify(value)}]`;
}

export function closestWith(element: MaybeElement, name: Name): HTMLElement | null {
  return element?.closest<HTMLElement>(selectorFor(name)) ?? null;
}

export function findWith(parent: ParentNode | null | undefined, name: Name): HTMLElement | null {
  return parent?.querySelector<HTMLElement>(selectorFor(name)) ?? null;
}

export function hasData(element: MaybeElement, name: Name): boolean {
  return element?.hasAttribute(name) ?? false;
}

export function readData<N extends Name>(
  element: MaybeElement,
  name: N,
): Text<DataAttributes[N]> | undefined {
  return (element?.getAttribute(name) ?? undefined) as Text<DataAttributes[N]> | undefined;
}

/** Sets an attribute outside React, or removes it if there is no value. */
export function writeData<N extends Name>(
  element: MaybeElement,
  name: N,
  value: DataAttributes[N] | undefined,
): void {
  if (value === undefined) element?.removeAttribute(name);
  else element?.setAttribute(name, String(value));
}
