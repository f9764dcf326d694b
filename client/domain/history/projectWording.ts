import { msg } from '@lingui/core/macro';
import { COLOR_NAMES } from '../messages/colorNames';
import { word, type Message } from '../messages/i18n';
import type { Language } from '../messages/languages';
import type { Color, Role } from '../rows';
import { shorten } from '../values/text';
import type { Fields, HistoryEntry } from './entries';
import { added } from './lists';

/** These are the names as they stand inside a sentence. */
const NAMES: Record<Color | Role, Message> = {
  ...COLOR_NAMES,
  viewer: msg`viewer`,
  editor: msg`editor`,
  owner: msg`owner`,
};

export function listProjectSentences(entry: HistoryEntry, language: Language): (Message | false)[] {
  const { actorName: actor, type, previous, current } = entry;
  if (Object.keys(previous).length === 0) {
    const isImport = type.startsWith('import/');
    return [isImport ? msg`${actor} imported the project` : msg`${actor} created the project`];
  }
  const [oldName, newName] = [shorten(previous.name ?? ''), shorten(current.name ?? '')];
  const [from, to] = [nameOf(previous.color, language), nameOf(current.color, language)];
  return [
    'deletedAt' in previous &&
      (current.deletedAt ? msg`${actor} deleted the project` : msg`${actor} restored the project`),
    'archivedAt' in previous &&
      (current.archivedAt
        ? msg`${actor} archived the project`
        : msg`${actor} unarchived the project`),
    'name' in previous && msg`${actor} renamed the project from “${oldName}” to “${newName}”`,
    'descr' in previous && msg`${actor} changed the description`,
    'color' in previous && msg`${actor} changed the colour from ${from} to ${to}`,
    ...listMemberSentences(entry, language),
    'sections' in previous && describeSectionChange(entry),
  ];
}

function listMemberSentences(entry: HistoryEntry, language: Language): Message[] {
  const { actorName: actor, previous, current } = entry;
  const gone = added(current.members, previous.members, ({ uid }) => uid);
  const changed = added(previous.members, current.members, ({ uid, role }) => `${uid} ${role}`);
  return [
    ...gone.map(({ uid, name }) =>
      uid === entry.actor ? msg`${actor} left the project` : msg`${actor} removed ${name}`,
    ),
    ...changed.map(({ uid, name, role }) => {
      const earlier = previous.members?.find((member) => member.uid === uid);
      const [oldRole, newRole] = [nameOf(earlier?.role, language), nameOf(role, language)];
      return earlier
        ? msg`${actor} changed the role of ${name} from ${oldRole} to ${newRole}`
        : msg`${actor} added ${name} as ${newRole}`;
    }),
  ];
}

function describeSectionChange(entry: HistoryEntry): Message {
  const { actorName: actor, type, previous, current } = entry;
  const only = (a: Fields, b: Fields) =>
    shorten(added(a.sections, b.sections, (section) => JSON.stringify(section))[0]?.name ?? '');
  const [oldName, name] = [only(current, previous), only(previous, current)];
  const sentences: Record<string, Message> = {
    'section/create': msg`${actor} added the section “${name}”`,
    'section/rename': msg`${actor} renamed the section “${oldName}” to “${name}”`,
    'section/delete': msg`${actor} deleted the section “${name}”`,
    'section/restore': msg`${actor} restored the section “${name}”`,
  };
  return sentences[type] ?? msg`${actor} reordered the sections`;
}

function nameOf(value: Color | Role | undefined, language: Language): string {
  return value ? word(language, NAMES[value]) : '';
}
