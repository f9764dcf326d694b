import { isInbox } from '../../../client/domain/projects.ts';
import { startServer } from '../../support/server.js';
import { fieldLines } from '../model/views.js';
import { expectLines, Fault } from './fault.js';

/** An export, imported on another server, equals its source in all that it carries. */
export async function checkExport({ accounts }, { who }) {
  const source = await accounts[who].api.get('/export');
  if (source.body.projects.length === 0) return;
  const elsewhere = await startServer();
  try {
    const reply = await elsewhere.api.upload('/imports?account=true', source.bytes);
    if (reply.status >= 400) throw new Fault('export', `The import failed: ${reply.text}`);
    const copy = await elsewhere.api.get('/export');
    expectLines('export', `for ${who}`, linesOf(copy.body), linesOf(source.body));
  } finally {
    await elsewhere.stop();
  }
}

/** Each account has an Inbox of its own, which takes the tasks of the exported one. */
const homeOf = (pid) => (isInbox(pid) ? 'inbox' : pid);

/** Accounts and the trash do not travel. Another person's assignment becomes a line of the notes. */
function linesOf({ user, projects }) {
  const isExported = (pid) => projects.some((project) => project.pid === pid);
  return [
    ...user.filters.map(({ name, path }) => `${name}: ${path}`),
    ...user.folders.map((folder) => `${folder.name}: ${folder.pids.filter(isExported)}`),
    ...projects.flatMap(({ tasks, members, role, ...project }) => [
      ...(isInbox(project.pid) ? [] : fieldLines(project.pid, project)),
      ...tasks.flatMap((task, place) =>
        fieldLines(task.tid, {
          ...task,
          place,
          pid: homeOf(task.pid),
          notes: task.notes.replace(/\s*Assignee: \w+$/, ''),
          assignee: task.assignee === user.uid,
          blockedBy: task.blockedBy.filter((tid) => tasks.some((each) => each.tid === tid)),
        }),
      ),
    ]),
  ];
}
