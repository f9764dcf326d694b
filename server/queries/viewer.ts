import type { Sql } from '../db/database';

/** A snapshot of the database, and the user through whose memberships it is read. */
export interface Viewer {
  db: Sql;
  uid: string;
}
