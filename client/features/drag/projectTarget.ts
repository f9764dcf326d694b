import { closestWith, readData, selectorFor } from '../../dom/dataAttributes';
import type { Intent } from '../../domain/commands/commandTypes';
import { act } from '../../store/changes/commands';
import type { Target } from './dropZones';
import { nearerEdge, type Pointer } from './pointer';

/** Returns what dropping a project would do: put it beside another, or into a folder or out of one. */
export function projectTarget(
  source: HTMLElement,
  under: Element | null,
  pointer: Pointer,
): Target | null {
  const element = under?.closest<HTMLElement>(
    `${selectorFor('data-project')}, ${selectorFor('data-folder')}`,
  );
  if (!element || element === source) return null;
  const pid = readData(source, 'data-project') ?? '';
  const beside = readData(element, 'data-project');
  const fid = readData(closestWith(element, 'data-in-folder'), 'data-in-folder') ?? null;
  const filing: Intent = { type: 'project/setFolder', args: { pid, fid } };
  if (!beside) return { element, edge: 'inside', action: act([filing]) };

  const edge = nearerEdge(element, pointer);
  const move: Intent = { type: 'project/move', args: { pid, [edge]: beside } };
  const isSameList = element.parentElement === source.parentElement;
  return { element, edge, action: act(isSameList ? [move] : [filing, move]) };
}
