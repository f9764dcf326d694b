import { sectionsOf } from '../../domain/projects';
import type { Project, Task } from '../../domain/rows';
import { placeInDay, type DayPlace } from '../../store/changes/placeInDay';
import {
  editTasks,
  moveTasks,
  scheduleTasks,
  type Destination,
} from '../../store/changes/taskActions';
import type { Thunk } from '../../store/store';
import type { Anchor } from '../../ui/picker/anchor';

/** A drop puts tasks on a day, moves them, or sets a field. In a day that `isOrdered`, it has a place too. */
export type Drop =
  | (DayPlace & { isOrdered?: boolean })
  | Destination
  | { set: Partial<Pick<Task, 'priority' | 'assignee'>> };

export interface Target {
  /** The drop mark is drawn at an edge of an element, or as a box on the screen. */
  element?: HTMLElement;
  edge?: 'before' | 'after' | 'under' | 'inside';
  box?: Anchor;
  /** Says what the drop will do, in place of the name of what is dragged. */
  label?: string;
  action: Thunk;
}

export function dropTasks(tids: string[], drop: Drop): Thunk {
  if ('set' in drop) return editTasks(tids, drop.set);
  if (!('day' in drop)) return moveTasks(tids, drop);
  return (drop.before ?? drop.after) ? placeInDay(tids, drop) : scheduleTasks(tids, drop.day);
}

/** Returns props that let tasks be dropped on an element. One delegated handler serves them all. */
export function dropZone(drop: Drop | undefined): { 'data-drop': string | undefined } {
  return { 'data-drop': drop && JSON.stringify(drop) };
}

export function dropOf(zone: Element | null | undefined): Drop | undefined {
  const json = zone?.getAttribute('data-drop');
  return json ? (JSON.parse(json) as Drop) : undefined;
}

/** A section's place, which `next` gives as the section that follows it. */
export interface SectionPlace {
  pid: string;
  sid: string;
  next: string | undefined;
}

/** Returns props that let a heading be dragged, to move its section. */
export function draggableSection(project: Project, sid: string): { 'data-section': string } {
  const sids = sectionsOf(project).map((section) => section.sid);
  const place: SectionPlace = { pid: project.pid, sid, next: sids[sids.indexOf(sid) + 1] };
  return { 'data-section': JSON.stringify(place) };
}
