// A view is what one device shows, or what the server would tell one user, in one shape.

const WORD = /\bw\d+\b/g;

/** The words anywhere in a value, even in fields that no page shows. */
export function wordsIn(value) {
  return JSON.stringify(value).match(WORD) ?? [];
}

function viewOf(projects) {
  const keyed = (rows, key) => new Map(rows.map((row) => [row[key], row]));
  return {
    projects: keyed(
      projects.map(({ project }) => project),
      'pid',
    ),
    tasks: keyed(
      projects.flatMap(({ tasks }) => tasks),
      'tid',
    ),
    comments: keyed(
      projects.flatMap(({ comments = [] }) => comments),
      'cid',
    ),
  };
}

export function viewOnDevice(device) {
  const copies = Object.values(device.data().copies);
  return viewOf(copies.map((copy) => ({ ...copy, comments: Object.values(copy.comments).flat() })));
}

/** What each person could pull now, by their address, and under `all` everything that exists. */
export async function viewsOnServer(people, epoch, pids) {
  const cursors = Object.fromEntries(pids.map((pid) => [pid, 0]));
  const pulled = await Promise.all(
    people.map(
      async ({ api }) => (await api.post('/pull', { epoch, cursors, wants: [] })).body.updates,
    ),
  );
  const views = people.map(({ email }, index) => [email, viewOf(pulled[index])]);
  return { ...Object.fromEntries(views), all: viewOf(pulled.flat()) };
}

export function allWordsIn({ tasks, comments }) {
  return new Set(wordsIn([...tasks.values(), ...comments.values()]));
}

/** Pairs such as `1 w7` and `1 bo@example.com`: a word that can be seen in a project, or a member. */
export function placementsIn({ projects, tasks, comments }) {
  const shown = [...tasks.values()].filter(({ deletedAt }) => !deletedAt);
  const textsOf = ({ tid, descr, notes, labels }) => [
    [descr, notes, labels],
    [...comments.values()].filter((each) => each.tid === tid).map(({ body }) => body),
  ];
  return new Set([
    ...shown.flatMap((task) => wordsIn(textsOf(task)).map((word) => `${task.pid} ${word}`)),
    ...[...projects.values()].flatMap(({ pid, members }) =>
      members.map(({ email }) => `${pid} ${email}`),
    ),
  ]);
}
