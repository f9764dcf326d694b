import fs from 'node:fs';
import path from 'node:path';
import { expect } from 'chai';
import { parse } from 'csv-parse/sync';
import fc from 'fast-check';
import { newId } from '../../client/domain/ids.ts';
import { temporaryFolder } from '../support/files.js';
import { SAMPLES } from '../support/importSamples.js';
import { runCli, spawnServer } from '../support/process.js';
import { anyPlanningIntent } from '../support/randomCommands.js';
import { describeOnEngines, newDatabase, startServer } from '../support/server.js';
import { team } from '../support/team.js';
import { eventually, times } from '../support/waiting.js';

const anyText = fc.oneof(
  fc.constantFrom(
    'Café, "big"',
    '=1+1',
    '+1',
    '-x',
    '@me',
    "'=x",
    ' padded ',
    'One\r\nTwo\n',
    ',"pid":"1"',
  ),
  fc.string({ unit: 'grapheme', minLength: 1 }),
);

/** All that the API shows, but for who it belongs to. */
async function everything(api) {
  const projects = [];
  for (const { pid } of (await api.get('/projects')).body) {
    const project = (await api.get(`/projects/${pid}?view=full`)).body;
    for (const task of project.tasks) {
      const { body } = await api.get(`/projects/${pid}/${task.tid}/comments`);
      task.comments = body.map(({ author, ...comment }) => comment);
    }
    projects.push({ ...project, sections: (await api.get(`/projects/${pid}/sections`)).body });
  }
  return projects;
}

const names = async (api) => (await api.get('/projects')).body.map(({ name }) => name);
const rowsOf = (count) => ['Title,Done', ...times(count, (index) => `Task ${index},no`)].join('\n');

