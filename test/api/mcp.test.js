import { StdioClientTransport } from '@modelcontextprotocol/client/stdio';
import { expect } from 'chai';
import { request } from '../support/client.js';
import { assistantAt, assistantOver } from '../support/mcp.js';
import { LOCKSTEP, runCli } from '../support/process.js';
import { describeOnEngines, startServer } from '../support/server.js';
import { team } from '../support/team.js';
import { times } from '../support/waiting.js';

const NEWEST = { versionNegotiation: { mode: { pin: '2026-07-28' } } };
const titlesOf = ({ tasks }) => tasks.map(({ title }) => title);

describeOnEngines('an assistant', (engine) => {
  it("does a day's work by names, and takes it all back", async () => {
    const { url } = await startServer(engine);
    const [ana, bo] = await team(url, 'ana', 'bo');
    await ana.api.patch('/me', { zone: 'Asia/Tokyo' });
    await ana.api.seed('1', 'Home', ['Milk', 'Old']);
    await ana.api.run(
      ['member/set', { pid: '1', email: bo.email, role: 'editor' }],
      ['task/edit', { tid: '1t0', due: '2020-01-01' }],
    );
    const state = async () =>
      (await ana.api.get('/tasks')).body.items.map(({ version, updatedAt, ...task }) => task);
    const [before, since] = [await state(), new Date().toISOString()];
    const { call } = await assistantAt(url, (await ana.token()).headers, NEWEST);

    const overview = await call('get_overview');
    expect(overview.projects.map(({ name }) => name)).to.deep.equal(['Inbox', 'Home']);
    expect(overview.todayOrOverdue.tasks).to.deep.equal([
      { id: '1t0', title: 'Milk', project: 'Home', due: '2020-01-01' },
    ]);

    await call('create_project', { name: 'Trip', sections: ['Before'] });
    const added = await call('add_tasks', {
      project: 'trip',
      section: 'before',
      tasks: [
        { text: 'Pack 2090-05-10 9am p1', notes: 'Lightly' },
        { text: 'Bins every monday #Home +bo' },
      ],
    });
    expect(added.tasks[0]).to.include({
      title: 'Pack',
      section: 'Before',
      due: '2090-05-10 09:00',
      priority: 'urgent',
    });
    expect(added.tasks[1]).to.include({ title: 'Bins', project: 'Home', assignee: 'bo' });
    await call('add_tasks', { parent: 'pack', tasks: [{ text: 'Socks' }] });
    const updated = await call('update_tasks', {
      tasks: [
        { task: 'Pack', due: '2090-05-12', priority: null, addLabels: ['bag'] },
        { task: '1t0', title: 'Oat milk', assignee: 'me' },
      ],
    });
    expect(updated.tasks[0])
      .to.deep.include({ due: '2090-05-12 09:00', labels: ['bag'] })
      .and.not.have.property('priority');
    await call('add_comment', { task: 'Pack', text: 'Soon' });
    await call('move_tasks', { tasks: ['Oat milk'], project: 'Trip' });
    const done = await call('complete_tasks', { tasks: ['Socks', 'Bins', 'Oat milk'] });
    expect(done.tasks[1].due > added.tasks[1].due).to.equal(true);
    await call('reopen_tasks', { tasks: ['Socks'] });
    await call('trash_tasks', { tasks: ['Old'] });

    const pack = await call('get_task', { task: 'Pack' });
    expect([pack.notes, pack.subtaskList[0].title, pack.latestComments[0].text]).to.deep.equal([
      'Lightly',
      'Socks',
      'Soon',
    ]);
    const first = await call('find_tasks', { filter: '#Trip', sort: 'title', limit: 1 });
    const second = await call('find_tasks', { filter: '#Trip', sort: 'title', cursor: first.next });
    expect([titlesOf(first), titlesOf(second), second.next]).to.deep.equal([
      ['Pack'],
      ['Socks'],
      null,
    ]);
    expect((await call('get_history', { project: 'Home' })).changes[0]).to.include({
      text: 'ana deleted “Old”',
      via: 'Test',
    });

    const during = await state();
    const preview = await call('take_back_changes', { since });
    expect(preview.changes.filter(({ staysBecause }) => staysBecause)).to.deep.equal([]);
    expect(await state()).to.deep.equal(during);
    expect(await call('take_back_changes', { since, apply: true })).to.include({
      reverted: preview.total,
    });
    expect(await state()).to.deep.equal(before);
  });
});

