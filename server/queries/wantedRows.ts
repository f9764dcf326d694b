import { waitersOf } from '../../client/domain/commands/dependencies';
import { ancestorsOf, liveDescendantsOf } from '../../client/domain/commands/family';
import { RECENT_COMMENTS } from '../../client/domain/comments/comments';
import { historyKey } from '../../client/domain/history/entries';
import { listsShown } from '../../client/domain/lists/lists';
import { LIST_END, positionOf } from '../../client/domain/lists/order';
import { termsIn, wordsIn } from '../../client/domain/lists/search';
import { covers } from '../../client/domain/lists/taskQuery';
import type { Comment, Project, Task } from '../../client/domain/rows';
import type { ProjectUpdate, PullReply, Want } from '../../client/domain/sync/pull';
import { trendOf } from '../../client/domain/tasks/trend';
import { groupedBy } from '../base/groupedBy';
import { listComments, listCommentsOfAll } from './comments';
import { listHistory } from './history';
import type { IndexedViewer } from './indexedReads';
import { listNotifications } from './notifications';
import { listOccurrences } from './occurrences';
import { readAs } from './reader';
import { runQuery } from './taskQueries';
import { findTask, findTasks, listTasks, listTrashedTasks } from './tasks';

/** Holds a pull's reply while it is put together. */
export interface PartialReply {
  epoch: string;
  projects: Project[];
  updates: Map<string, ProjectUpdate>;
  pages: Pick<PullReply, 'histories' | 'notifications' | 'occurrences'>;
}

/** Adds the wanted rows to the partial reply, and notes in it how complete they are. */
export async function addWantedRows(
  viewer: IndexedViewer,
  want: Want,
  reply: PartialReply,
): Promise<void> {
  const { db } = viewer;
  switch (want.kind) {
    case 'trash':
      add(reply, await listTrashedTasks(viewer, want));
      break;

    case 'task': {
      const task = await findTask(viewer, want.tid);
      if (!task) break;
      const above = await readAs(viewer, ancestorsOf(task));
      const below = await readAs(viewer, liveDescendantsOf(task));
      const comments = await listComments(db, task, want.allComments ? undefined : RECENT_COMMENTS);
      const linked = [
        ...(await findTasks(viewer, task.blockedBy)),
        ...(await readAs(viewer, waitersOf([task]))),
      ];
      const byTid = new Map([...linked, task, ...above, ...below].map((each) => [each.tid, each]));
      add(reply, [...byTid.values()], comments);
      break;
    }

    case 'list': {
      // The extra row tells whether the list goes on.
      const found = await listTasks(viewer, { ...want, limit: want.limit + 1 });
      const last = found.length > want.limit ? found[want.limit - 1] : undefined;
      const range = { after: want.after, until: last ? positionOf(last) : LIST_END };
      const ranges = listsShown(want.show).map((list) => ({ list, ...range }));
      reply.updates.get(want.pid)?.ranges.push(...ranges);
      const tasks = found.slice(0, want.limit);
      add(reply, tasks, await listCommentsOfAll(db, tasks));
      break;
    }

    case 'query': {
      const { query, after } = want;
      const { tasks, until } = await runQuery(viewer, reply, want);
      for (const update of reply.updates.values()) {
        if (covers(query, update.project)) (update.excerpts ??= []).push({ query, after, until });
      }
      // The client checks each match again, so it needs the comments that hold a search term.
      const terms = termsIn(query.q ?? '');
      const comments = terms.length > 0 ? await listCommentsOfAll(db, tasks) : [];
      add(
        reply,
        [...tasks, ...(await findParents(viewer, tasks))],
        comments.filter(({ body }) => holdsAny(wordsIn(body), terms)),
      );
      break;
    }

    case 'trend': {
      const update = reply.updates.get(want.pid);
      if (!update) break;
      const projectIndex = await viewer.taskIndex.projectIndexOf(
        viewer,
        reply.epoch,
        update.project,
      );
      update.trend = trendOf(projectIndex.candidates(), want.today, want.zone);
      break;
    }

    case 'history':
      (reply.pages.histories ??= {})[historyKey(want)] = await listHistory(viewer, want);
      break;

    case 'occurrences': {
      const items = await listOccurrences(viewer, want.after);
      reply.pages.occurrences = { after: want.after, items };
      // Unticking an occurrence needs its task.
      if (items.length > 0)
        add(reply, await findTasks(viewer, [...new Set(items.map(({ tid }) => tid))]));
      break;
    }

    case 'notifications':
      reply.pages.notifications = {
        before: want.before,
        items: await listNotifications(viewer, want.before),
      };
  }
}

function add({ updates }: PartialReply, tasks: Task[], comments: Comment[] = []): void {
  const commentsByTask = groupedBy(comments, ({ tid }) => tid);
  for (const task of tasks) {
    const update = updates.get(task.pid);
    if (!update) continue;
    update.tasks.push(task);
    for (const comment of commentsByTask.get(task.tid) ?? [])
      (update.comments ??= []).push(comment);
  }
}

/** A subtask that is listed apart from its parent shows that parent's title. */
async function findParents(viewer: IndexedViewer, tasks: Task[]): Promise<Task[]> {
  const wanted = new Set(tasks.flatMap(({ parent }) => parent ?? []));
  for (const { tid } of tasks) wanted.delete(tid);
  return wanted.size > 0 ? findTasks(viewer, [...wanted]) : [];
}

function holdsAny(words: string, terms: string[]): boolean {
  return terms.some((term) => words.includes(term));
}
