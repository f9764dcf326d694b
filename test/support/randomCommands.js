import fc from 'fast-check';

// Few ids, so that commands often meet the same rows.
const pid = fc.constantFrom('1', '2', '3');
const tid = fc.constantFrom('10', '11', '12', '13', '14', '15');
const cid = fc.constantFrom('30', '31', '32');
const title = fc.stringMatching(/^[a-z]{1,4}$/);

const intent = (weight, type, args) => ({
  weight,
  arbitrary: fc.record({
    type: fc.constant(type),
    args: fc.record(args, { noNullPrototype: true }),
  }),
});

export const anyIntent = fc.oneof(
  intent(3, 'project/create', { pid, name: title }),
  intent(2, 'project/edit', { pid, name: title }),
  intent(1, 'project/delete', { pid }),
  intent(3, 'project/restore', { pid }),
  intent(1, 'project/purge', { pid }),
  intent(8, 'task/create', { pid, tid, descr: title }),
  intent(4, 'task/edit', { tid, descr: title }),
  intent(3, 'task/complete', { tid }),
  intent(2, 'task/reopen', { tid }),
  intent(3, 'task/move', { tid, pid }),
  intent(2, 'task/delete', { tid }),
  intent(2, 'task/restore', { tid }),
  intent(1, 'task/purge', { tid }),
);

const sid = fc.constantFrom('20', '21');
const label = fc.constantFrom('a', 'b', 'c');
const home = fc.constantFrom('1', '1', '1', '2');

/** Also sections, subtasks, order, labels, dependencies, repeats and comments. */
export const anyPlanningIntent = fc.oneof(
  { weight: 20, arbitrary: anyIntent },
  intent(6, 'task/create', { pid: home, tid, descr: title }),
  intent(6, 'task/create', { pid: home, tid, descr: title, parent: tid }),
  intent(6, 'task/move', { tid, parent: tid }),
  intent(3, 'task/move', { tid, after: tid }),
  intent(3, 'task/move', { tid, section: sid }),
  intent(3, 'task/complete', { tid }),
  intent(2, 'task/edit', { tid, repeat: fc.constant('FREQ=DAILY;COUNT=3') }),
  intent(3, 'task/label', { tid, add: label }),
  intent(4, 'task/block', { tid, add: tid }),
  intent(1, 'task/block', { tid, remove: tid }),
  intent(2, 'section/create', { pid: home, sid, name: title }),
  intent(1, 'section/delete', { pid: home, sid }),
  intent(1, 'section/restore', { pid: home, sid }),
  intent(1, 'label/rename', { name: label, to: label }),
  intent(1, 'label/delete', { name: label }),
  intent(1, 'label/restore', { name: label }),
  intent(1, 'project/move', { pid, before: pid }),
  intent(4, 'comment/create', { tid, cid, body: title }),
  intent(2, 'comment/edit', { tid, cid, body: title }),
  intent(1, 'comment/delete', { tid, cid }),
  intent(1, 'reaction/set', { tid, emoji: fc.constant('👍'), isOn: fc.boolean() }),
  intent(1, 'reminder/set', { tid, minutes: fc.constantFrom(null, 10) }),
);
