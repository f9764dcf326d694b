import fs from 'node:fs';
import path from 'node:path';
import { expect } from 'chai';
import { temporaryFolder } from '../support/files.js';
import { runCli } from '../support/process.js';
import { describeOnEngines, newDatabase, startServer } from '../support/server.js';
import { times } from '../support/waiting.js';

const inboxOf = async (api) => (await api.get('/me')).body.inbox;
const userOf = async (api) => (await api.get('/export')).body.user;
const restore = (api, file, more = '') => api.upload(`/imports?account=true${more}`, file);

/** Fills an account with one of each thing that is its own, and gives its export. */
async function fillAccount(api) {
  const inbox = await inboxOf(api);
  await api.seed('1', 'Garden', ['Dig', 'Sow']);
  await api.seed('2', 'Deleted');
  await api.run(
    ['section/create', { pid: inbox, sid: '5', name: 'Someday' }],
    ['task/create', { pid: inbox, tid: '10', descr: 'Sail', section: '5', labels: ['sea'] }],
    ['task/create', { pid: inbox, tid: '11', descr: 'Rig', parent: '10', completed: true }],
    ['task/create', { pid: inbox, tid: '12', descr: 'Call', due: '2040-01-02' }],
    ['task/block', { tid: '12', add: '10' }],
    ['reminder/set', { tid: '12', minutes: 0 }],
    ['comment/create', { tid: '10', cid: '6', body: 'In June' }],
    ['label/color', { name: 'sea', color: 'teal' }],
    ['folder/create', { fid: '7', name: 'Outdoors', projects: ['1'], isFolded: true }],
    ['filter/create', { fid: '8', name: 'Beds', path: '/projects/1?parent=1t0' }],
    ['filter/create', { fid: '9', name: 'Boats', path: `/projects/${inbox}?label=sea` }],
    ['view/remember', { pid: '1', query: 'view=board' }],
    ['view/remember', { pid: inbox, query: 'sort=title' }],
    ['view/remember', { pid: '0upcoming', query: 'view=week' }],
    ['view/foldSection', { sid: '5', isFolded: true }],
    ['day/order', { day: '2040-01-02', tids: ['12', '1t0'] }],
    ['project/delete', { pid: '2' }],
  );
  return (await api.get('/export')).text;
}

describeOnEngines('importing a whole account', (engine) => {
  it('gives a new server the same account', async () => {
    const file = await fillAccount((await startServer()).api);
    const server = await startServer(engine);
    const { api } = server;
    const preview = (await restore(api, file, '&dryRun=true')).body;
    expect((await api.get('/projects')).body).to.deep.equal([]);
    const { body } = await restore(api, file);
    expect(body).to.deep.include(preview);
    expect(body).to.deep.include({
      projects: [{ pid: '1', name: 'Garden' }],
      counts: { projects: 1, tasks: 5, completed: 1 },
      account: { inboxTasks: 3, folders: 1, filters: 2, labelColors: 1, views: 3 },
      warnings: [],
    });

    // Each server gives its user an id of their own, and makes their Inbox itself.
    const comparable = (text) => {
      const { user, projects } = JSON.parse(text.replaceAll(JSON.parse(text).user.uid, '0me'));
      const [{ createdAt, updatedAt, version, ...inbox }, ...others] = projects;
      return { user, inbox, others };
    };
    expect(comparable((await api.get('/export')).text)).to.deep.equal(comparable(file));
    expect((await api.get('/tasks?label=sea')).body.items).to.have.length(1);
    await server.stop();
    expect(await runCli(['check'], server.env)).to.include({ code: 0 });
  });

  it('adds to an account that is in use, follows new ids, and overwrites nothing', async () => {
    const server = await startServer(engine);
    const { api } = server;
    const file = await fillAccount(api);
    const inbox = await inboxOf(api);
    await api.run(
      ['label/color', { name: 'sea', color: 'red' }],
      ['view/remember', { pid: inbox, query: 'sort=due' }],
      ['filter/edit', { fid: '8', name: 'Old beds' }],
      ['filter/edit', { fid: '9', path: '/today' }],
    );
    const before = await userOf(api);
    const { cursor } = (await api.get('/changes')).body;

    const { body } = await restore(api, file);
    expect(body.warnings.map(({ message }) => message)).to.deep.equal([
      'The saved filter “Boats” is left out, since you have another of that name.',
    ]);
    const [{ pid }] = body.projects;
    const [{ tid }] = (await api.get(`/projects/${pid}`)).body.tasks;
    const after = await userOf(api);
    expect(after.filters.slice(0, 2)).to.deep.equal(before.filters);
    expect(after.filters[2]).to.include({ name: 'Beds', path: `/projects/${pid}?parent=${tid}` });
    expect(after.folders).to.have.length(1);
    expect(after.folders[0].pids).to.have.members(['1', pid]);
    expect(after.views).to.deep.equal([...before.views, [pid, 'view=board']]);
    expect(after).to.deep.include({ labelColors: before.labelColors, dayOrders: before.dayOrders });

    const { tasks, pending, done } = (await api.get(`/projects/${inbox}?view=full`)).body;
    expect([pending, done]).to.deep.equal([4, 2]);
    expect(tasks.slice(0, 3).map(({ tid }) => tid)).to.deep.equal(['10', '11', '12']);
    expect(tasks[3]).to.include({ descr: 'Sail', section: '5' });
    expect(tasks[5].blockedBy).to.deep.equal([tasks[3].tid]);
    expect((await api.get(`/projects/${inbox}/sections`)).body).to.have.length(1);
    expect((await api.post('/changes', { cursor })).body.tasks).to.have.length(5);

    expect((await api.delete(`/imports/${body.iid}`)).body.pids).to.deep.equal([pid]);
    await server.stop();
    expect(await runCli(['check'], server.env)).to.include({ code: 0 });
  });

  it('leaves the Inbox whole when the import is taken back, and says so', async () => {
    const file = await fillAccount((await startServer()).api);
    const { api } = await startServer(engine);
    await api.post('/tasks/quick', { text: 'A thought' });
    await restore(api, file);
    const { body } = await api.post('/sources/0api/revert', { since: '2000-01-01T00:00:00Z' });
    expect(body.items.map(({ type, refusal }) => [type, refusal])).to.deep.equal([
      ['import/finish', 'That kind of change cannot be taken back.'],
    ]);
    expect((await api.get('/tasks/10')).body.section).to.equal('5');
    expect((await api.get('/projects/1')).status).to.equal(404);
  });

  it('warns of copies while an undone import has left its tasks in the Inbox', async () => {
    const file = await fillAccount((await startServer()).api);
    const { api } = await startServer(engine);
    await api.delete(`/imports/${(await api.upload('/imports', file)).body.iid}`);
    const { iid, warnings } = (await restore(api, file)).body;
    expect(warnings).to.deep.equal([]);
    await api.delete(`/imports/${iid}`);
    const again = (await restore(api, file, '&dryRun=true')).body;
    expect(again.warnings[0].message).to.include('imported before');
  });

  it('changes nothing if the Inbox cannot take the sections', async () => {
    const file = await fillAccount((await startServer()).api);
    const { api } = await startServer(engine);
    const pid = await inboxOf(api);
    await api.run(...times(100, (at) => ['section/create', { pid, sid: `3s${at}`, name: 'x' }]));
    const { status, body } = await restore(api, file);
    expect([status, body.detail]).to.deep.equal([400, 'The Inbox would have over 100 sections.']);
    expect((await api.get('/tasks')).body.items).to.deep.equal([]);
    expect((await userOf(api)).folders).to.deep.equal([]);

    await api.run(['section/delete', { pid, sid: '3s0' }]);
    expect((await restore(api, file)).body.projects).to.deep.equal([{ pid: '1', name: 'Garden' }]);
  });
});

