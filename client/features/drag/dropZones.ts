import type { Destination } from '../../store/changes/taskActions';

/** A drop either schedules tasks for a day, or moves them. */
export type Drop = { day: string } | Destination;

/** Returns props that let tasks be dropped on an element. One delegated handler serves them all. */
export function dropZone(drop: Drop | undefined): { 'data-drop': string | undefined } {
  return { 'data-drop': drop && JSON.stringify(drop) };
}

export function dropOf(zone: Element | null | undefined): Drop | undefined {
  const json = zone?.getAttribute('data-drop');
  return json ? (JSON.parse(json) as Drop) : undefined;
}
