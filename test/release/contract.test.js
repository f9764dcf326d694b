import { expect } from 'chai';
import * as built from '../../dist/server/server.js';
import { request } from '../support/client.js';
import { LOCKSTEP } from '../support/process.js';
import { startServer } from '../support/server.js';
import { commandLineOf } from './commandLine.js';
import { breaksBetween } from './openApiBreaks.js';
import { describeReleases } from './releases.js';

const PAGES = `/ /projects /projects/newProject /projects/editProject/1 /projects/shareProject/1
  /projects/exportProject/1 /projects/history/1 /projects/history/1/1t0 /projects/1 /projects/1/1t0
  /today /today/1t0 /upcoming /upcoming/1t0 /search /search/1t0 /tasks /tasks/1t0 /notifications
  /import /trash /settings /login /healthz /offline.html /service-worker.js`.split(/\s+/);

describeReleases('the contract', ({ json }) => {
  it('keeps every route, field and command argument, and requires no new one', async () => {
    const { api } = await startServer();
    expect(breaksBetween(json('openapi'), (await api.get('/openapi.json')).body)).to.deep.equal([]);
  });

  it('would notice each kind of break', () => {
    const changed = json('openapi');
    const schemaIn = ({ content }) => content['application/json'].schema;
    const { get, patch } = changed.paths['/projects/{pid}/{tid}'];
    const { oneOf } = schemaIn(changed.paths['/commands'].post.requestBody).properties.commands
      .items;
    const argsOf = (type) => oneOf.find(({ title }) => title === type).properties.args;

    delete changed.paths['/trash'].delete;
    delete schemaIn(get.responses[200]).properties.notes;
    schemaIn(patch.requestBody).properties.repeatFrom.enum.pop();
    delete argsOf('task/move').properties.after;
    argsOf('task/complete').required.push('due');
    changed.paths['/tasks'].get.parameters.shift();

    const breaks = breaksBetween(json('openapi'), changed).join('\n');
    for (const name of [
      'delete /trash',
      'notes',
      'completion',
      'after',
      'due is now required',
      'get /tasks',
    ])
      expect(breaks).to.include(name);
  });

  it('keeps every command, flag, variable and exported function', async () => {
    const { commands, exports } = json('program');
    const current = await commandLineOf(LOCKSTEP);
    expect(current).to.include.keys(Object.keys(commands));
    for (const [name, { required, flags, variables }] of Object.entries(commands)) {
      expect(current[name].required, name).to.be.at.most(required);
      expect(current[name].flags, name).to.include.members(flags);
      expect(current[name].variables, name).to.include.members(variables);
    }
    expect(Object.keys(built)).to.include.members(exports);
  });

  it('keeps the address of every page', async () => {
    const { api, url } = await startServer();
    await api.seed('1', 'Home', 1);
    for (const path of PAGES) expect((await request(url + path)).status, path).to.be.below(400);
  });
});
