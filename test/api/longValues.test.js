import fs from 'node:fs';
import path from 'node:path';
import { expect } from 'chai';
import fc from 'fast-check';
import { applyPatch, patchBetween } from '../../server/base/patches.ts';
import { describeOnEngines, startServer } from '../support/server.js';
import { times } from '../support/waiting.js';

/** Each version differs from the one before at both ends and in between. */
const version = (number, lines = 40) =>
  times(lines, (line) =>
    line % 13 === 0 ? `🙂 ${number}` : `Line ${line} of the minutes`.padEnd(49, '.'),
  ).join('\n');
const edit = (notes) => ['task/edit', { tid: '1t0', notes }];

async function earlierNotes(api, pid) {
  const found = [];
  for (let cursor = ''; cursor !== null;) {
    const { items, next } = (await api.get(`/projects/${pid}/1t0/history?cursor=${cursor}`)).body;
    found.push(...items.flatMap(({ previous }) => previous.notes ?? []));
    cursor = next;
  }
  return found.reverse();
}

describe('a patch', () => {
  it('makes its target from its source, also after a trip through JSON', () => {
    const text = fc.string({
      unit: fc.constantFrom('a', 'b', '\n', '😀', '😁', '"'),
      maxLength: 60,
    });
    const property = fc.property(text, text, (source, target) => {
      const patch = JSON.parse(JSON.stringify(patchBetween(source, target)));
      expect(applyPatch(source, patch)).to.equal(target);
    });
    fc.assert(property, { seed: 1, numRuns: 300 });
  });
});

describeOnEngines('long values in the history', (engine) => {
  let api;
  beforeEach(async () => {
    ({ api } = await startServer(engine));
    await api.seed('1', 'Home', ['Minutes']);
  });

  it('are read whole on every page, and can be taken back', async () => {
    const versions = [...times(110, (number) => version(number)), 'Short', version(1), version(2)];
    await api.run(...versions.map(edit));
    expect(await earlierNotes(api, '1')).to.deep.equal(['', ...versions.slice(0, -1)]);

    const [{ id }] = (await api.get('/projects/1/1t0/history')).body.items;
    expect((await api.post('/history/revert', { id })).status).to.be.below(300);
    expect((await api.get('/projects/1/1t0')).body.notes).to.equal(version(1));
  });

  it('outlast a project that the task passed through', async () => {
    await api.seed('2', 'Work');
    await api.seed('3', 'Club');
    await api.run(
      ...['2', '3'].flatMap((pid, step) => [
        edit(version(2 * step)),
        edit(version(2 * step + 1)),
        ['task/move', { tid: '1t0', pid }],
      ]),
      edit(version(4)),
      ['project/delete', { pid: '2' }],
      ['project/purge', { pid: '2' }],
    );
    expect(await earlierNotes(api, '3')).to.have.members(['', version(0), version(3)]);
  });

  it('name each file that came, and list those before it', async () => {
    const names = times(12, (index) => `${'scan'.repeat(20)}${index}.txt`);
    for (const name of names)
      await api.upload(`/projects/1/1t0/attachments?filename=${name}`, 'Paid');
    const entries = (await api.get('/projects/1/1t0/history')).body.items.slice(0, 12).reverse();
    for (const [index, { text, previous }] of entries.entries()) {
      expect(text).to.include(`attached “${names[index].slice(0, 20)}`);
      expect(previous.attachments.map(({ name }) => name)).to.deep.equal(names.slice(0, index));
    }
  });
});

describe('the history of long notes', () => {
  it('takes room for what changed, and not for each version', async () => {
    const server = await startServer();
    await server.api.seed('1', 'Home', ['Minutes']);
    const lines = version(0, 1_900);
    for (let number = 0; number < 30; number++)
      await server.api.run(edit(`${number}${lines}${number}`));
    await server.stop();
    const { size } = fs.statSync(path.join(server.env.DATA_DIR, 'lockstep.sqlite'));
    expect(size).to.be.below(1_000_000);
  });
});
