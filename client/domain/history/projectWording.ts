import { quote } from '../values/text';
import type { Fields, HistoryEntry } from './entries';
import { added } from './lists';

export function projectPhrases(entry: HistoryEntry): (string | false)[] {
  const { type, previous, current } = entry;
  if (Object.keys(previous).length === 0)
    return [`${type.startsWith('import/') ? 'imported' : 'created'} the project`];
  return [
    'deletedAt' in previous && `${current.deletedAt ? 'deleted' : 'restored'} the project`,
    'archivedAt' in previous && `${current.archivedAt ? 'archived' : 'unarchived'} the project`,
    'name' in previous &&
      `renamed the project from ${quote(previous.name ?? '')} to ${quote(current.name ?? '')}`,
    'descr' in previous && 'changed the description',
    'color' in previous &&
      `changed the colour from ${previous.color ?? ''} to ${current.color ?? ''}`,
    ...memberPhrases(entry),
    'sections' in previous && sectionPhrase(entry),
  ];
}

function memberPhrases({ actor, previous, current }: HistoryEntry): string[] {
  const gone = added(current.members, previous.members, ({ uid }) => uid);
  const changed = added(previous.members, current.members, ({ uid, role }) => `${uid} ${role}`);
  return [
    ...gone.map(({ uid, name }) => (uid === actor ? 'left the project' : `removed ${name}`)),
    ...changed.map(({ uid, name, role }) => {
      const earlier = previous.members?.find((member) => member.uid === uid);
      return earlier
        ? `changed the role of ${name} from ${earlier.role} to ${role}`
        : `added ${name} as ${role}`;
    }),
  ];
}

function sectionPhrase({ type, previous, current }: HistoryEntry): string {
  const only = (a: Fields, b: Fields) =>
    quote(added(a.sections, b.sections, (section) => JSON.stringify(section))[0]?.name ?? '');
  const [from, to] = [only(current, previous), only(previous, current)];
  const phrases: Record<string, string> = {
    'section/create': `added the section ${to}`,
    'section/rename': `renamed the section ${from} to ${to}`,
    'section/delete': `deleted the section ${to}`,
    'section/restore': `restored the section ${to}`,
  };
  return phrases[type] ?? 'reordered the sections';
}
