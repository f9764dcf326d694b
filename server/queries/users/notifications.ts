import { sql } from 'kysely';
import { PAGE_ROWS } from '../../../client/domain/lists/lists';
import type { Notification } from '../../../client/domain/people/notifications';
import type { Profile } from '../../../client/domain/people/profile';
import { compiledOnce } from '../../db/compiledOnce';
import type { Viewer } from '../viewer';

const MOST_COUNTED = 999;

/**
 * Lists a page of notifications, the latest first, with one extra if there are more. `before` is an
 * id, or 0 for the first page.
 */
export function listNotifications(viewer: Viewer, before: number): Promise<Notification[]> {
  return described(viewer)
    .$if(before > 0, (query) => query.where('told.id', '<', before))
    .limit(PAGE_ROWS + 1)
    .execute();
}

/** Returns those of the notifications that the user may still see, the latest first. */
export function findNotifications(viewer: Viewer, ids: number[]): Promise<Notification[]> {
  return described(viewer).where('told.id', 'in', ids).execute();
}

function described(viewer: Viewer) {
  return visibleTo(viewer)
    .leftJoin('users', 'users.uid', 'told.actor')
    .select(['told.id', 'told.kind', 'told.at', 'told.tid', 'told.cid', 'projects.pid'])
    .select([
      'users.name as actorName',
      sql<string>`coalesce(tasks.descr, projects.name)`.as('title'),
      sql<string | null>`nullif(substr(comments.body, 1, 200), '')`.as('excerpt'),
    ]);
}

const selectUnread = compiledOnce((db, { uid, readUpTo }: Profile) =>
  visibleTo({ db, uid }).select('told.id').where('told.id', '>', readUpTo).limit(MOST_COUNTED),
);

export async function listUnread({ db }: Viewer, profile: Profile): Promise<number[]> {
  return (await selectUnread(db, profile)).map(({ id }) => id);
}

/**
 * Checks access by the task's current project, so a notification disappears when the user loses
 * that project. It also goes with its comment, unless it tells of an assignment too.
 */
function visibleTo({ db, uid }: Viewer) {
  return db
    .selectFrom('notifications as told')
    .leftJoin('tasks', 'tasks.tid', 'told.tid')
    .leftJoin('comments', 'comments.cid', 'told.cid')
    .innerJoin('projects', (join) =>
      join.on(
        'projects.pid',
        '=',
        sql<string>`case when told.tid is null then told.pid else tasks.pid end`,
      ),
    )
    .innerJoin('members', (join) =>
      join.onRef('members.pid', '=', 'projects.pid').on('members.uid', '=', uid),
    )
    .where('told.uid', '=', uid)
    .where('projects.deletedAt', 'is', null)
    .where('tasks.deletedAt', 'is', null)
    .where((row) => row('comments.deletedAt', 'is', null).or('told.kind', '=', 'assigned'))
    .orderBy('told.id', 'desc');
}
