import { liveTask } from '../../client/domain/commands/lookups';
import { isId } from '../../client/domain/ids';
import { namesOf } from '../../client/domain/lists/conditions';
import { isActive, sectionsOf, withInbox } from '../../client/domain/projects';
import { englishRefusal } from '../../client/domain/refusal';
import type { Member, Project, Section, Task } from '../../client/domain/rows';
import { foldCase, quote } from '../../client/domain/values/text';
import type { IndexedViewer } from '../queries/lists/indexedReads';
import { listProjects } from '../queries/projects/projects';
import { readAs } from '../queries/reader';
import { findTask } from '../queries/tasks/tasks';
import { searchTasks } from '../queries/lists/taskSearch';
import { readProfile } from '../queries/users/users';
import type { Viewer } from '../queries/viewer';

// An assistant may name a thing as its user did. A name that fits none, or several, is refused with the choices.

/** Of several tasks with one title, those in this state are meant. */
export type Preference = 'open' | 'completed';

const CHOICES_SHOWN = 20;

export async function projectNamed(viewer: Viewer, name: string): Promise<Project> {
  const all = withInbox(await listProjects(viewer), await readProfile(viewer)).filter(
    ({ deletedAt }) => !deletedAt,
  );
  const wanted = name.replace(/^#/, '');
  const isActiveMeant = all.some(
    (each) => isActive(each) && foldCase(each.name) === foldCase(wanted),
  );
  const among = isActiveMeant ? all.filter(isActive) : all;
  return theOneNamed('project', wanted, among, (project) => [project.pid, project.name]);
}

export function sectionNamed(project: Project, name: string): Section {
  return theOneNamed('section', name, sectionsOf(project), (section) => [
    section.sid,
    section.name,
  ]);
}

export function memberNamed({ members }: Project, uid: string, name: string): Member {
  return theOneNamed('member', isSameName(name, 'me') ? uid : name, members, (member) => [
    member.uid,
    ...namesOf(member),
  ]);
}

export async function taskNamed(
  viewer: IndexedViewer,
  name: string,
  prefers: Preference = 'open',
): Promise<Task> {
  if (isId(name) && (await findTask(viewer, name))) return readAs(viewer, liveTask(name, 'viewer'));
  const titled = async (completed: boolean) => {
    const { tasks } = await searchTasks(viewer, { q: name, completed, limit: 500 });
    return { tasks, exact: tasks.filter(({ descr }) => isSameName(descr, name)) };
  };
  const first = await titled(prefers === 'completed');
  const other = first.exact.length > 0 ? first : await titled(prefers !== 'completed');
  const candidates = other.exact.length > 0 ? other.exact : first.tasks;
  return theOneNamed('task', name, candidates, ({ tid, descr }) => [tid, descr]);
}

function theOneNamed<Item>(
  kind: string,
  name: string,
  items: Item[],
  namesFor: (item: Item) => string[],
): Item {
  const byId = items.filter((item) => namesFor(item)[0] === name);
  const found =
    byId.length > 0
      ? byId
      : items.filter((item) => namesFor(item).some((each) => isSameName(each, name)));
  const [first] = found;
  if (first && found.length === 1) return first;

  const choices = (first ? found : items).slice(0, CHOICES_SHOWN).map((item) => {
    const [id = '', title = ''] = namesFor(item);
    return `${quote(title)} (id ${id})`;
  });
  const fault = first
    ? `Several ${kind}s are named ${quote(name)}. Use an id`
    : `No ${kind} is named ${quote(name)}`;
  throw englishRefusal(
    first ? 409 : 404,
    'name.notMatched',
    choices.length > 0 ? `${fault}. Choose from: ${choices.join(', ')}.` : `${fault}.`,
  );
}

function isSameName(a: string, b: string): boolean {
  return foldCase(a.trim()) === foldCase(b.trim());
}
