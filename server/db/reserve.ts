import type { Sql } from './database';

const allowed = new WeakSet<Sql>();

/**
 * Lets a transaction use the room that the embedded store holds back for a full disk. It is for the
 * writes by which people make room again: signing in, and deleting.
 */
export function allowReserve(db: Sql): void {
  allowed.add(db);
}

/** Tells whether the transaction that is ending may use the reserve, and forgets that for the next. */
export function takeAllowance(db: Sql): boolean {
  return allowed.delete(db);
}
