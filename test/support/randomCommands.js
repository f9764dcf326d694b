import fc from 'fast-check';

// Few ids, so that commands often meet the same rows.
const pid = fc.constantFrom('1', '2', '3');
const tid = fc.constantFrom('10', '11', '12', '13', '14', '15');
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
