import { Fault } from './checks/fault.js';
import { doEachOnTwin, isLooseSelection } from './checks/selection.js';
import { checkNotices, checkReminders, checkViews } from './checks/views.js';
import { inboxOf, PEOPLE } from './model/world.js';
import { START } from './plan.js';
import { onStage } from './product/stage.js';
import { STEPS } from './steps/index.js';
import { Team } from './team.js';

/**
 * Takes the steps in the model and in the product, and compares the two after each. Gives the steps
 * that were taken, up to the first fault if there is one. With `isHasty`, views are compared only at the end.
 */
export function play(steps, { engine = 'embedded', isHasty = false } = {}) {
  return onStage({ engine, start: START }, async (stage) => {
    const team = new Team();
    for (const [index, step] of steps.entries()) {
      // Whoever acts looks at the result, and so does one more person, in turn. In the end all do.
      const inTurn = isHasty ? [] : [step.who, PEOPLE[index % PEOPLE.length]];
      const looking = new Set(step === steps.at(-1) ? PEOPLE : inTurn);
      try {
        await passTime(stage, team, step);
        await takeStep(stage, team, step);
        await compare(stage, team, step, looking);
      } catch (error) {
        const fault = error instanceof Fault ? error : new Fault('error', error.stack);
        return { taken: steps.slice(0, index + 1), fault };
      }
    }
    return { taken: steps, fault: null };
  });
}

async function passTime(stage, team, { at }) {
  await stage.jumpTo(Date.parse(at));
  await compareReminders(stage, team, Date.parse(at));
}

async function takeStep(stage, team, step) {
  const { perform, check } = STEPS[step.does];
  const [device, scene] = [stage.devices[step.who], team.sceneOf(step.who, Date.parse(step.at))];
  if (!team.isOffline(step.who)) await device.catchUp();
  const outcome = team.take(step);
  if (!outcome) throw new Error('This step cannot be taken.');

  await check?.(stage, scene, step);
  const deed = step.pid === inboxOf(step.who) ? { ...step, pid: device.inbox } : step;
  const compareWithEach = isLooseSelection(scene, step) && (await doEachOnTwin(device, deed));
  await perform?.(device, deed);
  checkNotices(device, 0);
  if (compareWithEach) compareWithEach();

  if (!check && !team.isOffline(step.who)) await stage.send(device);
  checkNotices(device, outcome.notices);
}

async function compare(stage, team, { at }, people) {
  for (const who of people) {
    if (!team.isOffline(who)) await stage.devices[who].catchUp();
    checkViews(stage.devices[who], team.sceneOf(who, Date.parse(at)));
  }
  await compareReminders(stage, team, Date.parse(at));
}

async function compareReminders({ devices }, team, now) {
  for (const who of PEOPLE) await checkReminders(devices[who], team.remind(who, now));
}
