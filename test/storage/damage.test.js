import fs from 'node:fs';
import path from 'node:path';
import { expect } from 'chai';
import fc from 'fast-check';
import { SetupError } from '../../server/base/errors.ts';
import { scanJournal } from '../../server/db/sqljs/journalFormat.ts';
import {
  createNotes,
  folderWith,
  imageOf,
  JOURNAL,
  notesAfterRestart,
  openNotes,
  SNAPSHOT,
} from '../support/embedded.js';
import { fingerprint, temporaryFolder } from '../support/files.js';
import { rejection } from '../support/waiting.js';

async function expectRefusal(image, pattern, options) {
  const folder = folderWith(image);
  const before = fingerprint(folder);
  const error = await rejection(openNotes(folder, options));
  expect(error).to.be.instanceOf(SetupError);
  expect(error.message).to.match(pattern);
  expect(fingerprint(folder)).to.deep.equal(before);
}

function flipped(bytes, index) {
  const copy = Buffer.from(bytes);
  copy[index] ^= 1 << (index % 8);
  return copy;
}

describe('damaged files', () => {
  // The snapshot holds "a". The journal holds "b", and then "c" from `lastStart` on.
  let older, image, journal, lastStart;
  beforeEach(async () => {
    const folder = temporaryFolder();
    let store = await openNotes(folder);
    older = imageOf(folder);
    await store.add('a');
    await store.close();
    store = await openNotes(folder);
    await store.add('b');
    lastStart = imageOf(folder)[JOURNAL].length;
    await store.add('c');
    image = imageOf(folder);
    journal = image[JOURNAL];
    await store.close();
  });

  it('sets aside a last entry that is cut at any byte, and goes on', async () => {
    for (let length = lastStart + 1; length < journal.length; length++) {
      const folder = folderWith({ ...image, [JOURNAL]: journal.subarray(0, length) });
      const store = await openNotes(folder);
      const [aside] = fs.readdirSync(folder).filter((name) => name.includes('torn'));
      expect(fs.readFileSync(path.join(folder, aside))).to.deep.equal(
        journal.subarray(lastStart, length),
      );
      expect(store.warnings).to.have.length(1);
      await store.add('d');
      expect(await notesAfterRestart(imageOf(folder))).to.deep.equal(['a', 'b', 'd']);
      await store.close();
    }
  });

  it('takes sectors that were never written for a torn entry', async () => {
    const grown = Buffer.concat([journal, Buffer.alloc(4096)]);
    expect(await notesAfterRestart({ ...image, [JOURNAL]: grown })).to.deep.equal(['a', 'b', 'c']);
  });

  it('refuses a journal with any one bit flipped, even in its last entry', async () => {
    for (let index = 0; index < journal.length; index++) {
      await expectRefusal(
        { ...image, [JOURNAL]: flipped(journal, index) },
        /journal is damaged at byte/,
      );
    }
  });

  it('refuses a journal that is empty, or has an entry zeroed or missing', async () => {
    const firstEnd = 24 + journal.readUInt32BE(12);
    const zeroed = Buffer.from(journal).fill(0, firstEnd, lastStart);
    const gap = Buffer.concat([journal.subarray(0, firstEnd), journal.subarray(lastStart)]);
    for (const bytes of [Buffer.alloc(0), zeroed, gap])
      await expectRefusal({ ...image, [JOURNAL]: bytes }, /journal is damaged/);
  });

  it('refuses a snapshot that is damaged, cut, empty or missing', async () => {
    const snapshot = image[SNAPSHOT];
    for (const index of [0, 61, 100, 5000, snapshot.length - 1]) {
      await expectRefusal({ ...image, [SNAPSHOT]: flipped(snapshot, index) }, /sqlite is damaged/);
    }
    await expectRefusal({ ...image, [SNAPSHOT]: snapshot.subarray(0, 4096) }, /sqlite is damaged/);
    await expectRefusal({ ...image, [SNAPSHOT]: Buffer.alloc(0) }, /sqlite is empty/);
    await expectRefusal({ ...image, [SNAPSHOT]: null }, /sqlite is missing/);
  });

  it('refuses a snapshot that is older than its journal, or from another database', async () => {
    await expectRefusal({ ...image, [SNAPSHOT]: older[SNAPSHOT] }, /continues a newer snapshot/);
    const other = temporaryFolder();
    await (await openNotes(other)).close();
    await expectRefusal({ ...image, [SNAPSHOT]: imageOf(other)[SNAPSHOT] }, /another database/);
  });

  it('opens a snapshot by itself', async () => {
    expect(await notesAfterRestart({ [SNAPSHOT]: image[SNAPSHOT] })).to.deep.equal(['a']);
  });

  it('refuses data from a newer release, even with a torn entry to mend', async () => {
    const folder = folderWith(image);
    const store = await openNotes(folder, { migrations: [createNotes, async () => {}] });
    const newer = imageOf(folder);
    await store.close();
    await expectRefusal(
      { ...newer, [JOURNAL]: Buffer.concat([newer[JOURNAL], Buffer.from('LS')]) },
      /newer Lockstep/,
    );
  });

  it('reads any bytes as a journal, and finds no entry that was not written', () => {
    const { entries } = scanJournal(journal);
    const property = fc.property(
      fc.nat(journal.length),
      fc.uint8Array({ maxLength: 80 }),
      fc.nat(journal.length),
      (from, noise, to) => {
        const scan = scanJournal(
          Buffer.concat([journal.subarray(0, from), noise, journal.subarray(to)]),
        );
        expect(entries).to.include.deep.members(scan.entries);
      },
    );
    fc.assert(property, { seed: 1, numRuns: 1000 });
  });
});
