import { selectTask } from '../../../client/store/selectors.ts';
import { isOpen } from '../model/world.js';
import { anyTask, isInRepeat } from './choices.js';

const LINES = 3;

/** Two people's changes to different lines both stay, however late one of them arrives. */
function changesLine({ pick, change, perform }) {
  return {
    weight: 4,
    merges: ({ line }) => `line ${line}`,
    pick: (scene, chance) => ({
      tid: anyTask(scene, chance, (task) => isOpen(task) && task.notes).tid,
      line: chance.between(0, LINES - 1),
      ...pick(chance),
    }),
    allows: ({ world }, { tid }) => world.tasks[tid].notes !== '',
    model: ({ world }, step) =>
      (world.tasks[step.tid].notes = changed(world.tasks[step.tid], step)),
    perform(device, step) {
      const task = selectTask(device.state, undefined, step.tid);
      perform(device, step, task.notes, changed(task, step));
    },
  };

  function changed({ notes }, step) {
    const lines = notes.split('\n');
    return lines.with(step.line, change(lines[step.line], step)).join('\n');
  }
}

const checklistOf = (words) => words.map((word) => `- [ ] ${word}`).join('\n');

export const NOTES = {
  writesChecklist: {
    weight: 1.5,
    pick: (scene, chance) => ({
      tid: anyTask(scene, chance).tid,
      words: Array.from({ length: LINES }, () => `t${chance.newId()}`),
    }),
    allows: (scene, { tid }) =>
      scene.world.tasks[tid].notes === '' && !isInRepeat(scene, scene.world.tasks[tid]),
    model: ({ world }, { tid, words }) => (world.tasks[tid].notes = checklistOf(words)),
    perform: (device, { tid, words }) =>
      device.submit('task/edit', { tid, notes: checklistOf(words), was: { notes: '' } }),
  },

  rewordsLine: changesLine({
    pick: (chance) => ({ word: `t${chance.newId()}` }),
    change: (line, { word }) => line.replace(/\w+$/, word),
    perform: (device, { tid }, before, notes) =>
      device.submit('task/edit', { tid, notes, was: { notes: before } }),
  }),

  ticksLine: changesLine({
    pick: (chance) => ({ isOn: !chance.oneIn(4) }),
    change: (line, { isOn }) => line.replace(/\[.\]/, isOn ? '[x]' : '[ ]'),
    perform(device, { tid, line, isOn }, before) {
      const item = before.split('\n')[line].slice('- [ ] '.length);
      device.submit('form/checkItem', { tid, line, item, isOn });
    },
  }),
};
