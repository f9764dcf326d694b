import type { Sql } from '../db/database';

/** Pairs a snapshot of the database with the user through whose memberships it is read. */
export interface Viewer {
  db: Sql;
  uid: string;
}
