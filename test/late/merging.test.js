import { expect } from 'chai';
import { submitForm } from '../../client/store/changes/commands.ts';
import { expectNotices, lateTeam } from '../support/lateTeam.js';
import { describeOnEngines } from '../support/server.js';

const BASE = 'Tent\nFerry\nGas';

describeOnEngines('two edits of one text', (engine) => {
  let ana, bo;
  beforeEach(async () => {
    ({ ana, bo } = await lateTeam(engine));
    await ana.api.run(
      ['task/edit', { tid: '1t0', notes: BASE }],
      ['project/edit', { pid: '1', descr: BASE }],
      ['comment/create', { tid: '1t0', cid: '70', body: BASE }],
    );
  });
  const read = async (path) => (await ana.api.get(path)).body;
  const send = async (type, args) =>
    (await ana.api.post('/commands', { commands: [{ id: crypto.randomUUID(), type, args }] })).body
      .results[0];

  for (const [type, which, field, current] of [
    ['task/edit', { tid: '1t0' }, 'notes', () => read('/projects/1/1t0')],
    ['project/edit', { pid: '1' }, 'descr', () => read('/projects/1')],
    [
      'comment/edit',
      { tid: '1t0', cid: '70' },
      'body',
      async () => (await read('/projects/1/1t0/comments'))[0],
    ],
  ]) {
    it(`are merged by ${type} on request, unless they change the same line`, async () => {
      const edit = (text, merge) =>
        send(type, { ...which, [field]: text, was: { [field]: BASE }, merge });
      await edit('Tent\nFerry at 11\nGas');
      expect((await edit('Big tent\nFerry\nGas')).error.status).to.equal(409);
      expect((await edit('Big tent\nFerry\nGas', true)).ok).to.equal(true);
      expect((await edit('Tent\nFerry at 9\nGas', true)).error.status).to.equal(409);
      expect((await current())[field]).to.equal('Big tent\nFerry at 11\nGas');
    });
  }

  it('are refused whole if they are too long together', async () => {
    const edit = (line) =>
      send('task/edit', {
        tid: '1t0',
        notes: `${BASE}\n${line}`,
        was: { notes: BASE },
        merge: true,
      });
    await edit('a'.repeat(60_000));
    expect((await edit('b'.repeat(60_000))).error.detail).to.match(/notes must be at most/);
  });

  it('both stay when one is a tick made offline, and another a post without JavaScript', async () => {
    const notes = '- [ ] Tent\n- [ ] Ferry\n- [ ] Gas';
    await ana.api.run(['task/edit', { tid: '1t0', notes }]);
    const [device, page] = [await ana.device(), await bo.oldPage('/projects/1/1t0?edit=notes')];
    const tick = { tid: '1t0', line: 0, item: 'Tent', isOn: true };
    device.store.dispatch(submitForm({ type: 'form/checkItem', args: tick, typed: null }));
    await bo.api.patch('/projects/1/1t0', { notes: notes.replace('[ ] Ferry', '[x] Ferry') });

    await expectNotices(device);
    const posted = await page.submit(['task/edit', 'notes:1t0'], {
      'was.notes': notes,
      'text.notes': `${notes}\r\n- [ ] Map`,
    });
    expect(posted.status).to.equal(303);
    await device.sync();
    expect(device.task('1t0').notes).to.equal('- [x] Tent\n- [x] Ferry\n- [ ] Gas\n- [ ] Map');
  });
});
