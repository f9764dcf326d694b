import { expect } from 'chai';
import { compiledOnce } from '../../server/db/compiledOnce.ts';
import { MemoryDatabase } from '../../server/db/sqljs/memoryDatabase.ts';
import { onTestEnd } from '../support/hooks.js';

describe('a query that is compiled once', () => {
  it('is built for its first run only, and takes the arguments of each run', async () => {
    const memory = await MemoryDatabase.open();
    onTestEnd(() => memory.close());
    memory.run('create table notes (text, size)');
    memory.run("insert into notes values ('a', 1), ('b', 2), ('c', 3)");
    let builds = 0;
    const selectNotes = compiledOnce((db, { least, except }) => {
      builds++;
      return db
        .selectFrom('notes')
        .select('text')
        .where('size', '>=', least)
        .where('text', '!=', except)
        .orderBy('text');
    });
    const textsFor = async (args) =>
      (await selectNotes(memory.transaction.db, args)).map(({ text }) => text);

    expect(await textsFor({ least: 1, except: 'b' })).to.deep.equal(['a', 'c']);
    expect(await textsFor({ except: 'c', least: 2 })).to.deep.equal(['b']);
    expect(builds).to.equal(1);
  });
});
