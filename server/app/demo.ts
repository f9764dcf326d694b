import type { Intent } from '../../client/domain/commands/commandTypes';
import { addDays, DAY_MS } from '../../client/domain/dates/days';
import { wallAt } from '../../client/domain/dates/zones';
import { derivedId, newId } from '../../client/domain/ids';
import { inboxId } from '../../client/domain/projects';
import { groupedBy } from '../base/groupedBy';
import { writeAs } from '../commands/writePath';
import { findLocalUid, readProfile } from '../queries/users/users';
import {
  DEMO_INBOX,
  DEMO_PERSONAL,
  DEMO_PROJECTS,
  type DemoProject,
  type DemoTask,
} from './demoWorkspace';
import type { Services } from './services';

/** Pairs a command with how many days ago it is said to have run. */
type Step = [daysAgo: number, intent: Intent];

const OLDEST_DAYS = 80;

/** The workspace names its rows by title. The seed keeps their ids apart from an earlier demo's. */
const SEED = newId();
const idOf = (title: string) => derivedId(SEED, title);

/** Adds a sample workspace, but only to a database that has no project. */
export async function addDemoData({ database }: Services): Promise<void> {
  const { uid, zone } = await database.read(async ({ db }) =>
    readProfile({ db, uid: await findLocalUid(db) }),
  );
  const now = Date.now();
  const today = wallAt(now, zone).day;
  const steps: Step[] = [
    ...DEMO_PROJECTS.flatMap((project) => projectSteps(project, today)),
    ...DEMO_INBOX.flatMap((task) => taskSteps(task, { pid: inboxId(uid) }, 1, today)),
    ...folderSteps(),
    ...DEMO_PERSONAL.map((intent): Step => [0, intent]),
  ];

  await writeAs(database, { uid }, async (writer) => {
    if (await writer.db.selectFrom('projects').select('pid').limit(1).executeTakeFirst()) return;
    for (const [daysAgo, intent] of steps)
      await writer.runAt(new Date(now - daysAgo * DAY_MS), intent);
  });
}

function folderSteps(): Step[] {
  const filed = groupedBy(DEMO_PROJECTS, ({ folder }) => folder);
  return [...filed].flatMap(([name, own]): Step[] => {
    const projects = own.map((project) => idOf(project.name));
    return name ? [[0, { type: 'folder/create', args: { fid: newId(), name, projects } }]] : [];
  });
}

function projectSteps(
  { sections, tasks = [], folder, ...fields }: DemoProject,
  today: string,
): Step[] {
  const pid = idOf(fields.name);
  const steps: Step[] = [[OLDEST_DAYS, { type: 'project/create', args: { pid, ...fields } }]];
  const placed = tasks.map((task) => ({ task, section: null as string | null }));
  for (const [name, own] of Object.entries(sections ?? {})) {
    const sid = newId();
    steps.push([OLDEST_DAYS, { type: 'section/create', args: { pid, sid, name } }]);
    placed.push(...own.map((task) => ({ task, section: sid })));
  }
  // The tasks are spread over the past weeks, so that the overview has something to chart.
  const ageOf = (index: number) => Math.round(OLDEST_DAYS * (1 - index / placed.length));
  return [
    ...steps,
    ...placed.flatMap(({ task, section }, index) =>
      taskSteps(task, { pid, section }, ageOf(index), today),
    ),
  ];
}

function taskSteps(
  { inDays, startsInDays, waitsFor = [], isDone, subtasks = [], ...fields }: DemoTask,
  place: { pid: string; section?: string | null; parent?: string },
  age: number,
  today: string,
): Step[] {
  const tid = idOf(fields.descr);
  const dayIn = (days?: number) => (days === undefined ? null : addDays(today, days));
  const planned = { start: dayIn(startsInDays), due: dayIn(inDays), blockedBy: waitsFor.map(idOf) };
  const steps: Step[] = [
    [age, { type: 'task/create', args: { tid, ...place, ...fields, ...planned } }],
  ];
  steps.push(...subtasks.flatMap((each) => taskSteps(each, { ...place, parent: tid }, age, today)));
  return isDone
    ? [...steps, [Math.floor(age * 0.7), { type: 'task/complete', args: { tid } }]]
    : steps;
}
