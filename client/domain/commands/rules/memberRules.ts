import { msg } from '@lingui/core/macro';
import { compareText } from '../../lists/order';
import type { Message } from '../../messages/i18n';
import { isInbox, isWorkingOwner } from '../../projects';
import { badValues, fault, refusal } from '../../refusal';
import type { Member, Project, Role } from '../../rows';
import { shorten } from '../../values/text';
import { reviseProject, reviseTask, withMark, withoutMark } from '../changes';
import type { Args } from '../commandTypes';
import type { Context, Decision } from '../effect';
import { refuseUnseenArrivals } from '../late/readers';
import { tooLate, unseenOn } from '../late/unseen';
import { liveProject, missing } from '../lookups';
import { ask, type Reading } from '../questions';

const MADE_MEANWHILE = {
  owner: 'member.madeOwner',
  editor: 'member.madeEditor',
  viewer: 'member.madeViewer',
} as const;

/** Adds a member or changes their role. A returning member regains the tasks nobody took over. */
export function* setMember(args: Args<'member/set'>, context: Context): Decision {
  const { pid, email, role } = args;
  const { uid, now } = context;
  const project = yield* liveProject(pid, 'owner');
  if (isInbox(pid)) throw refusal(409, 'inbox.cannotShare');
  const named = project.members.find((member) =>
    args.uid ? member.uid === args.uid : member.email === email,
  );
  const person = named ?? (yield* ask('person', { uid: args.uid, email }));
  if (!person) throw badValues([fault('email', 'noAccount')]);
  const earlier = project.members.find((member) => member.uid === person.uid);
  yield* refuseChangedRole(project, person.uid, args, context);
  if (!earlier) yield* refuseUnseenArrivals(project, context);

  const member = { ...person, role };
  const members = [...othersIn(project, person.uid), member].sort((a, b) =>
    compareText(a.uid, b.uid),
  );
  requireOwner(project, members);
  const mark = markOf(person.uid);
  const isOwn = person.uid === uid;
  return {
    changes: (earlier ? [] : yield* ask('tasks', { pid, where: ['mark', mark] }))
      .flatMap((task) =>
        reviseTask(
          task,
          { assignee: task.assignee ?? person.uid, marks: withoutMark(task, mark) },
          now,
        ),
      )
      .concat(reviseProject(project, { members, role: isOwn ? role : project.role }, now)),
    label: wordRole(shorten(person.name), role),
    // A user who gives up ownership cannot take it back.
    undo: isOwn
      ? []
      : [
          earlier
            ? {
                type: 'member/set',
                args: { pid, uid: person.uid, email, role: earlier.role, was: { role } },
              }
            : { type: 'member/remove', args: { pid, email } },
        ],
    assumed: { was: args.was ?? { role: earlier?.role ?? null } },
  };
}

/** An owner may remove anyone, and anyone may leave. Their tasks stay, unassigned. */
export function* removeMember(
  { pid, ...who }: Args<'member/remove'>,
  { uid, now }: Context,
): Decision {
  const project = yield* liveProject(pid, 'viewer');
  const member = project.members.find((each) => each.uid === who.uid || each.email === who.email);
  if (!member) throw missing('member');
  const isLeaving = member.uid === uid;
  if (!isLeaving) yield* liveProject(pid, 'owner');
  const members = othersIn(project, member.uid);
  requireOwner(project, members);

  const { email, role } = member;
  return {
    changes: (yield* ask('tasks', { pid, where: ['assignee', member.uid] }))
      .flatMap((task) =>
        reviseTask(task, { assignee: null, marks: withMark(task, markOf(member.uid)) }, now),
      )
      .concat(reviseProject(project, { members }, now)),
    label: isLeaving
      ? msg`Left “${{ name: shorten(project.name) }}”`
      : msg`Removed “${{ name: shorten(member.name) }}”`,
    undo:
      isLeaving || !email
        ? []
        : [
            {
              type: 'member/set',
              args: { pid, uid: member.uid, email, role, was: { role: null } },
            },
          ],
  };
}

/**
 * Lets an administrator give a project that nobody can manage to one of its members, without
 * reading any of it.
 */
export function* handOverProject(
  { pid, uid }: Args<'project/handOver'>,
  { now }: Context,
): Decision {
  const project = yield* ask('ownerless', pid);
  if (!project) throw refusal(404, 'project.notOwnerless');
  const heir = project.members.find((member) => member.uid === uid && !member.disabled);
  if (!heir) throw missing('member');
  const members = project.members.map((member): Member =>
    member === heir ? { ...heir, role: 'owner' } : member,
  );
  return {
    changes: reviseProject(project, { members }, now),
    undo: [],
  };
}

/**
 * A late change of role must not let a removed member back in, and a late addition of a member must
 * not change their role.
 */
function* refuseChangedRole(
  project: Project,
  uid: string,
  { role, was }: Args<'member/set'>,
  context: Context,
): Reading<void> {
  const roleIn = (members: Member[] = []) => members.find((each) => each.uid === uid)?.role ?? null;
  const current = roleIn(project.members);
  const isChanged =
    was?.role === undefined
      ? (yield* unseenOn([project], context)).some(
          (each) => roleIn(each.previous.members) !== roleIn(each.current.members),
        )
      : was.role !== current;
  if (!isChanged || current === role) return;
  throw tooLate(current ? MADE_MEANWHILE[current] : 'member.removedMeanwhile');
}

function wordRole(name: string, role: Role): Message {
  if (role === 'owner') return msg`Made “${name}” an owner`;
  return role === 'editor' ? msg`Made “${name}” an editor` : msg`Made “${name}” a viewer`;
}

function othersIn({ members }: Project, uid: string): Member[] {
  return members.filter((member) => member.uid !== uid);
}

/** A project must keep a working owner. If all are disabled already, a member may still leave. */
function requireOwner(before: Project, members: Member[]): void {
  if (members.some(isWorkingOwner) || !before.members.some(isWorkingOwner)) return;
  throw refusal(409, 'project.needsOwner');
}

function markOf(uid: string): string {
  return `assignee:${uid}`;
}
