import * as v from 'valibot';
import type { UncheckedIntent } from '../commands/commandTypes';
import type { Context } from '../commands/effect';
import { liveProject } from '../commands/lookups';
import type { Reading } from '../commands/questions';
import { fault, refusal } from '../refusal';
import { parse } from '../values/parse';
import { Email, Id } from '../values/schemas';

const AddMemberForm = v.object({ pid: Id, email: Email });

/** The form only adds. `member/set` by itself would also change a role, even the user's own. */
export function* addMemberIntent(
  args: UncheckedIntent['args'],
  { uid }: Context,
): Reading<UncheckedIntent> {
  const { pid, email } = parse(AddMemberForm, args);
  const { members } = yield* liveProject(pid, 'owner');
  const member = members.find((each) => each.email === email);
  if (!member) return { type: 'member/set', args };

  throw member.uid === uid
    ? refusal(409, 'member.isYou').about(fault('email', 'isYours'))
    : refusal(409, 'member.exists').about(fault('email', 'isMembers'));
}
