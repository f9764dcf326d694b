import { expect } from 'chai';
import { entriesOf, groupOf } from '../../client/domain/tray/refusedChange.ts';
import { submitForm } from '../../client/store/changes/commands.ts';
import { settleSavedEdits } from '../../client/store/changes/settleSavedEdits.ts';
import { commandsAdopted } from '../../client/store/changes/outbox.ts';
import { trayFilled } from '../../client/store/changes/tray.ts';
import { findWaysOn } from '../../client/store/changes/waysOn.ts';
import { loadHistory } from '../../client/store/replica/loading.ts';
import { draftsRestored } from '../../client/store/screen/drafts.ts';
import { setOldDraftsAside } from '../../client/store/screen/strandedDrafts.ts';
import { postForm } from '../support/client.js';
import { lateTeam } from '../support/lateTeam.js';
import { describeOnEngines } from '../support/server.js';
import { eventually } from '../support/waiting.js';

const BASE = 'Tent\nFerry\nGas';

describeOnEngines('the tray', (engine) => {
  let server, ana, bo, device;
  beforeEach(async () => {
    ({ server, ana, bo } = await lateTeam(engine));
    await ana.api.run(
      ['task/edit', { tid: '1t0', notes: BASE }],
      ['project/edit', { pid: '1', descr: BASE }],
      ['comment/create', { tid: '1t0', cid: '70', body: BASE }],
    );
    device = await ana.device();
  });

  const submit = (type, args, typed = null) =>
    device.store.dispatch(submitForm({ type, args, typed }));
  const entries = () => entriesOf(device.store.getState().tray.changes);
  const waysOf = (entry) => findWaysOn(entry, device.data(), new Date().toISOString(), 'en').ways;
  const summaryOf = (entry) => [
    entry[0].heading,
    entry[0].detail,
    ...waysOf(entry).map(({ label }) => label),
  ];
  async function expectEntries(...summaries) {
    await device.sync();
    expect(entries().map(summaryOf)).to.deep.equal(summaries);
  }
  async function choose(label) {
    const [entry] = entries();
    const { intents } = waysOf(entry).find((way) => way.label === label);
    submit('form/commands', { intents }, { form: groupOf(entry[0]), drafts: {} });
    await expectEntries();
  }

  const BO_CLASHED = 'bo changed the same line. The other lines are merged.';
  for (const { type, which, field, other, summary, current } of [
    {
      ...{ type: 'task/edit', which: { tid: '1t0' }, field: 'notes', other: () => bo },
      summary: ['Notes of “Plan”', BO_CLASHED, 'Keep both', 'Mine', 'bo’s'],
      current: () => device.task('1t0').notes,
    },
    {
      ...{ type: 'project/edit', which: { pid: '1' }, field: 'descr', other: () => bo },
      summary: ['Description of “Team”', BO_CLASHED, 'Keep both', 'Mine', 'bo’s'],
      current: () => device.data().copies[1].project.descr,
    },
    {
      ...{
        type: 'comment/edit',
        which: { tid: '1t0', cid: '70' },
        field: 'body',
        other: () => ana,
      },
      summary: [
        'Your comment on “Plan”',
        'You changed the same line elsewhere. The other lines are merged.',
        ...['Keep both', 'Mine', 'The other'],
      ],
      current: () => device.data().copies[1].comments['1t0'][0].body,
    },
  ]) {
    for (const [index, line] of [
      'Ferry at 10\nFerry at 11',
      'Ferry at 10',
      'Ferry at 11',
    ].entries()) {
      const label = summary[index + 2];
      it(`takes the latest of two saves of ${field}, with "${label}"`, async () => {
        const save = (was, text) =>
          submit(type, { ...which, [field]: text, was: { [field]: was } });
        save(BASE, 'Big tent\nFerry at 9\nGas');
        save('Big tent\nFerry at 9\nGas', 'Big tent\nFerry at 10\nGas');
        await other().api.run([type, { ...which, [field]: 'Tent\nFerry at 11\nGas\nMap' }]);
        await expectEntries(summary);
        await choose(label);
        expect(current()).to.equal(`Big tent\n${line}\nGas\nMap`);
      });
    }
  }

  const saveNotes = (was, notes) => submit('task/edit', { tid: '1t0', notes, was: { notes: was } });

  for (const [type, which, field] of [
    ['task/edit', { tid: '1t0' }, 'notes'],
    ['project/edit', { pid: '1' }, 'descr'],
  ]) {
    it(`names who changed a line of ${field} only from a history that is up to date`, async () => {
      const readHistory = () =>
        device.store.dispatch(loadHistory({ pid: '1', before: '', isBrief: false }));
      async function expectBlamed(name) {
        const count = entries().length;
        submit(type, { ...which, [field]: 'Tent\nFerry at 9\nGas', was: { [field]: BASE } });
        await eventually(() => expect(entries()).to.have.length(count + 1));
        expect(entries()[count][0].detail).to.include(`${name} changed the same line`);
      }
      await readHistory();
      await bo.api.run([type, { ...which, [field]: 'Tent\nFerry at 11\nGas' }]);
      await device.sync();
      await expectBlamed('Someone');
      await readHistory();
      await expectBlamed('bo');
    });
  }

  it('does not bring back a line that a later save took out again', async () => {
    saveNotes(BASE, 'Tent\nFerry at 9\nGas\nOops');
    saveNotes('Tent\nFerry at 9\nGas\nOops', 'Tent\nFerry at 9\nGas');
    await bo.api.patch('/projects/1/1t0', { notes: 'Tent\nFerry at 11\nGas' });
    await device.sync();
    await choose('Mine');
    expect(device.task('1t0').notes).to.equal('Tent\nFerry at 9\nGas');
  });

  it('keeps both of two refused saves in a line that only they dispute', async () => {
    saveNotes(BASE, 'Big tent\nFerry at 9\nGas');
    await bo.api.patch('/projects/1/1t0', { notes: 'Red tent\nFerry\nGas' });
    await device.sync();
    saveNotes('Red tent\nFerry\nGas', 'Red tent\nFerry at 10\nGas, one can');
    await bo.api.patch('/projects/1/1t0', { notes: 'Red tent\nFerry\nGas, two cans' });
    await device.sync();
    await choose('bo’s');
    expect(device.task('1t0').notes).to.equal('Red tent\nFerry at 10\nFerry at 9\nGas, two cans');
  });

  it('lets go of an entry only once its text is there', async () => {
    saveNotes(BASE, 'Tent\nFerry at 9\nGas');
    for (const [notes, count] of [
      ['Tent\nFerry at 11\nGas', 1],
      [BASE, 1],
      ['Tent\nFerry at 9\nGas\nMap', 0],
    ]) {
      await bo.api.patch('/projects/1/1t0', { notes });
      await device.sync();
      device.store.dispatch(settleSavedEdits());
      expect(entries()).to.have.length(count);
    }
  });

  it('keeps an entry in a second tab, whose outbox still holds the refused edit', async () => {
    const second = await ana.device();
    saveNotes(BASE, 'Tent\nFerry at 9\nGas');
    second.store.dispatch(commandsAdopted(device.store.getState().outbox));
    await bo.api.patch('/projects/1/1t0', { notes: 'Tent\nFerry at 11\nGas' });
    await device.sync();
    second.store.dispatch(trayFilled({ changes: entries().flat() }));
    second.store.dispatch(settleSavedEdits());
    expect(second.notices()).to.deep.equal([`Notes of “Plan”. ${BO_CLASHED}`]);

    // Its own refusal is no news, and neither opens the tray nor replaces the entry.
    const { tray } = second.store.getState();
    await second.sync();
    expect(second.store.getState().tray).to.equal(tray).and.to.include({ isOpen: false });
    expect(second.store.getState().outbox).to.deep.equal([]);
  });

  for (const [type, args] of [
    ['task/delete', { tid: '2t0' }],
    ['task/move', { tid: '2t0', pid: '1' }],
  ]) {
    it(`asks about a refused ${type} apart from the choice between two lines`, async () => {
      await ana.api.patch('/projects/2/2t0', { notes: 'Monday' });
      await device.sync();
      submit('task/edit', { tid: '2t0', notes: 'At 9', was: { notes: 'Monday' } });
      device.does(type, args);
      await ana.api.patch('/projects/2/2t0', { notes: 'At 11\nThe diagnosis' });
      await device.sync();
      const typesOf = (entry) => waysOf(entry)[0].intents.map((intent) => intent.type);
      expect(entries().map(typesOf)).to.deep.equal([['task/edit'], [type]]);
    });
  }

  it('reads no date from words that were in the title when the typing began', async () => {
    await bo.api.patch('/projects/1/1t0', { descr: 'Plan the pary on Friday' });
    const page = await ana.oldPage('/projects/1/1t0');
    await bo.api.patch('/projects/1/1t0', { descr: 'Party' });
    await page.submit(['form/rename'], { 'text.descr': 'Plan the party on Friday' });
    await device.sync();
    expect(device.task('1t0')).to.include({ descr: 'Plan the party on Friday', due: null });
  });

  it('does not offer an old title of a task that was renamed out of sight', async () => {
    await bo.api.run(
      ['task/edit', { tid: '1t0', descr: 'Old' }],
      ['project/create', { pid: '3', name: 'Secret' }],
      ['task/move', { tid: '1t0', pid: '3' }],
      ['task/edit', { tid: '1t0', descr: 'Seen' }],
      ['task/move', { tid: '1t0', pid: '1' }],
    );
    await device.sync();
    submit('form/rename', { tid: '1t0', descr: 'Mine', isLiteral: true });
    await expectEntries();
  });

  it('offers the title that a rename has replaced, unless the user had seen it', async () => {
    await bo.api.patch('/projects/1/1t1', { descr: 'Seen' });
    await device.sync();
    for (const [tid, descr] of [
      ['1t0', 'Mine'],
      ['1t0', 'Mine again'],
      ['1t1', 'Also mine'],
    ])
      submit('form/rename', { tid, descr, isLiteral: true });
    await bo.api.patch('/projects/1/1t0', { descr: 'Theirs' });
    await expectEntries([
      'Title of “Mine”',
      'bo renamed it too. Yours is saved, and this was theirs:',
      'Use bo’s',
    ]);
    expect(await ana.api.titles('1')).to.deep.equal(['Mine again', 'Also mine', 'Ship']);
    await choose('Use bo’s');
    expect(device.task('1t0').descr).to.equal('Theirs');
  });

  it('offers a title that arrived while the user was typing theirs', async () => {
    await bo.api.patch('/projects/1/1t0', { descr: 'Theirs' });
    await device.sync();
    const typed = { form: 'rename:1t0', drafts: { descr: { value: 'Mine', was: 'Plan' } } };
    submit('form/rename', { tid: '1t0', descr: 'Mine', isLiteral: true }, typed);
    await device.sync();
    expect(entries().map(([{ texts }]) => texts)).to.deep.equal([['Theirs']]);
  });

  for (const [deed, intents, detail] of [
    ['deletes', [['task/delete', { tid: '1t0' }]], 'bo deleted “Plan”, which it was under.'],
    [
      'moves out of sight',
      [
        ['project/create', { pid: '3', name: 'Secret' }],
        ['task/move', { tid: '1t0', pid: '3' }],
      ],
      'bo moved “Plan”, which it was under, to another project.',
    ],
  ]) {
    it(`adds a subtask by itself, with all that was done to it, when a colleague ${deed} its parent`, async () => {
      device.does('task/create', { pid: '1', tid: '50', parent: '1t0', descr: 'Buy gas' });
      device.does('task/edit', { tid: '50', notes: 'Two cans' });
      device.does('task/create', { pid: '1', tid: '51', parent: '50', descr: 'Find a shop' });
      device.does('comment/create', { tid: '51', cid: '71', body: 'By the ferry' });
      await bo.api.run(...intents);
      await expectEntries(['“Buy gas” was not added', detail, 'Add by itself']);
      expect(JSON.stringify(entries())).not.to.include('Secret');

      await choose('Add by itself');
      expect(device.task('50')).to.include({ pid: '1', parent: null, notes: 'Two cans' });
      expect(device.task('51')).to.include({ parent: '50', comments: 1 });
    });
  }

  for (const label of ['Restore it and save', 'Add as a new task']) {
    it(`keeps the texts for a deleted task, with "${label}"`, async () => {
      saveNotes(BASE, `${BASE}\nMap`);
      device.does('comment/create', { tid: '1t0', cid: '71', body: 'Booked' });
      await bo.api.delete('/projects/1/1t0');
      await device.sync();
      expect(entries().map((entry) => summaryOf(entry).slice(1))).to.deep.equal([
        ['bo deleted “Plan”.', 'Restore it and save', 'Add as a new task'],
      ]);
      await choose(label);
      expect((await ana.api.get('/export')).text)
        .to.include('Map')
        .and.include('Booked');
    });
  }

  it('gives a new task the date and priority that were typed into a deleted one’s title', async () => {
    submit('form/rename', { tid: '1t0', descr: 'Plan trip 2040-05-10 3pm p1 +bo' });
    await bo.api.delete('/projects/1/1t0');
    await device.sync();
    await choose('Add as a new task');
    const { items } = (await ana.api.get('/tasks')).body;
    expect(items.find(({ descr }) => descr === 'Plan trip')).to.include({
      due: '2040-05-10',
      dueTime: '15:00',
      priority: 'urgent',
      assignee: null,
    });
  });

  for (const [words, due, dueTime] of [
    ['3pm', '2040-05-10', '15:00'],
    ['2040-06-01', '2040-06-01', '09:00'],
  ]) {
    it(`gives a new task the date and time that "${words}" gave one which is out of reach`, async () => {
      await ana.api.run(['task/edit', { tid: '1t0', due: '2040-05-10', dueTime: '09:00' }]);
      device = await bo.device();
      submit('form/rename', { tid: '1t0', descr: `Plan trip ${words}` });
      await ana.api.run(['task/move', { tid: '1t0', pid: '2' }]);
      await device.sync();
      await choose('Add as a new task');
      const { items } = (await bo.api.get('/tasks')).body;
      expect(items.find(({ descr }) => descr === 'Plan trip')).to.include({ due, dueTime });
    });
  }

  it('tells someone who was removed nothing of the project, and keeps their task', async () => {
    device = await bo.device();
    device.does('task/create', { pid: '1', tid: '50', descr: 'Buy gas', assignee: ana.uid });
    await ana.api.run(['member/remove', { pid: '1', uid: bo.uid }]);
    await expectEntries([
      '“Buy gas” was not added',
      'Its project has been deleted, or is no longer shared with you.',
      'Add to the Inbox',
    ]);
    await choose('Add to the Inbox');
    expect(device.task('50').pid).to.equal(`0inbox${bo.uid}`);
  });

  it('says who was in the way of a deletion, which can then be done anyway', async () => {
    device.does('task/delete', { tid: '1t1' });
    await bo.api.run(['comment/create', { tid: '1t1', cid: '71', body: 'Wait' }]);
    await device.sync();
    expect(entries()[0][0].detail).to.include('bo commented on “Build”.');
    await choose('Do it anyway');
    expect(await ana.api.titles('1')).to.deep.equal(['Plan', 'Ship']);
  });

  it('makes one entry of many ticks that failed for one reason', async () => {
    device = await bo.device();
    submit('task/complete', { tids: ['1t0', '1t1', '1t2'] });
    await ana.api.run(['member/set', { pid: '1', email: bo.email, role: 'viewer' }]);
    await device.sync();
    expect(entries().map(({ length }) => length)).to.deep.equal([3]);
    expect(summaryOf(entries()[0]).slice(1)).to.deep.equal([
      'Only an editor of the project can do that. ana changed the role of bo from editor to viewer.',
    ]);
  });

  async function refuseComment() {
    device.does('comment/create', { tid: '1t1', cid: '71', body: 'Needs a seal' });
    await bo.api.run(['task/delete', { tid: '1t1' }]);
    await device.sync();
    return entries()[0];
  }

  it('keeps an entry whole when its way on is refused', async () => {
    const entry = await refuseComment();
    submit(
      'form/commands',
      { intents: [entry[0].intent] },
      { form: groupOf(entry[0]), drafts: {} },
    );
    expect(entries()).to.have.length(2).and.deep.include(entry);
  });

  it('takes a way on with more changes than one batch holds', async () => {
    const entry = await refuseComment();
    const edit = { type: 'task/edit', args: { tid: '1t1', descr: 'Build it' } };
    const intents = [...waysOf(entry)[0].intents, ...Array(500).fill(edit)];
    submit('form/commands', { intents }, { form: groupOf(entry[0]), drafts: {} });
    expect(entries()).to.deep.equal([]);
    expect(device.store.getState().outbox).to.have.length(502);
  });

  it('shows the text of a way on that fails without JavaScript', async () => {
    const intents = [{ type: 'comment/create', args: { tid: '99', cid: '71', body: 'A seal' } }];
    const fields = { _command: 'form/commands', _form: '5', _args: JSON.stringify({ intents }) };
    const post = (headers) => postForm(`${server.url}/projects/1`, Object.entries(fields), headers);
    expect((await post({})).text).to.include('>A seal</textarea>');
    expect((await post(ana.headers)).text).to.include('>A seal</blockquote>');
  });

  it('is handed the stored texts of add boxes that have gone, and no others', async () => {
    await ana.api.run(['task/delete', { tid: '1t1' }]);
    await ana.api.run(['task/create', { pid: '1', tid: '81', descr: 'Not pulled yet' }]);
    const [kept, gone] = [
      ['81', '1', '1t0', 'anywhere', '2999-01-01'],
      ['1t1', '99', '2001-01-01'],
    ];
    const drafts = [...kept, ...gone].map((place) => [`add:${place}/descr`, { value: place }]);
    device.store.dispatch(draftsRestored(Object.fromEntries(drafts)));
    await device.store.dispatch(setOldDraftsAside());
    const textsUnder = (prefix) =>
      Object.entries(device.store.getState().drafts)
        .filter(([key]) => key.startsWith(prefix))
        .map(([, { value }]) => value);
    expect(textsUnder('add:')).to.have.members(kept);
    expect(textsUnder('aside:')).to.have.members(gone);
  });
});
