import type { Destination } from '../../store/changes/taskActions';

/** What a drop does: give a day, or move. */
export type Drop = { day: string } | Destination;

/** Props that make an element a place to drop tasks on. One delegated handler serves them all. */
export function dropZone(drop: Drop | undefined): { 'data-drop': string | undefined } {
  return { 'data-drop': drop && JSON.stringify(drop) };
}

export function dropOf(zone: Element | null | undefined): Drop | undefined {
  const json = zone?.getAttribute('data-drop');
  return json ? (JSON.parse(json) as Drop) : undefined;
}
