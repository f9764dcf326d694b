import * as v from 'valibot';
import { liveProject } from '../../client/domain/commands/lookups';
import { ask } from '../../client/domain/commands/questions';
import { badValues, fault } from '../../client/domain/refusal';
import { ROLES } from '../../client/domain/rows';
import { Email, Id, oneOf } from '../../client/domain/values/schemas';
import { MemberRecord } from '../queries/records';
import { ignoring } from './bodies';
import { recordReply } from './etags';
import { jsonReply, reading, writing, type Operation } from './operation';

const list = reading(
  {
    id: 'listMembers',
    summary: 'List the members of a project',
    methods: ['get'],
    path: '/projects/:pid/members',
    target: ({ pid }) => liveProject(pid, 'viewer'),
    reply: v.array(MemberRecord),
  },
  ({ target }) => Promise.resolve(recordReply(target.members, 'members')),
);

const set = writing(
  {
    id: 'setMember',
    summary: 'Share a project with an account (201), or change the role of a member (200)',
    methods: ['post'],
    path: '/projects/:pid/members',
    target: ({ pid }) => liveProject(pid, 'owner'),
    body: v.strictObject({
      ...ignoring(MemberRecord.entries),
      email: v.nullable(Email),
      role: oneOf(ROLES),
    }),
    status: 201,
    reply: MemberRecord,
  },
  async ({ target: { pid, members }, body: { email, role } }, writer) => {
    const isNamed = (member: { email: string | null }) => member.email === email;
    if (email !== null) await writer.run({ type: 'member/set', args: { pid, email, role } });
    // The one user of an instance without accounts has no address, and can only stay the owner.
    else if (members.find(isNamed)?.role !== role) throw badValues([fault('email', 'notEmail')]);
    const member = (await writer.read(ask('project', pid)))?.members.find(isNamed);
    return { ...jsonReply(member), status: members.some(isNamed) ? 200 : 201 };
  },
);

const remove = writing(
  {
    id: 'removeMember',
    summary: 'Remove a member, or leave a project',
    methods: ['delete'],
    path: '/projects/:pid/members/:uid',
    *target({ pid, uid }) {
      yield* liveProject(pid, 'viewer');
      return { pid, uid };
    },
    reply: v.object({ pid: Id, uid: Id }),
  },
  async ({ target }, writer) => {
    await writer.run({ type: 'member/remove', args: target });
    return jsonReply(target);
  },
);

export const memberOperations: Operation[] = [list, set, remove];
