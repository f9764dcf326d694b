import { expect } from 'chai';
import { sql } from 'kysely';
import { createLog } from '../../server/base/log.ts';
import { PostgresDatabase } from '../../server/db/postgres/postgresDatabase.ts';
import { onTestEnd } from '../support/hooks.js';
import { newPostgresDatabase, query } from '../support/postgres.js';
import { times } from '../support/waiting.js';

describe('writes to one project on PostgreSQL', () => {
  let url, database;
  beforeEach(async () => {
    url = await newPostgresDatabase();
    await query(url, 'create table written (id integer, txid bigint default txid_current())');
    database = new PostgresDatabase(url, createLog('silent'));
    onTestEnd(() => database.close());
  });

  const write = (id, afterwards = () => id) =>
    database.write(async ({ db }) => {
      await sql`insert into written (id) values (${id})`.execute(db);
      return afterwards();
    }, '1');

  async function idsByCommit() {
    const groups =
      'select array_agg(id order by id) as ids from written group by txid order by txid';
    return (await query(url, groups)).map(({ ids }) => ids);
  }

  it('join the transaction that is open when they arrive', async () => {
    let late;
    await write(1, () => void (late = write(2)));
    expect(await late).to.equal(2);
    expect(await idsByCommit()).to.deep.equal([[1, 2]]);
  });

  it('share a commit in groups of at most 50, and each get their own result', async () => {
    const ids = times(120, (id) => id);
    expect(await Promise.all(ids.map((id) => write(id)))).to.deep.equal(ids);
    expect(await idsByCommit()).to.deep.equal([
      ids.slice(0, 50),
      ids.slice(50, 100),
      ids.slice(100),
    ]);
  });

  for (const refused of [0, 2, 4]) {
    it(`are each stored once, though number ${refused + 1} of five is refused`, async () => {
      const refuse = () => Promise.reject(new Error('Refused'));
      const ids = times(5, (id) => id);
      const outcomes = await Promise.allSettled(
        ids.map((id) => (id === refused ? write(id, refuse) : write(id))),
      );
      expect(outcomes.map(({ value, reason }) => value ?? reason.message)).to.deep.equal(
        ids.with(refused, 'Refused'),
      );
      expect((await idsByCommit()).flat()).to.deep.equal(ids.toSpliced(refused, 1));
    });
  }
});
