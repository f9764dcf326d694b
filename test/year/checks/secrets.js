// Nobody learns, by any door, of what was never theirs to see.

import { wordsIn } from '../model/secrets.js';
import { isRecentlyDeleted, line, trash } from '../model/views.js';
import { isLive, isOpen, projectsOf, tasksOf } from '../model/world.js';
import { doorsOf } from '../product/doors.js';
import { expectLines } from './fault.js';

const MOST_READ = 4;

export async function checkSecrets(stage, scene) {
  const { who, world, secrets } = scene;
  const [device, doors] = [stage.devices[who], await doorsOf(stage, who)];
  const expectTasks = (check, tids, expected) =>
    expectLines(check, `for ${who}`, tids.map(named), expected.map(named));
  const expectNoLeak = (check, reply) => {
    const leaked = wordsIn(JSON.stringify(reply)).filter((word) => !secrets.mayKnowWord(who, word));
    expectLines(check, `for ${who}`, leaked, []);
  };

  const { held, removed } = await doors.followChanges();
  expectTasks('changes', held, tidsOf(tasksOf(scene)));
  const unknown = removed.filter((tid) => !secrets.mayKnowTask(who, tid));
  expectTasks('removals', unknown, []);

  const thrownAway = (await device.call('GET', '/trash')).filter(({ kind }) => kind === 'tasks');
  // The 30 days begin anew when a deletion arrives late or is redone, so older ones may remain.
  const shown = thrownAway
    .map(({ id }) => id)
    .filter(
      (tid) =>
        tid in world.tasks &&
        (isLive(world.tasks[tid]) || isRecentlyDeleted(scene, world.tasks[tid])),
    );
  expectTasks('trash', shown, tidsOf(trash(scene)));
  expectNoLeak('trash', thrownAway);

  expectNoLeak('notifications', await device.call('GET', '/notifications'));
  for (const { pid } of projectsOf(scene).filter(({ isInbox }) => !isInbox))
    expectNoLeak('history', await device.call('GET', `/projects/${pid}/history`));

  const waiting = tasksOf(scene).filter((task) => isOpen(task) && task.waitsFor.length > 0);
  for (const { tid, waitsFor } of waiting.slice(-MOST_READ)) {
    const read = await doors.assistant.call('get_task', { task: tid });
    const blockers = waitsFor.filter((each) => isLive(world.tasks[each]));
    expectTasks(
      'mcp',
      read.waitsFor.map(({ id }) => id),
      blockers,
    );
    expectNoLeak('history', await doors.assistant.call('get_history', { task: tid }));
  }
}

const named = (tid) => line(tid);
const tidsOf = (tasks) => tasks.map(({ tid }) => tid);
