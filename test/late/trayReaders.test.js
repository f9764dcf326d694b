import { expect } from 'chai';
import { entriesOf } from '../../client/domain/tray/refusedChange.ts';
import { submitForm } from '../../client/store/changes/commands.ts';
import { findWaysOn, hasNewReaders } from '../../client/store/changes/waysOn.ts';
import { draftChanged } from '../../client/store/screen/drafts.ts';
import { postForm } from '../support/client.js';
import { lateTeam } from '../support/lateTeam.js';
import { describeOnEngines } from '../support/server.js';
import { eventually } from '../support/waiting.js';

describeOnEngines('who would read a text in the tray', (engine) => {
  let server, ana, bo, cy, device;
  beforeEach(async () => {
    ({ server, ana, bo, cy } = await lateTeam(engine));
    await ana.api.run(['task/edit', { tid: '1t0', notes: 'Ferry' }]);
    await bo.api.run(
      ['project/create', { pid: '3', name: 'Club' }],
      ['member/set', { pid: '3', email: ana.email, role: 'editor' }],
      ['member/set', { pid: '3', email: cy.email, role: 'editor' }],
    );
    device = await ana.device();
  });

  const submit = (type, args) => device.store.dispatch(submitForm({ type, args, typed: null }));
  const saveNotes = (was, notes) => submit('task/edit', { tid: '1t0', notes, was: { notes: was } });
  const clashing = ['task/edit', { tid: '1t0', notes: 'Ferry at 11' }];
  const movingTo = (pid) => ['task/move', { tid: '1t0', pid }];
  const entries = () => entriesOf(device.store.getState().tray.changes);
  async function warnings() {
    await device.sync();
    return entries().map((entry) => hasNewReaders(entry, device.data()));
  }

  it('is told where a clash has hidden that the task went to more readers', async () => {
    saveNotes('Ferry', 'Ferry at 9\nSecret');
    await bo.api.run(movingTo('3'), clashing);
    expect(await warnings()).to.deep.equal([true]);
  });

  it('is told of pasted subtasks, which can all be added once their parent is gone', async () => {
    const draft = { value: 'One Under Two', pid: '2' };
    device.store.dispatch(draftChanged({ key: 'add:2t0/descr', draft }));
    await ana.api.run(['task/move', { tid: '2t0', pid: '1' }]);
    await device.sync();
    const lines = ['One', '  Under', 'Two'];
    device.store.dispatch(
      submitForm({
        type: 'form/quickAdd',
        args: { tid: '80', pid: '1', parent: '2t0', descr: draft.value, lines },
        typed: { form: 'add:2t0', drafts: { descr: draft } },
      }),
    );
    await eventually(() => expect(entries()).to.have.length(1));
    await bo.api.run(['task/delete', { tid: '2t0' }]);
    expect(await warnings()).to.deep.equal([true]);
    const { ways } = findWaysOn(entries()[0], device.data(), new Date().toISOString(), 'en');
    expect(ways.map(({ label }) => label)).to.deep.equal(['Add by itself']);
    expect(ways[0].intents.map(({ args }) => args.parent)).to.deep.equal([null, '80', null]);
  });

  it('follows the task while its entry waits', async () => {
    saveNotes('Ferry', 'Ferry at 9\nSecret');
    await bo.api.run(clashing);
    expect(await warnings()).to.deep.equal([false]);
    await bo.api.run(movingTo('3'));
    expect(await warnings()).to.deep.equal([true]);
    await ana.api.run(movingTo('2'));
    expect(await warnings()).to.deep.equal([false]);
  });

  it('is told where the text would be saved before a move takes the task back', async () => {
    submit('comment/create', { tid: '1t0', cid: '70', body: 'Secret' });
    device.does('task/move', { tid: '1t0', parent: '1t1' });
    await bo.api.run(['task/delete', { tid: '1t0' }]);
    await device.sync();
    await bo.api.run(['task/restore', { tid: '1t0' }], movingTo('3'));
    expect(await warnings()).to.deep.equal([true]);
  });

  it('is told of a replaced title that is still offered after a move', async () => {
    submit('task/edit', { tid: '1t0', descr: 'Mine' });
    await bo.api.run(['task/edit', { tid: '1t0', descr: 'Secret' }]);
    expect(await warnings()).to.deep.equal([false]);
    await bo.api.run(movingTo('3'));
    expect(await warnings()).to.deep.equal([true]);
  });

  async function saveDraftAfter(...commands) {
    const draft = { value: 'Ferry at 9\nSecret', was: 'Ferry' };
    device.store.dispatch(draftChanged({ key: 'notes:1t0/notes', draft: { ...draft, pid: '1' } }));
    await ana.api.run(...commands);
    await device.sync();
    const args = { tid: '1t0', notes: draft.value, was: { notes: draft.was } };
    const typed = { form: 'notes:1t0', drafts: { notes: draft } };
    device.store.dispatch(submitForm({ type: 'task/edit', args, typed }));
  }

  it('is told of a clash in a draft whose task had moved before it was saved', async () => {
    await saveDraftAfter(movingTo('3'), clashing);
    await eventually(() => expect(entries()).to.have.length(1));
    expect(await warnings()).to.deep.equal([true]);
  });

  it('is not asked about a draft whose task has moved to fewer readers', async () => {
    await saveDraftAfter(movingTo('2'));
    expect(await warnings()).to.deep.equal([]);
    expect(device.task('1t0').notes).to.include('Secret');
  });

  it('is told of a draft before it is sent, so that no redo can save it unasked', async () => {
    await saveDraftAfter(movingTo('3'));
    device.undo();
    device.redo();
    expect(await warnings()).to.deep.equal([true]);
    expect((await cy.api.get('/export')).text).not.to.include('Secret');
  });

  async function saveTitleAfterMove(value) {
    const draft = { value, was: 'Doctor', pid: '2' };
    device.store.dispatch(draftChanged({ key: 'rename:2t0/descr', draft }));
    await ana.api.run(['task/move', { tid: '2t0', pid: '1' }]);
    await device.sync();
    const args = { tid: '2t0', descr: value, was: { descr: draft.was } };
    const typed = { form: 'rename:2t0', drafts: { descr: draft } };
    device.store.dispatch(submitForm({ type: 'form/rename', args, typed }));
    await eventually(() => expect(entries()).to.have.length(1));
  }

  it('leaves a held title its day, for a new task that takes its time', async () => {
    await ana.api.run(['task/edit', { tid: '2t0', due: '2040-05-10' }]);
    await saveTitleAfterMove('Secret 5pm');
    await bo.api.run(['task/delete', { tid: '2t0' }]);
    await device.sync();

    const { ways } = findWaysOn(entries()[0], device.data(), new Date().toISOString(), 'en');
    const { intents } = ways.find(({ label }) => label === 'Add as a new task');
    submit('form/commands', { intents });
    await device.sync();
    expect(device.task(intents[0].args.tid)).to.include({ due: '2040-05-10', dueTime: '17:00' });
  });

  it('is told under the name of the task', async () => {
    await saveTitleAfterMove('Secret');
    expect(entries()[0][0].heading).to.equal('Not saved: Your change to “Doctor”');
  });

  it('is told of a drafted title that names a section where its task has gone', async () => {
    await ana.api.run(['section/create', { pid: '1', sid: '50', name: 'Later' }]);
    await saveTitleAfterMove('Secret /Later');
    expect(await warnings()).to.deep.equal([true]);
  });

  function addDraftedSubtasks(tid, typedIn, lines) {
    const [form, value] = [`add:${tid}`, lines.join(' ')];
    device.store.dispatch(draftChanged({ key: `${form}/descr`, draft: { value, pid: typedIn } }));
    const args = { tid: '70', pid: device.task(tid).pid, parent: tid, descr: value, lines };
    const typed = { form, drafts: { descr: { value } } };
    device.store.dispatch(submitForm({ type: 'form/quickAdd', args, typed }));
  }

  it('is not asked about the lines under a pasted one that names a project', async () => {
    addDraftedSubtasks('2t0', '2', ['Trip #Team', '  Tickets', 'Secret']);
    expect(await warnings()).to.deep.equal([]);
    expect((await bo.api.get('/export')).text)
      .to.include('Tickets')
      .and.not.include('Secret');
  });

  it('is told of a drafted subtask that names a section where its parent has gone', async () => {
    await ana.api.run(
      ['section/create', { pid: '1', sid: '50', name: 'Later' }],
      ['task/move', { tid: '2t0', pid: '1' }],
    );
    await device.sync();
    addDraftedSubtasks('2t0', '2', ['Secret /Later']);
    expect(await warnings()).to.deep.equal([true]);
    expect((await bo.api.get('/export')).text).not.to.include('Secret');
  });

  it('is told of a pasted subtask whose first line names the project that it was typed in', async () => {
    await ana.api.run(['task/move', { tid: '2t0', pid: '1' }]);
    await device.sync();
    addDraftedSubtasks('2t0', '2', ['Trip #Private', 'Secret']);
    expect(await warnings()).to.deep.equal([true]);
    expect((await bo.api.get('/export')).text).not.to.include('Secret');
  });

  it('is told without JavaScript, with the whole text and a way out', async () => {
    const page = await ana.oldPage('/projects/1/1t0?edit=notes');
    await bo.api.run(movingTo('3'), clashing);
    const typed = { 'text.notes': 'Ferry at 9\nSecret', 'was.notes': 'Ferry' };
    const fields = [...page.fieldsOf(['form/rename']), ...Object.entries(typed)];
    const { text } = await postForm(`${server.url}/projects/3/1t0`, fields, ana.headers);
    expect(/<section[^>]*"Changes that need you".*?<\/section>/s.exec(text)[0])
      .to.include('more people can read it')
      .and.include('Secret</blockquote>')
      .and.include('>Discard<');
  });

  it('is told without JavaScript of a title as it was typed, with its phrases', async () => {
    const page = await ana.oldPage('/projects/1/1t0');
    await bo.api.run(movingTo('3'), clashing);
    const typed = { 'text.descr': 'Secret @soon' };
    const fields = [...page.fieldsOf(['form/rename']), ...Object.entries(typed)];
    const { text } = await postForm(`${server.url}/projects/3/1t0`, fields, ana.headers);
    const entry = text.split('<h3>').find((html) => html.includes('Secret @soon</blockquote>'));
    expect(entry.includes('more people can read it')).to.equal(true);
  });

  it('is only its writer if a refused new task can no longer make the move that preceded it', async () => {
    device.does('task/create', { tid: '50', pid: '1', parent: '1t0', descr: 'Gift' });
    device.does('task/move', { tid: '50', pid: '2', parent: '2t1' });
    submit('task/edit', { tid: '50', notes: 'Secret', was: { notes: '' } });
    await bo.api.run(['task/delete', { tid: '1t0' }]);
    await ana.api.run(['task/delete', { tid: '2t1' }]);
    await device.sync();

    const [{ label, intents }] = findWaysOn(
      entries()[0],
      device.data(),
      new Date().toISOString(),
      'en',
    ).ways;
    submit('form/commands', { intents });
    await device.sync();
    expect((await bo.api.get('/export')).text.includes('Secret')).to.equal(false);
    expect(label).to.equal('Add to the Inbox');
    expect(device.task('50').notes).to.equal('Secret');
  });

  it('is only its writer if the second of two refused moves can no longer be made', async () => {
    device.does('task/move', { tid: '1t0', parent: '1t2' });
    device.does('task/move', { tid: '1t0', pid: '2', parent: '2t1' });
    submit('comment/create', { tid: '1t0', cid: '70', body: 'Secret' });
    await bo.api.run(['task/move', { tid: '1t0', parent: '1t1' }]);
    await ana.api.run(['task/delete', { tid: '2t1' }]);
    await device.sync();

    const [{ label, intents }] = findWaysOn(
      entries()[0],
      device.data(),
      new Date().toISOString(),
      'en',
    ).ways;
    submit('form/commands', { intents });
    await device.sync();
    expect((await bo.api.get('/export')).text.includes('Secret')).to.equal(false);
    expect(label).to.equal('Add as a new task');
  });

  it('keeps what was written after a refused move out of an earlier clash', async () => {
    saveNotes('Ferry', 'Ferry at 9');
    device.does(...movingTo('2'));
    saveNotes('Ferry at 9', 'Ferry at 9\nSecret');
    await bo.api.run(['task/move', { tid: '1t0', parent: '1t1' }], clashing);
    expect(await warnings()).to.deep.equal([false, false]);
    const [clash, move] = entries();
    expect(JSON.stringify(clash)).not.to.include('Secret');

    const [{ intents }] = findWaysOn(move, device.data(), new Date().toISOString(), 'en').ways;
    submit('form/commands', { intents });
    await device.sync();
    expect(device.task('1t0')).to.include({ pid: '2', notes: 'Ferry at 11\nSecret' });
  });
});
