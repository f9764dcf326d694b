import type { User } from '../../client/domain/rows';
import type { Sql } from '../db/database';

/** Without accounts there is one user, who owns everything. */
export function findLocalUser(db: Sql): Promise<User> {
  return db
    .selectFrom('users')
    .select(['uid', 'email', 'name', 'zone'])
    .limit(1)
    .executeTakeFirstOrThrow();
}