describe('importing a whole account', () => {
  it('leaves out, with a warning, what is not valid or has no room', async () => {
    const file = JSON.parse(await fillAccount((await startServer()).api));
    file.user.filters[0].path = '//elsewhere.example';
    file.user.labelColors = [['sea', 'plaid']];
    const { api } = await startServer();
    await api.run(
      ...times(100, (at) => ['folder/create', { fid: `3f${at}`, name: `F${at}` }]),
      ...times(100, (at) => ['view/remember', { pid: `3p${at}`, query: 'view=board' }]),
    );
    const { views } = await userOf(api);
    const { warnings, account } = (await restore(api, JSON.stringify(file))).body;
    expect(warnings.map(({ message }) => message.split(' is left out')[0])).to.deep.equal([
      'The folder “Outdoors”',
      'The saved filter “Beds”',
      'The colour of the label “sea”',
    ]);
    expect(account).to.include({ folders: 0, filters: 1, labelColors: 0, views: 0 });
    expect((await userOf(api)).views).to.deep.equal(views);

    file.user.folders = 'none';
    expect((await restore(api, JSON.stringify(file))).body.detail).to.include('user.folders');
    expect((await api.upload('/imports', JSON.stringify(file))).status).to.equal(200);
    expect((await restore(api, '- [ ] Milk')).body.warnings[0].message).to.include('own export');
  });

  it('takes an export that holds only an Inbox, also from the command line', async () => {
    const { api } = await startServer();
    await api.post('/tasks/quick', { text: 'A thought' });
    const file = path.join(temporaryFolder(), 'all.json');
    fs.writeFileSync(file, (await api.get('/export')).text);

    const running = await startServer();
    const stopped = await newDatabase('embedded');
    await (await startServer('embedded', stopped)).stop();
    for (const env of [running.env, stopped]) {
      const { stdout, stderr } = await runCli(['import', file, '--account'], env);
      expect(stdout, stderr).to.include('Your account gets 1 task in the Inbox');
    }
    expect(await running.api.titles(await inboxOf(running.api))).to.deep.equal(['A thought']);
  });

  it("restores each release's export", async () => {
    const fixtures = path.join(import.meta.dirname, '../release/fixtures');
    for (const release of fs.readdirSync(fixtures)) {
      const file = fs.readFileSync(path.join(fixtures, release, 'export.json'));
      const { filters, labelColors, folders = [], views = [] } = JSON.parse(file).user;
      const { api } = await startServer();
      await restore(api, file);
      expect(await userOf(api), release).to.deep.include({ filters, labelColors, folders, views });
      expect(await api.titles(await inboxOf(api))).to.deep.equal(['A thought']);
    }
  });
});
