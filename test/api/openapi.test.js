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
    for (const path of ['/projects', '/projects/{pid}', '/projects/{pid}/{tid}', '/tasks', '/me']) {
      const { body } = await api.get(path.replace('{pid}', '1').replace('{tid}', '1t0'));
      expect(fits(document.paths[path].get.responses[200], body), path).to.equal(true);
    }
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
