import { expect } from 'chai';
import { bufferWithRoom } from '../../server/db/sqljs/lentMemory.ts';
import { MemoryDatabase } from '../../server/db/sqljs/memoryDatabase.ts';

describe('Exporting into reserved memory', () => {
  const addRows = (memory) => {
    memory.run('create table if not exists notes (text)');
    for (let row = 0; row < 50; row++)
      memory.run('insert into notes values (?)', ['x'.repeat(9000)]);
  };

  it('uses that memory, and gives the same file as a plain export', async () => {
    const native = Uint8Array;
    const memory = await MemoryDatabase.open();
    addRows(memory);
    const reserved = await memory.reserveForExport();
    const file = memory.export(reserved);

    expect(file.buffer).to.equal(reserved.buffer);
    expect(Buffer.compare(file, memory.export())).to.equal(0);
    expect(Uint8Array).to.equal(native);
  });

  it('is whole when the database has outgrown that memory, and its room to grow', async () => {
    const first = await MemoryDatabase.open();
    addRows(first);
    const file = bufferWithRoom(first.export().length);
    file.set(first.export());
    const memory = await MemoryDatabase.open(file);
    const reserved = await memory.reserveForExport();
    addRows(memory);
    addRows(memory);

    const copy = await MemoryDatabase.open(memory.export(reserved));
    expect(copy.run('select count(*) as count from notes')).to.deep.equal([{ count: 150 }]);
    expect(copy.run('pragma integrity_check')).to.deep.equal([{ integrity_check: 'ok' }]);
  });
});
