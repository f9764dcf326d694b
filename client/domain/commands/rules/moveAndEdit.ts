import type { Args, Intent } from '../commandTypes';
import type { Context, Decision } from '../effect';
import { moveTask } from './moveRules';
import { editTask } from './taskRules';

/**
 * Moves a task, and with `edit` changes it in the same step. Done one after the other, either the old
 * project would see the new values, or the new project the old ones.
 */
export function* moveAndEditTask({ edit, ...args }: Args<'task/move'>, context: Context): Decision {
  const move = yield* moveTask(args, context);
  if (!edit) return move;
  const { changes, undo, assumed } = yield* editTask({ ...edit, tid: args.tid }, context);
  const { tid, ...editBack } = undo[0]?.args as Args<'task/edit'>;
  return {
    ...move,
    changes: [...move.changes, ...changes],
    undo: move.undo.map((each): Intent =>
      each.type === 'task/move' ? { ...each, args: { ...each.args, edit: editBack } } : each,
    ),
    assumed: { ...move.assumed, edit: { ...edit, ...assumed } },
  };
}
