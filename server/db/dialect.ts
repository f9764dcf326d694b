import { Kysely, type DatabaseConnection, type Dialect, type Driver } from 'kysely';
import type { Sql } from './database';

/** Sets Kysely up over one connection, whose owner begins and ends the transactions. */
export function overConnection(
  language: Omit<Dialect, 'createDriver'>,
  executeQuery: DatabaseConnection['executeQuery'],
): Sql {
  const nothing = () => Promise.resolve();
  const unsupported = () => {
    throw new Error('Use Database.read or Database.write, and query in pages.');
  };
  const driver: Driver = {
    init: nothing,
    acquireConnection: () => Promise.resolve({ executeQuery, streamQuery: unsupported }),
    releaseConnection: nothing,
    beginTransaction: unsupported,
    commitTransaction: unsupported,
    rollbackTransaction: unsupported,
    destroy: nothing,
  };
  return new Kysely({ dialect: { ...language, createDriver: () => driver } });
}
