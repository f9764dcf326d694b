import { historyKey } from '../../../client/domain/history/entries';
import { projectPage } from '../../../client/domain/lists/projectList';
import { labelScope } from '../../../client/domain/projects';
import type { RowRequest } from '../../../client/domain/sync/pull';
import { trashItems, trashPlaceOf } from '../../../client/domain/tasks/trash';
import { trendOf } from '../../../client/domain/tasks/trend';
import { listHistory } from '../history/history';
import type { IndexedViewer } from '../lists/indexedReads';
import { listNotifications } from '../users/notifications';
import { listOccurrences } from '../history/occurrences';
import type { ReplyDraft } from './replyDraft';
import { findTasks, listTrashedTasks } from '../tasks/tasks';
import { addEarlierComments, addList, addMatches, addTask } from './requestedTasks';

/** Adds the requested rows to the reply, and notes in it how complete they are. */
export async function addRequestedRows(
  viewer: IndexedViewer,
  requests: RowRequest[],
  reply: ReplyDraft,
): Promise<void> {
  for (const [index, request] of requests.entries()) {
    // The columns of a board share the room, so that the first cannot take all of it.
    reply.shareAmong(1 + requests.slice(index + 1).filter(({ kind }) => kind === 'query').length);
    await answerRequest(viewer, request, reply);
  }
}

async function answerRequest(
  viewer: IndexedViewer,
  request: RowRequest,
  reply: ReplyDraft,
): Promise<void> {
  switch (request.kind) {
    case 'task':
      return addTask(viewer, request, reply);
    case 'list':
      return addList(viewer, request, reply);
    case 'query':
      return addMatches(viewer, request, reply);
    case 'comments':
      return addEarlierComments(viewer, request, reply);

    case 'openLists':
      for (const list of request.lists) {
        await addList(viewer, { kind: 'list', show: 'open', ...list }, reply);
        if (reply.isFull) break;
      }
      break;

    case 'project':
      reply.include(request.pid);
      break;

    case 'projects':
      for (const { pid } of projectPage(reply.projects, request)) reply.include(pid);
      break;

    case 'labelScope': {
      const live = reply.projects.filter(({ deletedAt }) => !deletedAt);
      reply.pages.labelScope = { name: request.name, pids: labelScope(live, request.name) };
      break;
    }

    case 'trash': {
      reply.add(await listTrashedTasks(viewer, request));
      const projects = trashItems(reply.projects, []).filter(
        (item) => !request.after || trashPlaceOf(item) < request.after,
      );
      for (const { pid } of projects.slice(0, request.limit)) reply.include(pid);
      break;
    }

    case 'trend': {
      const update = reply.include(request.pid);
      if (!update) break;
      const projectIndex = await viewer.taskIndex.projectIndexOf(
        viewer,
        reply.epoch,
        update.project,
      );
      update.trend = trendOf(projectIndex.candidates(), request.today, request.zone);
      break;
    }

    case 'history':
      reply.include(request.pid);
      (reply.pages.histories ??= {})[historyKey(request)] = await listHistory(viewer, request, {
        isLean: reply.isPaged,
      });
      break;

    case 'occurrences': {
      const items = await listOccurrences(viewer, request.after);
      reply.pages.occurrences = { after: request.after, items };
      // Unticking an occurrence needs its task.
      if (items.length > 0)
        reply.add(await findTasks(viewer, [...new Set(items.map(({ tid }) => tid))]));
      break;
    }

    case 'notifications':
      reply.pages.notifications = {
        before: request.before,
        items: await listNotifications(viewer, request.before),
      };
  }
}
