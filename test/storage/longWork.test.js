import { expect } from 'chai';
import { sql } from 'kysely';
import { openNotes } from '../support/embedded.js';
import { temporaryFolder } from '../support/files.js';
import { onTestEnd } from '../support/hooks.js';
import { rejection, times } from '../support/waiting.js';

describe('long work on the embedded store', () => {
  let store;
  beforeEach(async () => {
    store = await openNotes(temporaryFolder());
    onTestEnd(store.close);
    await store.add('before');
  });

  /** Runs statements without a break of its own, until `other` has had its turn in the event loop. */
  async function workUntil(db, other) {
    let result;
    setImmediate(() => other().then((value) => (result = value)));
    for (let count = 0; !result && count < 1e6; count++) await sql`select 1`.execute(db);
    return result;
  }
  const textsIn = async (db) =>
    (await db.selectFrom('notes').selectAll().execute()).map(({ text }) => text);

  it('lets reads pass a write, and shows them none of it, even beyond the page cache', async () => {
    const seen = await store.database.write(async ({ db }) => {
      const rows = times(100, () => ({ text: 'x'.repeat(100_000) }));
      await db.insertInto('notes').values(rows).execute();
      return workUntil(db, store.all);
    });
    expect(seen).to.deep.equal(['before']);
    expect(await store.all()).to.have.length(101);
  });

  it('lets reads pass a read, whose snapshot outlasts a write', async () => {
    let added;
    const [passing, last] = await store.database.read(async ({ db }) => {
      added = store.add('after');
      for (let turns = 0; turns < 20; turns++) await workUntil(db, store.all);
      return [await workUntil(db, store.all), await textsIn(db)];
    });
    expect([passing, last]).to.deep.equal([['before'], ['before']]);
    await added;
    expect(await store.all()).to.deep.equal(['before', 'after']);
  });

  it('refuses a change in a read', async () => {
    const error = await rejection(
      store.database.read(({ db }) => db.deleteFrom('notes').execute()),
    );
    expect(error.message).to.include('readonly');
    expect(await store.all()).to.deep.equal(['before']);
  });
});
