import fs from 'node:fs';
import path from 'node:path';
import { expect } from 'chai';
import { generateApi } from 'swagger-typescript-api';
import { root, temporaryFolder } from '../support/files.js';
import { launch } from '../support/process.js';
import { startServer } from '../support/server.js';

const PROGRAM = `
import { Api } from './Api';

export async function run(baseUrl: string): Promise<unknown[]> {
  const api = new Api({ baseUrl });
  const { cursor } = (await api.changes.listChanges()).data;
  const { pid } = (await api.projects.createProject({ name: 'Home' })).data;
  const { tid } = (await api.tasks.quickAddTask({ text: 'Milk p1', pid })).data;
  await api.projects.updateTask(pid, tid, { completed: true });
  const { items } = (await api.tasks.listTasks({ completed: true, limit: 5, sort: '-updated' })).data;
  const { tasks } = (await api.changes.listChanges({ cursor })).data;
  const { updates } = (await api.pull.pull({ epoch: null, cursors: {}, wants: [] })).data;
  const zone: string = (await api.me.readMe()).data.zone;
  // @ts-expect-error A limit is a number.
  void (() => api.tasks.listTasks({ limit: '5' }));
  return [items[0].priority, tasks[0].descr.length, updates[0].project.done + 1, typeof zone];
}`;

describe('a client that is generated from the OpenAPI document', () => {
  it('type-checks, and works', async () => {
    const { url, api } = await startServer();
    const cwd = temporaryFolder();
    const spec = (await api.get('/openapi.json')).body;
    const { files } = await generateApi({ spec, output: false, silent: true });
    fs.writeFileSync(path.join(cwd, 'Api.ts'), files[0].fileContent.replace('// @ts-nocheck', ''));
    fs.writeFileSync(path.join(cwd, 'program.ts'), PROGRAM);

    const compiler = [process.execPath, path.join(root, 'node_modules/typescript/bin/tsc')];
    const options = ['--strict', '--skipLibCheck', '--module', 'commonjs', '--target', 'es2022'];
    const { code, stdout } = await launch([...compiler, ...options, 'program.ts'], { cwd }).ended;
    expect(code, stdout).to.equal(0);
    const { run } = await import(path.join(cwd, 'program.js'));
    expect(await run(`${url}/data/v2`)).to.deep.equal(['urgent', 4, 2, 'string']);
  });
});
