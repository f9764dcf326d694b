// What a user might do next with what their device shows. Every text is a word that is used once,
// so that wherever it turns up, it is known who wrote it.

const FEW = 5;

/** `pick` chooses one of a list, and `word` and `id` make a new text and a new id. */
export function anyGesture(data, { pick, word, id, emails }) {
  const copies = Object.values(data.copies).sort((a, b) => a.project.pid - b.project.pid);
  const live = copies.filter(({ project }) => !project.deletedAt);
  const tasks = live.flatMap((copy) => copy.tasks);
  const { project } = pick(live) ?? {};
  // Everyone works on their few oldest tasks, so that they often get in each other's way.
  const open = tasks.filter(({ deletedAt }) => !deletedAt).sort((a, b) => a.tid - b.tid);
  const task = pick(open.slice(0, FEW));
  const trashed = pick(tasks.filter(({ deletedAt }) => deletedAt));
  const trashedProject = pick(copies.filter((copy) => copy.project.deletedAt))?.project;
  const sibling = pick(
    open.filter((each) => each !== task && each.pid === task?.pid).slice(0, FEW),
  );
  const { pid } = project ?? {};
  const { tid } = task ?? {};
  const comment = pick(data.copies[task?.pid]?.comments[tid] ?? []);
  const label = pick(tasks.flatMap(({ labels }) => labels));
  const role = pick(['viewer', 'editor', 'editor', 'owner']);

  const weighted = [
    [open.length < FEW ? 20 : 2, 'task/create', { pid, tid: id(), descr: word() }],
    [2, 'task/create', { pid: task?.pid, parent: tid, tid: id(), descr: word() }],
    [1, 'task/create', { pid, tid: id(), descr: word(), repeat: 'FREQ=WEEKLY' }],
    [3, 'task/edit', { tid, descr: word() }],
    [3, 'task/edit', { tid, notes: word(), was: { notes: task?.notes } }],
    [2, 'task/schedule', { tid, day: pick(['2031-03-03', '2031-03-04']) }],
    [2, 'task/label', { tid, add: word() }],
    [1, 'label/delete', { name: label }],
    [1, 'label/rename', { name: label, to: word() }],
    [4, 'task/complete', { tid }],
    [1, 'task/reopen', { tid }],
    [7, 'task/move', { tid, pid }],
    [5, 'task/move', { tid, after: sibling?.tid }],
    [2, 'task/move', { tid, parent: sibling?.tid }],
    [3, 'task/delete', { tid }],
    [3, 'task/restore', { tid: trashed?.tid }],
    [2, 'task/purge', { tid: trashed?.tid }],
    [trashed ? 3 : 0, 'trash/empty', {}],
    [5, 'comment/create', { tid, cid: id(), body: word() }],
    [2, 'comment/edit', { tid, cid: comment?.cid, body: word() }],
    [2, 'comment/delete', { tid, cid: comment?.cid }],
    [5, 'member/set', { pid, email: pick(emails), role }],
    [project?.role === 'owner' ? 2 : 0, 'member/remove', { pid, email: pick(emails) }],
    [live.length < FEW ? 1 : 0, 'project/create', { pid: id(), name: 'Another' }],
    [1, 'project/delete', { pid }],
    [10, 'project/restore', { pid: trashedProject?.pid }],
    [1, 'project/purge', { pid: trashedProject?.pid }],
  ];
  const possible = weighted.filter(([, , args]) => !Object.values(args).includes(undefined));
  const [, type, args] = pick(possible.flatMap((each) => Array(each[0]).fill(each)));
  return { type, args };
}