describe('the MCP server', () => {
  it('leaves the start of a task whose due date is cleared', async () => {
    const { url } = await startServer();
    const [ana] = await team(url, 'ana');
    await ana.api.seed('1', 'Home', ['Milk']);
    await ana.api.patch('/projects/1/1t0', { start: '2090-05-01', due: '2090-05-12' });
    const { call } = await assistantAt(url, (await ana.token()).headers, NEWEST);
    const { tasks } = await call('update_tasks', { tasks: [{ task: 'Milk', due: null }] });
    expect(tasks[0]).to.include({ start: '2090-05-01' }).and.not.have.property('due');
  });

  it('warns of unknown names in plain words, and takes back each field by itself', async () => {
    const { url } = await startServer();
    const [ana] = await team(url, 'ana');
    await ana.api.seed('1', 'Home', ['Milk', 'Eggs']);
    await ana.api.patch('/projects/1/1t0', { notes: 'Oat' });
    const { call } = await assistantAt(url, (await ana.token()).headers, NEWEST);
    const since = (await call('get_overview')).timestamp;
    const change = { title: 'Soy', priority: 'high', addToNotes: 'Cold', waitFor: ['1t1'] };
    await call('update_tasks', { tasks: [{ task: 'Milk', ...change }] });
    const milk = async () => (await ana.api.get('/tasks/1t0')).body;
    expect(await milk()).to.deep.include({ notes: 'Oat\n\nCold', blockedBy: ['1t1'] });

    await ana.api.patch('/projects/1/1t0', { priority: 'low' });
    const { until } = await call('take_back_changes', { since });
    await call('take_back_changes', { since, until, apply: true });
    expect(await milk()).to.deep.include({
      descr: 'Milk',
      notes: 'Oat',
      priority: 'low',
      blockedBy: [],
    });

    const { warnings } = await call('add_tasks', { tasks: [{ text: 'Call #Hom about 1/2' }] });
    expect(warnings)
      .to.have.length(1)
      .and.match(/“#Hom” names no project/);
    expect((await call('find_tasks', { filter: '#Hom' })).hint).to.include('misspelt');
  });

  it('guesses no name, changes all or nothing, and bounds its replies', async () => {
    const { url, api } = await startServer();
    await api.seed('1', 'Home', [
      'Call',
      'call',
      'Buy oat milk',
      ...times(60, (at) => `${at} ${'long '.repeat(390)}`),
    ]);
    const { call, refusal } = await assistantAt(url);
    expect(await refusal('complete_tasks', { tasks: ['1t2', 'Call'] })).to.match(
      /Several.*\(id 1t0\), “call” \(id 1t1\)/,
    );
    expect(await refusal('complete_tasks', { tasks: ['milk'] })).to.match(
      /No task.*“Buy oat milk” \(id 1t2\)/,
    );
    expect(await refusal('add_tasks', { project: 'Hom', tasks: [{ text: 'x' }] })).to.include(
      '“Home” (id 1)',
    );
    expect(
      await refusal('update_tasks', {
        tasks: [
          { task: '1t0', title: 'New' },
          { task: '1t1', assignee: 'Bo' },
        ],
      }),
    ).to.include('No member');
    expect(await refusal('find_tasks', { filter: 'today &' })).to.include('filter');
    expect(await refusal('find_tasks', { limit: 51 })).to.include('1 to 50');
    expect((await api.get('/projects/1/history')).body.items.map(({ type }) => type)).to.deep.equal(
      Array(50).fill('task/create'),
    );
    expect(JSON.stringify(await call('get_overview', { project: 'Home' })).length).to.be.below(
      25_000,
    );
  });

  it('annotates each tool truly, and lists only the reading ones to a read-only token', async () => {
    const { url } = await startServer();
    const [ana] = await team(url, 'ana');
    const toolsOf = async (access) =>
      (await (await assistantAt(url, (await ana.token(access)).headers)).client.listTools()).tools;
    const tools = await toolsOf('write');
    const named = (test) =>
      tools.filter(({ annotations }) => test(annotations)).map(({ name }) => name);
    for (const { annotations } of tools)
      expect(annotations).to.have.keys(
        'readOnlyHint',
        'destructiveHint',
        'idempotentHint',
        'openWorldHint',
      );
    expect((await toolsOf('read')).map(({ name }) => name))
      .to.have.length(4)
      .and.deep.equal(named((each) => each.readOnlyHint));
    expect(named((each) => !each.readOnlyHint && !each.destructiveHint)).to.deep.equal([
      'add_tasks',
      'add_comment',
      'create_project',
      'add_sections',
    ]);
    expect(named((each) => !each.idempotentHint)).to.include.members([
      'complete_tasks',
      'update_tasks',
    ]);

    const foreign = { ...(await ana.token()).headers, Origin: 'https://elsewhere.example' };
    const statuses = [ana.headers, foreign].map(
      async (headers) => (await request(`${url}/mcp`, { method: 'POST', headers })).status,
    );
    expect(await Promise.all(statuses)).to.deep.equal([401, 403]);
  });

  it('describes its text parameters', async () => {
    const { client } = await assistantAt((await startServer()).url);
    const { tools } = await client.listTools();
    const inputOf = (tool) => tools.find(({ name }) => name === tool).inputSchema.properties;
    expect(inputOf('get_task').task).to.include({
      description: "A task's id, or its exact title",
      maxLength: 2_000,
    });
    expect(inputOf('move_tasks').tasks.items.description).to.include('exact title');
    expect(inputOf('add_tasks').project.description).to.equal("A project's name or id");
    expect(inputOf('update_tasks').tasks.items.properties.notes.description).to.include('Replaces');
    expect(inputOf('take_back_changes').until.description).to.include('preview');
  });

  it('adds sections, each name once, and all of them or none', async () => {
    const { url, api } = await startServer();
    await api.seed('1', 'Home', ['Milk']);
    const { call, refusal } = await assistantAt(url);
    const names = async () => (await api.get('/projects/1/sections')).body.map(({ name }) => name);
    const first = await call('add_sections', { project: 'home', sections: ['Shop'] });
    const second = await call('add_sections', { project: '1', sections: ['shop', 'Garden'] });
    expect(second.sections[0].id).to.equal(first.sections[0].id);
    const moved = await call('move_tasks', { tasks: ['Milk'], section: 'Garden' });
    expect(moved.tasks[0].section).to.equal('Garden');
    expect(await names()).to.deep.equal(['Shop', 'Garden']);

    await api.run(...times(97, (at) => ['section/create', { pid: '1', sid: `5${at}`, name: 'x' }]));
    expect(await refusal('add_sections', { project: '1', sections: ['A', 'B'] })).to.include('100');
    expect(await names()).to.have.length(99);

    await call('add_sections', { project: 'Inbox', sections: ['Someday'] });
    const added = await call('add_tasks', { section: 'Someday', tasks: [{ text: 'Sail' }] });
    expect(added.tasks[0]).to.include({ project: 'Inbox', section: 'Someday' });
  });

  it('is served on standard input and output, in both revisions', async () => {
    const { url } = await startServer();
    const [ana] = await team(url, 'ana');
    const env = {
      LOCKSTEP_URL: url,
      LOCKSTEP_TOKEN: await ana.secretOf('addToken', { name: 'Desk', access: 'write' }),
    };
    const [command, ...args] = [...LOCKSTEP, 'mcp'];
    for (const options of [undefined, NEWEST]) {
      const { client, call } = await assistantOver(
        new StdioClientTransport({ command, args, env }),
        options,
      );
      expect((await client.listTools()).tools).to.have.length(14);
      expect(titlesOf(await call('add_tasks', { tasks: [{ text: 'Milk p2' }] }))).to.deep.equal([
        'Milk',
      ]);
    }
    expect((await runCli(['mcp'], { LOCKSTEP_URL: url })).stderr).to.include('Set LOCKSTEP_TOKEN');
    expect((await runCli(['mcp'], env)).code).to.equal(0);
  });
});