describeOnEngines('import and export', (engine) => {
  it('gives equal projects, tasks and comments from a JSON export, in an empty instance', async () => {
    const property = fc.asyncProperty(
      fc.array(anyPlanningIntent, { minLength: 60, maxLength: 90 }),
      fc.array(anyText, { minLength: 4 }),
      async (intents, texts) => {
        const [source, target] = [await startServer(engine), await startServer(engine)];
        await source.api.seed('1', 'Home', 1);
        const written = texts.flatMap((text, index) => [
          {
            type: 'task/create',
            args: {
              pid: '1',
              tid: `9${index}`,
              descr: text,
              notes: text,
              labels: [text],
              due: '2030-01-31',
              dueTime: '08:00',
              priority: 'low',
            },
          },
          { type: 'comment/create', args: { tid: `9${index}`, cid: `9${index}`, body: text } },
        ]);
        await source.api.post('/commands', {
          commands: [...written, ...intents, { type: 'project/restore', args: { pid: '1' } }].map(
            (intent) => ({ id: newId(), ...intent }),
          ),
        });

        const { body } = await target.api.upload(
          '/imports',
          (await source.api.get('/export?format=json')).bytes,
        );
        expect([body.format, body.warnings]).to.deep.equal(['lockstep', []]);
        expect(await everything(target.api)).to.deep.equal(await everything(source.api));
        await Promise.all([source.stop(), target.stop()]);
      },
    );
    await fc.assert(property, { seed: 8, numRuns: 6, endOnFailure: true });
  });

  it('previews, imports once for one key, warns the next time, and undoes as one step', async () => {
    const { api } = await startServer(engine);
    const send = (query, headers) =>
      api.upload(`/imports?filename=a.csv${query}`, SAMPLES.asana, {
        'Content-Type': 'application/json',
        ...headers,
      });
    expect((await send('&dryRun=true')).body.counts).to.deep.equal({
      projects: 2,
      tasks: 3,
      completed: 1,
    });
    expect([(await send('&dryrun=true')).status, await names(api)]).to.deep.equal([400, []]);

    const { body } = await send('', { 'Idempotency-Key': '1' });
    expect((await send('', { 'Idempotency-Key': '1' })).body).to.deep.equal(body);
    expect((await api.get('/projects?fields=pid,name')).body).to.deep.equal(body.projects);
    expect((await api.get('/tasks?q=book')).body.items).to.have.length(1);
    expect(
      (await api.get(`/projects/${body.projects[0].pid}/history`)).body.items[0].text,
    ).to.equal('Me imported the project');
    expect((await send('&dryRun=true')).body.warnings[0].message).to.include('imported before');

    await api.delete(`/imports/${body.iid}`);
    expect([await names(api), (await send('&dryRun=true')).body.warnings]).to.deep.equal([[], []]);
  });

  it('makes a copy with new ids where the old ones are taken, and exports only what the user may see', async () => {
    const { api, url } = await startServer(engine);
    await api.seed('1', 'Home', ['Milk']);
    await api.run(
      ['task/create', { pid: '1', tid: '5', descr: 'Oat', parent: '1t0' }],
      ['comment/create', { tid: '5', cid: '1', body: 'Hi' }],
    );
    const [ana, bo] = await team(url, 'ana', 'bo');
    expect([
      (await bo.api.get('/export')).body.projects,
      (await bo.api.get('/export?pid=1')).status,
    ]).to.deep.equal([[], 404]);

    await bo.api.upload('/imports', (await ana.api.get('/export?pid=1')).bytes);
    const [{ pid, tasks }] = await everything(bo.api);
    expect([pid === '1', tasks[1].parent, tasks[1].comments[0].authorName]).to.deep.equal([
      false,
      tasks[0].tid,
      'ana',
    ]);
    expect(await ana.api.titles('1')).to.deep.equal(['Milk', 'Oat']);
  });

  it('writes a CSV that runs no formula and reads back the same, and iCalendar and todo.txt that read back', async () => {
    const { api } = await startServer(engine);
    const titles = ['Café, "big"', '=1+1', '+1', '-x', '@me', "'=x", '\t=x', 'x (A) done'];
    await api.seed('1', '=Home', titles);
    const fields = {
      notes: 'One\nTwo\n',
      labels: ['a, b', 'c'],
      priority: 'high',
      due: '2037-01-31',
      dueTime: '08:00',
      dueZone: 'Asia/Tokyo',
      repeat: 'FREQ=MONTHLY',
    };
    await api.patch('/projects/1/1t0', fields);
    const again = async (format) => {
      const file = await api.get(`/export?format=${format}&pid=1`);
      const { projects, warnings } = (await api.upload('/imports', file.bytes)).body;
      expect(warnings).to.deep.equal([]);
      return {
        ...file,
        tasks: (await api.get(`/projects/${projects[0].pid}?view=full`)).body.tasks,
      };
    };

    const csv = await again('csv');
    expect(csv.text).to.match(/^\uFEFFProject,.*\r\n/);
    expect(csv.headers['content-disposition']).to.equal('attachment; filename="=Home.csv"');
    expect(
      parse(csv.text)
        .flat()
        .filter((cell) => /^[=+\-@\t\r]/.test(cell)),
    ).to.deep.equal([]);
    for (const { tasks } of [csv, await again('ics')])
      expect(tasks.map(({ descr }) => descr)).to.deep.equal(titles);
    expect(csv.tasks[0]).to.deep.include(fields);
    await api.patch('/projects/1/1t0', { descr: 'Tea' });
    expect((await again('ics')).tasks[0]).to.deep.include({ ...fields, notes: 'One\nTwo\n' });
    const { tasks } = await again('todotxt');
    expect(tasks[0]).to.include({ descr: 'Tea', priority: 'high', repeat: 'FREQ=MONTHLY' });
    expect(tasks.at(-1)).to.include({ descr: 'x (A) done', completed: false });
  });

  it('shows nothing of an import that a kill cut off', async () => {
    const env = await newDatabase(engine);
    const { api, stop } = await spawnServer(env);
    const importing = api.upload('/imports', rowsOf(40_000)).catch(() => 'cut off');
    await eventually(
      async () => expect((await api.get('/imports')).body[0]?.written).to.be.above(0),
      30_000,
    );
    expect(await names(api)).to.deep.equal([]);
    await stop('SIGKILL');
    expect([await importing, (await runCli(['check'], env)).code]).to.deep.equal(['cut off', 0]);

    const restarted = (await startServer(engine, env)).api;
    const [{ iid }] = (await restarted.get('/imports')).body;
    const { results } = (
      await restarted.post('/commands', {
        commands: [{ id: '1', type: 'import/finish', args: { iid } }],
      })
    ).body;
    expect([results[0].error.status, await names(restarted)]).to.deep.equal([404, []]);
  });

  it('works from the command line, with the server running or not', async () => {
    const server = await startServer(engine);
    const [file, copy] = ['list.csv', 'copy.json'].map((name) =>
      path.join(temporaryFolder(), name),
    );
    fs.writeFileSync(file, 'Task,Due\nMilk,03/04/2030');
    const run = (...args) => runCli(args, server.env);
    expect((await run('import', file)).stderr).to.match(
      /^lockstep: Line 2: .* Give --date-order dmy or mdy\.\n$/,
    );
    expect((await run('import', file, '--date-order', 'dmy')).stdout).to.include('Imported 1 task');
    expect((await run('export', '--format', 'todotxt')).stdout).to.include(
      'Milk +list due:2030-04-03',
    );

    await team(server.url, 'ana', 'bo');
    await server.stop();
    expect((await run('export', copy)).stderr).to.include('--user');
    await run('export', copy, '--user', 'ana@example.com');
    expect((await run('import', copy, '--user', 'bo@example.com')).stdout).to.include(
      'from Lockstep export',
    );
  });
});
