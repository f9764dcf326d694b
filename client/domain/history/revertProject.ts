import { isEqual } from '../commands/changes';
import type { Intent } from '../commands/commandTypes';
import type { Activity } from '../commands/questions';
import { isInbox, sectionsOf } from '../projects';
import type { Section } from '../rows';
import { added } from './lists';

/** Returns the commands that take back what one entry did to a project itself. */
export function projectReversal(entry: Activity): Intent[] {
  const { pid, previous, current } = entry;
  // The Inbox is created by the way, and stays.
  if (Object.keys(previous).length === 0)
    return isInbox(pid) ? [] : [{ type: 'project/delete', args: { pid } }];

  const { name, descr, color } = previous;
  const intents: (Intent | false)[] = [
    'deletedAt' in previous && {
      type: current.deletedAt ? 'project/restore' : 'project/delete',
      args: { pid },
    },
    'archivedAt' in previous && {
      type: 'project/archive',
      args: { pid, archived: !current.archivedAt },
    },
    (name ?? descr ?? color) !== undefined && {
      type: 'project/edit',
      args: { pid, name, descr, color },
    },
    ...membersBack(entry),
    ...sectionsBack(entry),
  ];
  return intents.filter((intent) => intent !== false);
}

function membersBack({ pid, previous, current }: Activity): Intent[] {
  const roleNow = (uid: string) =>
    current.members?.find((member) => member.uid === uid)?.role ?? null;
  return [
    ...added(current.members, previous.members, ({ uid, role }) => `${uid} ${role}`).map(
      ({ uid, email, role }): Intent => ({
        type: 'member/set',
        args: { pid, uid, email: email ?? '', role, was: { role: roleNow(uid) } },
      }),
    ),
    ...added(previous.members, current.members, ({ uid }) => uid).map(({ uid }): Intent => ({
      type: 'member/remove',
      args: { pid, uid },
    })),
  ];
}

function sectionsBack({ pid, type, previous, current }: Activity): Intent[] {
  if (!previous.sections || !current.sections) return [];
  const [before, after] = [
    sectionsOf({ sections: previous.sections }),
    sectionsOf({ sections: current.sections }),
  ];
  if (type === 'section/move') {
    const without = (sections: Section[], { sid }: Section) =>
      sections.map((each) => each.sid).filter((each) => each !== sid);
    const moved = before.findIndex((section) =>
      isEqual(without(before, section), without(after, section)),
    );
    const [sid, next] = [before[moved]?.sid, before[moved + 1]?.sid];
    return sid ? [{ type, args: { pid, sid, before: next } }] : [];
  }
  if (type === 'section/rename')
    return added(after, before, (section) => JSON.stringify(section)).map(({ sid, name }) => ({
      type,
      args: { pid, sid, name },
    }));

  const idOf = ({ sid }: Section) => sid;
  return [
    ...added(before, after, idOf).map(({ sid }): Intent => ({
      type: 'section/delete',
      args: { pid, sid },
    })),
    ...added(after, before, idOf).map(({ sid }): Intent => ({
      type: 'section/restore',
      args: { pid, sid },
    })),
  ];
}
