import { expect } from 'chai';
import { bufferWithRoom } from '../../server/db/sqljs/bufferWithRoom.ts';
import { MemoryDatabase } from '../../server/db/sqljs/memoryDatabase.ts';

describe('a database in a buffer with room', () => {
  function addRows(memory, count, letter) {
    memory.run('create table if not exists notes (text)');
    for (let row = 0; row < count; row++)
      memory.run('insert into notes values (?)', [letter.repeat(9000)]);
  }

  it('grows into that room, and is whole once it has outgrown it', async () => {
    const first = await MemoryDatabase.open();
    addRows(first, 50, 'x');
    const file = bufferWithRoom(first.export().length);
    file.set(first.export());
    const memory = await MemoryDatabase.open(file);

    addRows(memory, 10, 'y');
    expect(Buffer.from(file.buffer, file.length).includes('y'.repeat(1000))).to.equal(true);
    addRows(memory, 90, 'z');
    const copy = await MemoryDatabase.open(memory.export());
    expect(copy.run('select count(*) as count from notes')).to.deep.equal([{ count: 150 }]);
    expect(copy.run('pragma integrity_check')).to.deep.equal([{ integrity_check: 'ok' }]);
  });
});
