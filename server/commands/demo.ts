import type { Intent } from '../../client/domain/commands/vocabulary';
import { newId } from '../../client/domain/ids';
import { listProjects } from '../queries/projects';
import { findLocalUser } from '../queries/users';
import type { Services } from '../services';
import { writeAs } from './writePath';

const SAMPLES = [
  {
    name: 'Allotment',
    descr: 'Get the beds ready before the first warm weekend.',
    done: ['Turn the compost', 'Measure the north bed'],
    open: [
      'Order seed potatoes',
      'Mend the hinge on the shed door',
      'Sow broad beans under cover',
      'Ask about a second water butt',
      'Prune the apple tree',
      'Draw up the crop rotation',
      'Sharpen the hoe and the shears',
    ],
  },
  {
    name: 'Release 2.4',
    descr: 'Faster search and the new billing page.',
    done: ['Freeze the translations'],
    open: ['Write the upgrade notes', 'Test the billing page on a phone', 'Tag and publish'],
  },
  {
    name: 'Trip to Porto',
    descr: '',
    done: ['Book the flights'],
    open: ['Find a room near the river', 'Renew the passport'],
  },
];

/** Adds sample projects, but only for a user who has none. */
export async function addDemoData({ database }: Services): Promise<void> {
  const { uid } = await database.read(({ db }) => findLocalUser(db));
  await writeAs(database, uid, async (writer) => {
    if ((await listProjects(writer)).length === 0) await writer.run(...SAMPLES.flatMap(intentsFor));
  });
}

function intentsFor({ name, descr, done, open }: (typeof SAMPLES)[number]): Intent[] {
  const pid = newId();
  const intents: Intent[] = [{ type: 'project/create', args: { pid, name, descr } }];
  for (const title of [...done, ...open]) {
    const tid = newId();
    intents.push({ type: 'task/create', args: { tid, pid, descr: title } });
    if (done.includes(title)) intents.push({ type: 'task/complete', args: { tid } });
  }
  return intents;
}
