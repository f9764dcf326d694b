import { hash } from 'node:crypto';
import fs from 'node:fs';
import path from 'node:path';
import { expect } from 'chai';
import { sql } from 'kysely';
import { createNotes, notesAfterRestart, openNotes } from '../support/embedded.js';
import { faultyDisk } from '../support/faultyDisk.js';
import { temporaryFolder } from '../support/files.js';
import { rejection, times } from '../support/waiting.js';

/** Collects each distinct crash image, with the most that had been acknowledged while it could occur. */
function crashRecorder(folder, acknowledged) {
  const crashes = new Map();
  const disk = faultyDisk(folder, (step, images) => {
    for (const [kind, image] of Object.entries(images)) {
      const key = Object.entries(image)
        .map(([name, bytes]) => name + hash('sha1', bytes))
        .sort()
        .join();
      crashes.set(key, { image, when: `${kind} after ${step}`, promised: [...acknowledged] });
    }
  });
  return { disk, crashes };
}

describe('a crash', () => {
  it('at any step of creating, appending or checkpointing loses nothing and repeats nothing', async () => {
    const [folder, acknowledged] = [temporaryFolder(), []];
    const { disk, crashes } = crashRecorder(folder, acknowledged);
    const store = await openNotes(folder, { disk, checkpointBytes: 2500 });
    const notes = times(24, (index) => `${index}`.padEnd(400, '.'));
    for (let index = 0; index < notes.length; index += 2) {
      await Promise.all(
        notes
          .slice(index, index + 2)
          .map((note) => store.add(note).then(() => acknowledged.push(note))),
      );
    }
    await store.close();

    const steps = [...crashes.values()].map(({ when }) => when).join();
    expect(steps)
      .to.include('write lockstep.journal')
      .and.include('lockstep.sqlite.tmp')
      .and.include('lockstep.journal.tmp');
    for (const { image, when, promised } of crashes.values()) {
      const found = await notesAfterRestart(image);
      expect(found, when).to.deep.equal(notes.slice(0, found.length));
      expect(found.length, when).to.be.at.least(promised.length);
    }
  });

  describe('in a migration', () => {
    const shout = async ({ db }) => {
      await sql`alter table notes add column old text`.execute(db);
      await sql`update notes set old = text, text = text || '!'`.execute(db);
    };
    let folder;
    beforeEach(async () => {
      const store = await openNotes((folder = temporaryFolder()));
      await store.add('kept');
      await store.close();
    });

    it('leaves data that the next start migrates exactly once, and a backup from before', async () => {
      const migrations = [createNotes, shout];
      const { disk, crashes } = crashRecorder(folder, []);
      await (await openNotes(folder, { disk, migrations })).close();

      expect(fs.readdirSync(path.join(folder, 'backups'))).to.deep.equal([
        'before-migration-from-1.zip',
      ]);
      expect(crashes.size).to.be.above(5);
      for (const { image, when } of crashes.values()) {
        expect(await notesAfterRestart(image, { migrations }), when).to.deep.equal(['kept!']);
      }
    });

    it('that throws leaves the old release able to start', async () => {
      const broken = () => Promise.reject(new Error('broken'));
      expect(
        (await rejection(openNotes(folder, { migrations: [createNotes, shout, broken] }))).message,
      ).to.equal('broken');
      const store = await openNotes(folder);
      expect(await store.all().finally(store.close)).to.deep.equal(['kept']);
    });
  });
});
