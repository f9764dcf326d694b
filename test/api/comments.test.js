import { expect } from 'chai';
import { stateIn } from '../support/client.js';
import { describeOnEngines } from '../support/server.js';
import { startTeam } from '../support/teamServer.js';
import { times } from '../support/waiting.js';

const COMMENTS = '/projects/1/1t0/comments';

describeOnEngines('comments, history and notifications', (engine) => {
  let ana, bo, cy;
  beforeEach(async () => {
    [, ana, bo, cy] = await startTeam(engine, 'ana', 'bo', 'cy');
    await ana.api.seed('1', 'Home', ['Milk', 'Eggs']);
    await ana.api.run(
      ...[bo, cy].map(({ email }) => ['member/set', { pid: '1', email, role: 'editor' }]),
    );
  });
  const texts = async ({ api }, path) => (await api.get(path)).body.items.map(({ text }) => text);
  const news = (person) => texts(person, '/notifications');

  it('lets only its author edit or delete a comment, and keeps no text of a deleted one', async () => {
    const { status, headers, body } = await bo.api.post(COMMENTS, { body: 'Oat or **soy**?' });
    expect(status).to.equal(201);
    expect(body).to.include({ body: 'Oat or **soy**?', author: bo.uid, authorName: 'bo' });
    const path = headers.location.replace('/data/v2', '');
    expect((await ana.api.patch(path, { body: 'No' })).status).to.equal(403);
    expect(
      (await bo.api.put(path, { ...body, body: 'Soy' }, { 'If-Match': headers.etag })).body
        .editedAt,
    ).to.be.a('string');
    expect(
      (await bo.api.patch(path, { body: 'Rice' }, { 'If-Match': headers.etag })).status,
    ).to.equal(412);
    expect((await bo.api.post(COMMENTS, { body: ' ' })).status).to.equal(400);

    await bo.api.delete(path);
    const { epoch } = (await ana.api.post('/pull', { epoch: null, cursors: {}, wants: [] })).body;
    expect((await ana.api.post('/pull', { epoch, cursors: { 1: 0 }, wants: [] })).text)
      .to.include(body.cid)
      .and.not.include('Soy');
    expect((await ana.api.get(COMMENTS)).body).to.deep.equal([]);
    expect((await bo.api.post(COMMENTS, { cid: body.cid, body: 'Again' })).status).to.equal(409);
  });

  it('finds a task by its comments, also after a move, until they are gone', async () => {
    const found = async () =>
      (await ana.api.get('/tasks?q=ubung')).body.items.map(({ tid }) => tid);
    expect(await found()).to.deep.equal([]);
    await ana.api.run(['comment/create', { tid: '1t1', cid: '5', body: 'Eine Übung' }]);
    expect(await found()).to.deep.equal(['1t1']);
    await ana.api.run(
      ['project/create', { pid: '2', name: 'Work' }],
      ['task/move', { tid: '1t1', pid: '2' }],
    );
    expect((await ana.page('/search?q=ubung')).text).to.include('<bdi>Eggs</bdi>');
    await ana.api.run(['comment/delete', { tid: '1t1', cid: '5' }]);
    expect(await found()).to.deep.equal([]);
  });

  it('takes only emoji as reactions, once from each person', async () => {
    const react = (emoji) => ['reaction/set', { tid: '1t0', emoji, isOn: true }];
    await ana.api.run(react('👩‍🚀'), react('👩‍🚀'));
    const { body } = await ana.api.post('/commands', {
      commands: [{ id: '1', type: 'reaction/set', args: react('<b>')[1] }],
    });
    expect(body.results[0].error.detail).to.include('one emoji');
    expect((await bo.api.get('/projects/1/1t0/reactions')).body).to.deep.equal([
      { emoji: '👩‍🚀', uid: ana.uid },
    ]);
  });

  it('notifies of sharing, assigning, mentions and comments, but never of your own deeds', async () => {
    await ana.api.patch('/projects/1/1t0', { assignee: bo.uid });
    await ana.api.patch('/projects/1/1t1', { assignee: ana.uid });
    await ana.api.run([
      'comment/create',
      { tid: '1t0', cid: '5', body: '@ana, write to x@cy.org or @cyril' },
    ]);
    await ana.api.run(
      ...['@Cy?', '@cy@example.com!'].map((body) => [
        'comment/edit',
        { tid: '1t0', cid: '5', body },
      ]),
    );
    await cy.api.post(COMMENTS, { body: 'Done' });

    const shared = 'ana shared “Home” with you';
    expect(await news(ana)).to.deep.equal(['cy commented on “Milk”']);
    expect(await news(bo)).to.deep.equal([
      'cy commented on “Milk”',
      'ana commented on “Milk”',
      'ana assigned “Milk” to you',
      shared,
    ]);
    expect(await news(cy)).to.deep.equal(['ana mentioned you on “Milk”', shared]);

    const read = async () => (await bo.api.get('/notifications')).body.items;
    const ids = (await read()).map(({ id }) => id);
    await bo.api.run(
      ['notification/read', { id: ids[0] }],
      ['notification/read', { upTo: ids[2] }],
    );
    expect((await read()).map((each) => each.read)).to.deep.equal([true, false, true, true]);
  });

  it('leaves a removed member no notification, feed entry or file', async () => {
    await ana.api.patch('/projects/1/1t0', { assignee: bo.uid, due: '2037-01-01' });
    const file = (await bo.api.upload('/projects/1/1t0/attachments', 'x')).headers.location.replace(
      '/data/v2',
      '',
    );
    const { url } = (await bo.api.post('/me/feed')).body;
    const feed = async () => (await fetch(url)).text();
    expect(await feed()).to.include('Milk');

    await ana.api.delete(`/projects/1/members/${bo.uid}`);
    await ana.api.post(COMMENTS, { body: '@bo are you there?' });
    expect(await news(bo)).to.deep.equal([]);
    expect(await feed()).not.to.include('Milk');
    expect((await bo.api.get(file)).status).to.equal(404);

    await ana.api.post('/projects/1/members', { email: bo.email, role: 'viewer' });
    expect((await news(bo)).join()).not.to.include('mentioned');
  });

  it('tells the history in sentences', async () => {
    const edit = (fields) => ['task/edit', { tid: '1t0', ...fields }];
    await bo.api.run(
      edit({ descr: 'Oat milk', priority: 'low', labels: ['shop'] }),
      edit({ priority: 'urgent', notes: 'Two', assignee: cy.uid }),
      edit({ due: '2037-01-31', repeat: 'FREQ=MONTHLY' }),
      ['task/complete', { tid: '1t0' }],
      ['section/create', { pid: '1', sid: '5', name: 'Soon' }],
      ['task/move', { tid: '1t0', section: '5' }],
      ['comment/create', { tid: '1t0', cid: '5', body: 'Hi' }],
    );
    expect((await texts(ana, '/projects/1/1t0/history')).reverse()).to.deep.equal([
      'ana added this task',
      'bo renamed “Milk” to “Oat milk”, set the priority to Low and added the label “shop”',
      'bo changed the notes, changed the priority from Low to Urgent and set the assignee to cy',
      'bo set the date to 31 Jan 2037 and set the repeat to “Every month on the 31st”',
      'bo completed this task for 31 Jan 2037, and it is next due 28 Feb 2037',
      'bo moved this task from no section to “Soon”',
      'bo commented on this task',
    ]);
    expect(await texts(ana, '/projects/1/history')).to.include.members([
      'ana created the project',
      'ana added bo as editor',
      'bo added the section “Soon”',
      'bo commented on “Oat milk”',
    ]);
  });

  it('shows nothing of what happened to a task in a project that is not shared', async () => {
    await ana.api.seed('2', 'Private', ['Secret']);
    await ana.api.run(
      ['task/edit', { tid: '2t0', descr: 'Public' }],
      ['task/move', { tid: '2t0', pid: '1' }],
      ['task/move', { tid: '1t0', pid: '2' }],
      ['task/edit', { tid: '1t0', descr: 'Secret' }],
    );
    expect(await texts(bo, '/projects/1/2t0/history')).to.deep.equal([
      'ana moved this task from another project to “Home”',
    ]);
    expect((await bo.api.get('/projects/1/history')).text).not.to.match(/Secret|Private/);
  });

  it('opens a task with only the end of a long history, and pages through the rest', async () => {
    await ana.api.run(
      ...times(120, (index) => ['task/edit', { tid: '1t0', descr: `Milk ${index}` }]),
      ...times(60, (index) => ['comment/create', { tid: '1t0', cid: `${index}c`, body: 'Hi' }]),
    );
    const held = async (query) => {
      const { history, replica } = stateIn((await ana.page(`/projects/1/1t0${query}`)).text);
      return [
        Object.values(history.histories).flat().length,
        replica.copies[1].comments['1t0'].length,
      ];
    };
    expect([await held(''), await held('?comments=1t0')]).to.deep.equal([
      [6, 50],
      [6, 60],
    ]);

    for (const [path, count] of [
      ['/projects/1/1t0/history', 181],
      ['/projects/1/history', 185],
    ]) {
      const seen = [];
      for (let cursor = ''; cursor !== null;) {
        const { items, next } = (await ana.api.get(`${path}?cursor=${cursor}`)).body;
        seen.push(...items);
        cursor = next;
      }
      expect(seen).to.have.length(count);
    }
  });
});
