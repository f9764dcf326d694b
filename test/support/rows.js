import { parseIntent } from '../../client/domain/commands/commandTypes.ts';
import { intentsOf } from '../../client/domain/forms/intents.ts';
import { byTaskOrder } from '../../client/domain/lists/order.ts';
import { DEFAULT_PREFERENCES } from '../../client/domain/people/profile.ts';
import { newProject, newRow } from '../../client/domain/projects.ts';
import { formReader } from '../../client/domain/forms/formReader.ts';
import { BLANK_TASK } from '../../client/domain/tasks/fieldLists.ts';
import { WorkingCopy } from '../../client/store/changes/workingCopy.ts';
import { windowContents } from '../../client/store/lists/taskWindow.ts';
import { selectCopies } from '../../client/store/selectors.ts';

await formReader.load();

export const NOW = '2030-01-01T00:00:00.000Z';
export const PROFILE = {
  ...DEFAULT_PREFERENCES,
  uid: '1',
  name: 'Me',
  email: null,
  zone: 'UTC',
  seq: 0,
};

/** The parts of a pull's reply that are not about projects. */
export const PERSONAL = { profile: PROFILE, dueCount: { day: '2030-01-01', count: 0 }, unread: [] };

export function project(pid, fields) {
  return {
    ...newProject(pid, `Project ${pid}`, PROFILE, NOW),
    pending: 1,
    done: 1,
    seq: 1,
    ...fields,
  };
}

export function task(tid, fields) {
  return {
    ...BLANK_TASK,
    ...newRow(NOW),
    tid,
    pid: '1',
    rank: 'a0',
    descr: `Task ${tid}`,
    ...fields,
  };
}

export const openIn = (pid, fields) => ({
  pid,
  show: 'open',
  sort: 'manual',
  zone: 'UTC',
  ...fields,
});
export const contentsOf = (state, window) =>
  windowContents(Object.values(selectCopies(state)), window);
export const tidsIn = (state, window) => contentsOf(state, window).rows.map(({ task }) => task.tid);

/** Rows in memory, and a way to run commands on them. */
export function workspace(...intents) {
  const working = new WorkingCopy({ profile: PROFILE, copies: {} });
  const { data } = working;
  const run = (type, args, now = NOW) =>
    working.run(parseIntent({ type, args }), { uid: '1', now });
  const live = (pid) => data.copies[pid].tasks.filter(({ deletedAt }) => !deletedAt);
  for (const intent of intents) run(...intent);
  return {
    run,
    /** Runs the commands that a form stands for. */
    submit(type, args, now = NOW) {
      const intents = working.read(intentsOf({ type, args }, { uid: '1', now }));
      for (const intent of intents) run(intent.type, intent.args, now);
    },
    data,
    copies: data.copies,
    get: (tid) =>
      Object.values(data.copies)
        .flatMap(({ tasks }) => tasks)
        .find((task) => task.tid === tid),
    titles: (pid) =>
      live(pid)
        .sort(byTaskOrder)
        .map(({ descr }) => descr),
    /** Runs an effect's undo, and returns that as an effect too. */
    reverse: ({ undo }, now) => ({
      undo: undo
        .map(({ type, args }) => run(type, args, now).undo)
        .reverse()
        .flat(),
    }),
  };
}

export function reasonOf(attempt) {
  try {
    attempt();
  } catch (error) {
    if (!error.reason) throw error;
    return error.reason;
  }
  return { status: 'accepted' };
}
