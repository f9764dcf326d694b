import { readData } from '../../dom/dataAttributes';
import { sectionsOf } from '../../domain/projects';
import type { Project } from '../../domain/rows';
import type { Drop } from '../../store/changes/drops';
import type { Thunk } from '../../store/store';
import type { Anchor } from '../../ui/picker/anchor';

export type { Drop };

export interface Target {
  /** The drop mark is drawn at an edge of an element, or as a box on the screen. */
  element?: HTMLElement;
  edge?: 'before' | 'after' | 'under' | 'inside';
  box?: Anchor;
  /** Says what the drop will do, in place of the name of what is dragged. */
  label?: string;
  action: Thunk;
}

/** Returns props that let tasks be dropped on an element. One delegated handler serves them all. */
export function dropZone(drop: Drop | undefined): { 'data-drop': string | undefined } {
  return { 'data-drop': drop && JSON.stringify(drop) };
}

export function dropOf(zone: Element | null | undefined): Drop | undefined {
  const json = readData(zone, 'data-drop');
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
