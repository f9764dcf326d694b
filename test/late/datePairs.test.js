import { isDeepStrictEqual } from 'node:util';
import { expect } from 'chai';
import { addDays } from '../../client/domain/dates/days.ts';
import { dueIn } from '../../client/domain/dates/zones.ts';
import {
  placeAllDay,
  placeAt,
  stretchFrom,
  stretchUntil,
} from '../../client/features/calendar/placing.ts';
import { moveBars, placeOnDay } from '../../client/features/timeline/moving.ts';
import { dropTasks } from '../../client/store/changes/drops.ts';
import { submitForTasks } from '../../client/store/changes/taskActions.ts';
import { lateTeam } from '../support/lateTeam.js';

// Two members change one task's dates without seeing each other, by every pair of gestures. The
// rule is under "When two people change the dates" in docs/dates.md.

const [WEST, EAST] = ['America/Los_Angeles', 'Asia/Tokyo'];
const DAY = '2037-01-20';

const TASKS = {
  'no date': {},
  'only a start': { start: DAY },
  'only a due date': { due: DAY },
  'a start and a due date': { start: '2037-01-17', due: DAY },
  'a time': { due: DAY, dueTime: '10:00', dueZone: WEST, duration: 60 },
  'a start and a time': { start: '2037-01-17', due: DAY, dueTime: '10:00', dueZone: WEST },
  'a start after its day in the west': { start: DAY, due: DAY, dueTime: '03:00', dueZone: EAST },
};

/** Lists each gesture with the parts that its user chooses. No value is the same for both turns. */
function listGestures(turn, zone) {
  const [far, time] = [addDays(DAY, 6 + turn * 3), `11:0${turn}`];
  const pick = (change) => (task) => submitForTasks('form/schedule', [task.tid], change);
  const drop = (place) => (task) => dropTasks([task.tid], place);
  const drag = (part, days) => (task) => moveBars([task.tid], part, days);
  const inWeek = (act) => (task) => task.due && act(task, dueIn(task, zone));
  const inHours = (act) => (task) => task.dueTime && inWeek(act)(task);
  return Object.entries({
    'picks a later day': ['day', pick({ due: far })],
    'picks an earlier day': ['day', pick({ due: addDays(DAY, -6 - turn) })],
    'picks a morning': ['time', pick({ dueTime: time })],
    'picks an evening': ['time', pick({ dueTime: `20:0${turn}` })],
    'picks a day and a time': ['day time', pick({ due: far, dueTime: time })],
    'picks no time': ['time', pick({ dueTime: null })],
    'picks no date': ['day time start', pick({ due: null })],
    'picks an early start': ['start', pick({ start: addDays(DAY, -9 - turn) })],
    'picks a start after the due date': ['start', pick({ start: addDays(DAY, 3 + turn) })],
    'picks no start': ['start', pick({ start: null })],
    'picks a range': ['day start', pick({ start: addDays(far, -1), due: far })],
    'picks a length': ['length', pick({ duration: 90 + turn })],
    'drops it in a list': ['day', drop({ day: far })],
    'drops it in the month': ['day start', drop({ day: far, movesStart: true })],
    'drags it within its day': ['time', inWeek((task, at) => placeAt(task, { ...at, time }, zone))],
    'drags it to the same hour of another day': [
      'day start',
      inHours((task, at) => placeAt(task, { ...at, day: far }, zone)),
    ],
    'drags it to another day and hour': [
      'day time start',
      inWeek((task) => placeAt(task, { day: far, time }, zone)),
    ],
    'drags it to all day': ['time', inWeek((task, at) => placeAllDay(task, at.day, zone))],
    'drags it to all of another day': [
      'day time start',
      inWeek((task) => placeAllDay(task, far, zone)),
    ],
    'drags its upper edge': [
      'time length',
      inHours((task, at) => stretchFrom(task, { ...at, time: `01:0${turn}` }, zone)),
    ],
    'drags its lower edge': [
      'length',
      inHours((task, at) => stretchUntil(task, { ...at, time: `23:0${turn}` }, zone)),
    ],
    'drags its bar': ['day start', drag('bar', 10 + turn)],
    'drags its left end': ['start', drag('start', -2 - turn)],
    'drags its right end': ['day', drag('end', 2 + turn)],
    'drags it into the timeline': ['day start', (task) => placeOnDay([task.tid], far)],
  }).map(([name, [chosen, act]]) => ({ name, chosen, act }));
}

