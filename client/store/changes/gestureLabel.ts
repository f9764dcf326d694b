import type { Intent } from '../../domain/commands/commandTypes';
import { countOf } from '../../domain/values/text';
import type { Data } from '../replica/replica';
import { readerOf } from './reader';

/** A step of a gesture that changed something, with the label and the undo of its effect. */
export interface Deed {
  step: Intent;
  label: string;
  undo: Intent[];
}

/** Tells the user what a whole gesture did. `data` is what it has left. */
export function labelGesture(deeds: Deed[], data: Data): string {
  const [first] = deeds;
  if (!first) return '';
  // A second command on a task, or one of another type, only goes with the first, as a reminder does.
  const { size } = new Set(
    deeds
      .filter(({ step }) => step.type === first.step.type)
      .map(({ step }) => ('tid' in step.args ? step.args.tid : step)),
  );
  const label = size > 1 ? `${first.label}, and ${countOf(size - 1, 'other')}` : first.label;
  if (!hasEndedLink(deeds, data)) return label;
  return size > 1 ? `${label}, without some dependencies` : `${label}, without its dependencies`;
}

/** A move cuts links that a later step may make again, so only the end of the gesture can tell. */
function hasEndedLink(deeds: Deed[], data: Data): boolean {
  const reader = readerOf(data);
  const isLive = (tid: string) => reader.task(tid)?.task.deletedAt === null;
  return deeds
    .flatMap(({ step, undo }) => (step.type === 'task/move' ? undo : []))
    .some(
      ({ type, args }) =>
        type === 'task/block' &&
        args.add &&
        [args.tid, args.add].every(isLive) &&
        !reader.task(args.tid)?.task.blockedBy.includes(args.add),
    );
}
