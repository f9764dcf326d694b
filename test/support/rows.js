import { WorkingCopy } from '../../client/store/workingCopy.ts';
import { parseIntent } from '../../client/domain/commands/vocabulary.ts';

export const NOW = '2030-01-01T00:00:00.000Z';

export function project(pid, fields) {
  const counts = { pending: 1, done: 1, seq: 1 };
  return {
    pid,
    name: `Project ${pid}`,
    descr: '',
    role: 'owner',
    rank: 'a0',
    ...counts,
    ...row(),
    ...fields,
  };
}

export function task(tid, fields) {
  return {
    tid,
    pid: '1',
    descr: `Task ${tid}`,
    rank: 'a0',
    completedAt: null,
    ...row(),
    ...fields,
  };
}

const row = () => ({ version: 1, createdAt: NOW, updatedAt: NOW, deletedAt: null });

/** Rows in memory, and a way to run commands on them. */
export function workspace(...intents) {
  const working = new WorkingCopy({});
  const run = (type, args, now = NOW) =>
    working.run(parseIntent({ type, args }), { uid: '1', now });
  for (const intent of intents) run(...intent);
  return { run, copies: working.copies };
}
