import { waitersOf } from '../../../client/domain/commands/dependencies';
import { ancestorsOf, liveDescendantsOf } from '../../../client/domain/commands/family';
import {
  commentPage,
  commentPlaceOf,
  commentsPerPage,
  RECENT_COMMENTS,
} from '../../../client/domain/comments/comments';
import { listsShown, MAX_REQUESTED_ROWS, PAGE_ROWS } from '../../../client/domain/lists/lists';
import { byTaskOrder, LIST_END, positionOf } from '../../../client/domain/lists/order';
import { translateParameters } from '../../../client/domain/lists/queryParameters';
import { termsIn, wordsIn } from '../../../client/domain/lists/search';
import { covers } from '../../../client/domain/lists/taskQuery';
import type { Comment, Task } from '../../../client/domain/rows';
import type { RowRequest } from '../../../client/domain/sync/pull';
import { groupedBy } from '../../base/groupedBy';
import { listComments, listCommentsOfAll } from '../tasks/comments';
import type { IndexedViewer } from '../lists/indexedReads';
import { readAs } from '../reader';
import type { ReplyDraft } from './replyDraft';
import { sizeOfComment, sizeOfRows, sizeOfTask } from './rowSizes';
import { runQuery } from '../lists/taskQueries';
import { findTask, findTasks, listFirstSubtasks, listTasks } from '../tasks/tasks';
import type { Viewer } from '../viewer';

type RequestOf<Kind extends RowRequest['kind']> = Extract<RowRequest, { kind: Kind }>;

export async function addTask(
  viewer: Viewer,
  request: RequestOf<'task'>,
  reply: ReplyDraft,
): Promise<void> {
  const task = await findTask(viewer, request.tid);
  if (!task) return;
  const comments = reply.isPaged
    ? await readCommentPage(viewer, task, request.commentsBefore)
    : await listComments(viewer.db, task, request.allComments ? undefined : RECENT_COMMENTS);
  const waiters = (await readAs(viewer, waitersOf([task]))).sort(byTaskOrder);
  const below = reply.isPaged
    ? reply.takeWhatFits(await listFirstSubtasks(viewer, task, PAGE_ROWS), sizeOfTask)
    : await readAs(viewer, liveDescendantsOf(task));
  const related = [
    ...(await findTasks(viewer, task.blockedBy)),
    ...(reply.isPaged ? waiters.slice(0, PAGE_ROWS + 1) : waiters),
    task,
    ...(await readAs(viewer, ancestorsOf(task))),
    ...below,
  ];
  reply.add([...new Map(related.map((each) => [each.tid, each])).values()], comments);
}

/** An earlier page gets one extra comment, which tells that there are more. The latest page needs none. */
async function readCommentPage({ db }: Viewer, task: Task, before?: string): Promise<Comment[]> {
  const found = await listComments(db, task, commentsPerPage(before) + 1, before);
  const { page, earlier } = commentPage(found, before);
  return before ? [...earlier.slice(-1), ...page] : page;
}

export async function addList(
  viewer: Viewer,
  request: RequestOf<'list'>,
  reply: ReplyDraft,
): Promise<void> {
  const update = reply.include(request.pid);
  if (!update) return;
  // The extra row tells whether the list goes on.
  const found = await listTasks(viewer, { ...request, limit: request.limit + 1 });
  const asked = reply.takeWhatFits(found.slice(0, request.limit), sizeOfTask);

  const isLong = ({ comments }: Task) => reply.isPaged && comments > RECENT_COMMENTS;
  const short = await listCommentsOfAll(
    viewer.db,
    asked.filter((task) => !isLong(task)),
  );
  const byTid = groupedBy(short, ({ tid }) => tid);
  const commentsOf = ({ tid }: Task) => {
    const own = byTid.get(tid) ?? [];
    return reply.isPaged ? commentPage(own).page : own;
  };
  const tasks = reply.takeWhatFits(asked, (task) => sizeOfRows([task], commentsOf(task)));
  reply.add(tasks, tasks.flatMap(commentsOf));
  for (const task of tasks.filter((each) => each.comments > commentsOf(each).length))
    (update.commentGaps ??= {})[task.tid] = '';

  const last = found.length > tasks.length ? tasks.at(-1) : undefined;
  const range = { after: request.after, until: last ? positionOf(last) : LIST_END };
  update.ranges.push(...listsShown(request.show).map((list) => ({ list, ...range })));
}

export async function addEarlierComments(
  viewer: Viewer,
  { pid, tid, before }: RequestOf<'comments'>,
  reply: ReplyDraft,
): Promise<void> {
  const update = reply.include(pid);
  if (!update) return;
  const task = await findTask(viewer, tid);
  const found =
    task?.pid === pid ? await listComments(viewer.db, task, MAX_REQUESTED_ROWS, before) : [];
  const comments = reply.takeWhatFits(found.reverse(), sizeOfComment);
  if (task?.pid === pid) reply.add([task], comments);
  const isCut = comments.length < found.length || found.length === MAX_REQUESTED_ROWS;
  const earliest = isCut ? comments.at(-1) : undefined;
  (update.commentGaps ??= {})[tid] = earliest ? commentPlaceOf(earliest) : null;
}

export async function addMatches(
  viewer: IndexedViewer,
  request: RequestOf<'query'>,
  reply: ReplyDraft,
): Promise<void> {
  const query = translateParameters(request.query);
  if (query.pid) reply.include(query.pid);
  const { tasks, until } = await runQuery(viewer, reply, {
    ...request,
    query,
    cut: (found) => reply.takeWhatFits(found, sizeOfTask),
  });

  const excerpt = { query: request.query, after: request.after, until };
  if (reply.isPaged) (reply.pages.excerpts ??= []).push(excerpt);
  for (const project of reply.isPaged ? [] : reply.projects) {
    const update = covers(query, project) ? reply.include(project.pid) : undefined;
    if (update) (update.excerpts ??= []).push(excerpt);
  }

  const terms = termsIn(query.q ?? '');
  const comments = terms.length > 0 ? await listCommentsOfAll(viewer.db, tasks) : [];
  reply.add(tasks, findCommentsWithTerms(terms, comments, reply.isPaged));
  reply.add(reply.takeWhatFits(await findParents(viewer, tasks), sizeOfTask));
}

/** The client checks each match again, so it needs comments that hold the terms. One for each will do. */
function findCommentsWithTerms(
  terms: string[],
  comments: Comment[],
  isOneEnough: boolean,
): Comment[] {
  const lacking = new Map<string, string[]>();
  return comments.filter(({ tid, body }) => {
    const sought = lacking.get(tid) ?? terms;
    const words = sought.length > 0 ? wordsIn(body) : '';
    const rest = sought.filter((term) => !words.includes(term));
    if (isOneEnough) lacking.set(tid, rest);
    return rest.length < sought.length;
  });
}

/** A subtask that is listed apart from its parent shows that parent's title. */
async function findParents(viewer: Viewer, tasks: Task[]): Promise<Task[]> {
  const missing = new Set(tasks.flatMap(({ parent }) => parent ?? []));
  for (const { tid } of tasks) missing.delete(tid);
  return missing.size > 0 ? findTasks(viewer, [...missing]) : [];
}
