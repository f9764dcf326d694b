import { isDeepStrictEqual } from 'node:util';
import { allWordsIn, placementsIn, wordsIn } from './views.js';

// Each invariant compares what a gesture did on its device with what its commands did on the server.
// None knows the rules. A gesture has `shown` and `meant`, the device's view before and after it, and
// `couldRead`, the words that its user had been able to read or had written.

/** Nothing is purged that its actor was not shown. */
export function* wrongPurges({ shown, meant, couldRead }, before, after) {
  const isGone = (kind, id) => before.all[kind].has(id) && !after.all[kind].has(id);
  const wasMeant = (kind, id) => shown[kind].has(id) && !meant[kind].has(id);

  for (const pid of before.all.projects.keys())
    if (isGone('projects', pid) && !wasMeant('projects', pid)) yield `project ${pid} was purged`;
  for (const task of before.all.tasks.values()) {
    const { tid, pid, parent, descr, notes } = task;
    if (!isGone('tasks', tid)) continue;
    const isItem = !isGone('projects', pid) && !isGone('tasks', parent);
    if (isItem && !wasMeant('tasks', tid)) yield `task ${tid} was purged`;
    const comments = [...before.all.comments.values()].filter((each) => each.tid === tid);
    for (const word of wordsIn([descr, notes, comments]))
      if (!couldRead.has(word)) yield `${word} was purged unseen`;
  }
}

/** Nobody comes to read a text unless a user chose to share it, move it or write it for them. */
export function* leaks({ shown, meant }, before, after, hasRead) {
  const earlier = placementsIn(shown);
  const chosen = new Set([...placementsIn(meant)].filter((pair) => !earlier.has(pair)));

  for (const [email, read] of Object.entries(hasRead)) {
    const view = after[email];
    // A member stays one while the project is in the trash, where only its owners see it.
    const wasMember = (pid) =>
      before.all.projects.get(pid)?.members.some((member) => member.email === email);
    const joined = [...view.projects.keys()].filter((pid) => !wasMember(pid));
    for (const pid of joined)
      if (!chosen.has(`${pid} ${email}`)) yield `${email} was let into project ${pid}`;

    const sharedWith = (task) => joined.includes(task?.pid);
    const inJoined = wordsIn([
      [...view.tasks.values()].filter(sharedWith),
      [...view.comments.values()].filter(({ tid }) => sharedWith(view.tasks.get(tid))),
    ]);
    // A project that was shared in the meantime is one whose owner chose to show what is put in it.
    const homes = [...meant.projects.keys()].filter(
      (pid) => earlier.has(`${pid} ${email}`) || before[email].projects.has(pid),
    );
    for (const word of allWordsIn(view)) {
      if (read.has(word) || inJoined.includes(word)) continue;
      if (!homes.some((pid) => chosen.has(`${pid} ${word}`))) yield `${email} can read ${word}`;
    }
  }
}

/** What a user would notice about each kind of row. */
const FACTS = {
  tasks: (task) => ({
    ...{ pid: task.pid, parent: task.parent, descr: task.descr, notes: task.notes, due: task.due },
    ...{ isDone: Boolean(task.completedAt), isDeleted: Boolean(task.deletedAt) },
    ...Object.fromEntries(task.labels.map((name) => [`label ${name}`, true])),
  }),
  comments: ({ body }) => ({ body }),
  projects: ({ deletedAt, members }) => ({
    isDeleted: Boolean(deletedAt),
    ...Object.fromEntries(members.map(({ email, role }) => [email, role])),
  }),
};

/** A gesture that was accepted has taken effect, or was already true. */
export function* lostEffects({ shown, meant, commands }, after) {
  for (const { type, args } of commands) {
    const [kind, id] = args.cid
      ? ['comments', args.cid]
      : args.tid
        ? ['tasks', args.tid]
        : ['projects', args.pid];
    const [from, to, actual] = [shown, meant, after.all].map(
      (view) => view[kind].has(id) && FACTS[kind](view[kind].get(id)),
    );
    if (from && !to && actual && type.endsWith('/purge')) yield `${id} was not purged`;
    if (!to) continue;
    if (!actual) yield `${id} does not exist`;

    for (const fact of actual ? Object.keys({ ...from, ...to }) : []) {
      if (isDeepStrictEqual(from[fact], to[fact]) || actual[fact] === to[fact]) continue;
      // A colleague may have completed this occurrence and further ones, or ended the repeat.
      const isTicked = type === 'task/complete' && (actual.isDone || actual.due >= to.due);
      if (!isTicked) yield `${fact} of ${id} is ${actual[fact]}, and not ${to[fact]}`;
    }
  }
}
