import { msg } from '@lingui/core/macro';
import { LIMITS } from '../../limits';
import { refusal } from '../../refusal';
import type { Reaction } from '../../rows';
import { adjustTask } from '../changes';
import type { Args } from '../commandTypes';
import type { Context, Decision } from '../effect';
import { liveTask } from '../lookups';
import { liveComment, reviseComment } from './commentRules';

/** Sets a reaction on a comment if `cid` is given, and otherwise on the task. */
export function* setReaction(args: Args<'reaction/set'>, { uid }: Context): Decision {
  const { tid, cid, emoji, isOn } = args;
  const { task, comment } = cid
    ? yield* liveComment({ tid, cid }, 'editor')
    : { task: yield* liveTask(tid), comment: undefined };

  const earlier = (comment ?? task).reactions;
  const isOwn = ([each, who]: Reaction) => each === emoji && who === uid;
  const added: Reaction[] = earlier.some(isOwn) ? earlier : [...earlier, [emoji, uid]];
  const reactions = isOn ? added : earlier.filter((each) => !isOwn(each));
  if (new Set(reactions.map(([each]) => each)).size > LIMITS.reactionKinds)
    throw refusal(400, 'reaction.tooMany');

  return {
    changes: comment
      ? reviseComment(task, comment, { reactions })
      : adjustTask(task, { reactions }),
    label: isOn ? msg`Reacted with ${emoji}` : msg`Took back ${emoji}`,
    undo: [{ type: 'reaction/set', args: { ...args, isOn: !isOn } }],
  };
}
