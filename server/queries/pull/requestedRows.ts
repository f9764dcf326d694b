import { historyKey } from '../../../client/domain/history/entries';
import { projectPage } from '../../../client/domain/lists/projectList';
import { labelScope } from '../../../client/domain/projects';
import type { Want } from '../../../client/domain/sync/pull';
import { trashItems, trashPlaceOf } from '../../../client/domain/tasks/trash';
import { trendOf } from '../../../client/domain/tasks/trend';
import { listHistory } from '../history/history';
import type { IndexedViewer } from '../lists/indexedReads';
import { listNotifications } from '../users/notifications';
import { listOccurrences } from '../history/occurrences';
import type { ReplyDraft } from './replyDraft';
import { findTasks, listTrashedTasks } from '../tasks/tasks';
import { addEarlierComments, addList, addMatches, addTask } from './requestedTasks';

/** Adds the wanted rows to the reply, and notes in it how complete they are. */
export async function addWantedRows(
  viewer: IndexedViewer,
  wants: Want[],
  reply: ReplyDraft,
): Promise<void> {
  for (const [index, want] of wants.entries()) {
    // The columns of a board share the room, so that the first cannot take all of it.
    reply.shareAmong(1 + wants.slice(index + 1).filter(({ kind }) => kind === 'query').length);
    await addWant(viewer, want, reply);
  }
}

async function addWant(viewer: IndexedViewer, want: Want, reply: ReplyDraft): Promise<void> {
  switch (want.kind) {
    case 'task':
      return addTask(viewer, want, reply);
    case 'list':
      return addList(viewer, want, reply);
    case 'query':
      return addMatches(viewer, want, reply);
    case 'comments':
      return addEarlierComments(viewer, want, reply);

    case 'openLists':
      for (const list of want.lists) {
        await addList(viewer, { kind: 'list', show: 'open', ...list }, reply);
        if (reply.isFull) break;
      }
      break;

    case 'project':
      reply.include(want.pid);
      break;

    case 'projects':
      for (const { pid } of projectPage(reply.projects, want)) reply.include(pid);
      break;

    case 'labelScope': {
      const live = reply.projects.filter(({ deletedAt }) => !deletedAt);
      reply.pages.labelScope = { name: want.name, pids: labelScope(live, want.name) };
      break;
    }

    case 'trash': {
      reply.add(await listTrashedTasks(viewer, want));
      const projects = trashItems(reply.projects, []).filter(
        (item) => !want.after || trashPlaceOf(item) < want.after,
      );
      for (const { pid } of projects.slice(0, want.limit)) reply.include(pid);
      break;
    }

    case 'trend': {
      const update = reply.include(want.pid);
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
      reply.include(want.pid);
      (reply.pages.histories ??= {})[historyKey(want)] = await listHistory(viewer, want, {
        isLean: reply.isPaged,
      });
      break;

    case 'occurrences': {
      const items = await listOccurrences(viewer, want.after);
      reply.pages.occurrences = { after: want.after, items };
      // Unticking an occurrence needs its task.
      if (items.length > 0)
        reply.add(await findTasks(viewer, [...new Set(items.map(({ tid }) => tid))]));
      break;
    }

    case 'notifications':
      reply.pages.notifications = {
        before: want.before,
        items: await listNotifications(viewer, want.before),
      };
  }
}