function partsOf(task, zone) {
  return {
    day: dueIn(task, zone)?.day ?? null,
    time: task.dueTime && `${task.dueTime} ${task.dueZone}`,
    start: task.start,
    length: task.duration,
  };
}

/** Makes a gesture on a device, and returns the task as that then shows it, and what has changed. */
function play(device, tid, { act, chosen }, zone) {
  const before = device.task(tid);
  const action = act(before);
  if (action) device.store.dispatch(action);
  const task = device.task(tid);
  const [then, now] = [before, task].map((each) => partsOf(each, zone));
  const changed = Object.keys(now).filter((part) => now[part] !== then[part]);
  // **No date** also removes what its user had not seen.
  const isChosen = (part) =>
    chosen.includes(part) && (changed.includes(part) || !(now.day ?? now.start));
  const isMoved = task.start !== before.start || task.due !== before.due || changed.includes('day');
  return { task, zone, changed, isChosen, isMoved };
}

/** Returns the parts of the result that break the rule. */
function findWrongParts(result, first, late) {
  const agrees = (part, { task }, zone) => {
    if (part === 'start' && task.start && result.due)
      return result.start === [task.start, result.due].sort()[0];
    return (
      partsOf(result, zone)[part] === partsOf(task, zone)[part] || (part === 'time' && !result.due)
    );
  };
  return ['day', 'time', 'start', 'length'].filter((part) => {
    if (late.isChosen(part)) return !agrees(part, late, late.zone);
    // The first time of a task that starts later is on that day.
    if (part === 'day' && !first.task.due && first.task.start > late.task.due)
      return result.due !== first.task.start;
    // A time from another zone can keep the day for only one of the two.
    const keeps = (side) => [first, late].some(({ zone }) => agrees(part, side, zone));
    return !keeps(first) && (first.changed.includes(part) || !keeps(late));
  });
}

describe('two changes to the dates of one task', () => {
  for (const zones of [
    [WEST, WEST],
    [EAST, WEST],
    [WEST, EAST],
  ])
    for (const [kind, fields] of Object.entries(TASKS))
      it(`keep what each chose for a task with ${kind}, from ${zones.join(' and ')}`, async () => {
        const { ana, bo } = await lateTeam('embedded');
        await ana.api.patch('/me', { zone: zones[0] });
        await bo.api.patch('/me', { zone: zones[1] });
        const faults = [];
        let pairs = 0;

        for (const [round, hers] of listGestures(0, zones[0]).entries()) {
          const pid = String(10 + round);
          const his = listGestures(1, zones[1]).map((each, n) => ({ ...each, tid: `${pid}t${n}` }));
          await ana.api.run(
            ['project/create', { pid, name: 'Plan' }],
            ['member/set', { pid, email: bo.email, role: 'editor' }],
            ...his.map(({ tid }) => ['task/create', { tid, pid, descr: 'Task', ...fields }]),
          );
          const devices = [await ana.device(), await bo.device()];
          const played = his.map((gesture) => [
            gesture,
            play(devices[0], gesture.tid, hers, zones[0]),
            play(devices[1], gesture.tid, gesture, zones[1]),
          ]);
          for (const device of devices) await device.sync();

          for (const [{ name, tid }, first, late] of played) {
            if (first.changed.length === 0 || late.changed.length === 0) continue;
            pairs++;
            const result = devices[1].task(tid);
            const { changes } = devices[1].store.getState().tray;
            // A change may be refused only if the days have moved, and must then leave no trace.
            const wrong = changes.some(({ intent }) => intent.args.tid === tid)
              ? !(
                  first.isMoved &&
                  isDeepStrictEqual(partsOf(result, WEST), partsOf(first.task, WEST))
                ) && 'refusal'
              : findWrongParts(result, first, late).join(', ');
            if (wrong) faults.push(`Ana ${hers.name}, and Bo ${name}: wrong ${wrong}`);
          }
          await ana.api.run(['project/delete', { pid }], ['project/purge', { pid }]);
        }
        expect(pairs).to.be.above(100);
        expect(faults).to.deep.equal([]);
      });
});
