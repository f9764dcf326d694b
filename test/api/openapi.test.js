import { Validator } from '@seriousme/openapi-schema-validator';
import Ajv from 'ajv/dist/2020.js';
import { expect } from 'chai';
import { describeOnEngines, startServer } from '../support/server.js';

describeOnEngines('the OpenAPI document', (engine) => {
  let api, document;
  beforeEach(async () => {
    ({ api } = await startServer(engine));
    document = (await api.get('/openapi.json')).body;
  });

  const fits = ({ content }, value) =>
    new Ajv({ strict: false, validateFormats: false }).validate(
      content['application/json'].schema,
      value,
    );

  it('is valid OpenAPI 3.1', async () => {
    const validator = new Validator();
    expect(await validator.validate(document)).to.deep.equal({ valid: true });
    expect(validator.version).to.equal('3.1');
  });

  it('describes real replies', async () => {
    await api.seed('1', 'Home', ['First']);
    for (const path of [
      '/projects',
      '/projects/{pid}',
      '/projects/{pid}/{tid}',
      '/tasks',
      '/tasks/{tid}',
      '/changes',
      '/me',
    ]) {
      const { body } = await api.get(path.replace('{pid}', '1').replace('{tid}', '1t0'));
      expect(fits(document.paths[path].get.responses[200], body), path).to.equal(true);
    }
  });

  it('describes a pull, and gives the values in a query their own types', async () => {
    await api.seed('1', 'Home', ['First']);
    await api.run(['comment/create', { tid: '1t0', cid: '1', body: 'Hello' }]);
    const wants = [{ kind: 'list', pid: '1', show: 'all', after: '', limit: 9 }];
    const { body } = await api.post('/pull', { epoch: null, cursors: {}, wants });
    const reply = document.paths['/pull'].post.responses[200];
    expect(fits(reply, body)).to.equal(true);
    expect(reply.content['application/json'].schema.required).to.have.members(Object.keys(body));

    const parameter = (path, wanted) =>
      document.paths[path].get.parameters.find(({ name }) => name === wanted);
    expect(parameter('/tasks', 'limit').schema).to.include({ type: 'integer', default: 100 });
    expect(parameter('/tasks', 'completed').schema).to.deep.equal({ type: 'boolean' });
    const me = document.paths['/me'].get.responses[200].content['application/json'].schema;
    expect(me.required).to.have.members(Object.keys((await api.get('/me')).body));
  });

  it('agrees with the server about request bodies', async () => {
    const bodies = [
      { name: 'Fine', pending: 3 },
      {},
      { name: '' },
      { name: 'x'.repeat(2001) },
      { name: 'x', pid: 'x' },
      { name: 'x', colour: 1 },
    ];
    for (const body of bodies) {
      const accepted = (await api.post('/projects', body)).status === 201;
      expect(fits(document.paths['/projects'].post.requestBody, body)).to.equal(accepted);
    }
  });
});
