import { expect } from 'chai';
import fc from 'fast-check';
import { request } from '../support/client.js';
import { describeOnEngines, startServer } from '../support/server.js';

const VALUES = [
  ...'board calendar timeline week month overview date project !p1 today&( 2030-01-01T09:00 all completed due title newest high me overdue none notes'.split(
    ' ',
  ),
  ...['1', '1t0', '1t0.1t1', '0', '-1', '1e9', 'true', 'name=o', 'pid,name', '__proto__', '\0'],
  ...[
    '2030-02-30',
    '9999-12-31',
    '0001-01-01',
    '2030-13',
    '1001-01',
    '0 1 a0-1t0',
    '0'.repeat(3_000),
  ],
];
const anyValue = fc.oneof(
  { weight: 3, arbitrary: fc.constantFrom(...VALUES) },
  fc.string({ unit: 'grapheme' }),
);
const anyQuery = (names) =>
  fc
    .array(fc.tuple(fc.constantFrom(...names.split(' ')), anyValue), { maxLength: 4 })
    .map((pairs) => new URLSearchParams(pairs).toString());

describeOnEngines('any filter', (engine) => {
  let api, url;
  beforeEach(async () => {
    ({ api, url } = await startServer(engine));
    await api.seed('1', 'Home', ['Milk', 'Eggs']);
    await api.patch('/projects/1/1t0', { due: '2030-01-01', labels: ['me'], priority: 'high' });
  });

  it('gives a page', async () => {
    const paths = fc.constantFrom(
      '/projects/1',
      '/projects/1/1t0',
      '/today',
      '/upcoming',
      '/tasks',
      '/search',
    );
    const queries = anyQuery(
      'view show sort group filter day zoom hours q label priority assignee due month after unfold fold comments comment rename edit add',
    );
    const property = fc.asyncProperty(paths, queries, async (path, query) => {
      expect((await request(`${url}${path}?${query}`)).status).to.equal(200);
    });
    await fc.assert(property, { seed: 1, numRuns: 200 });
  });

  it('gives the API a result, or a refusal that names the parameter', async () => {
    const calls = fc.oneof(
      anyQuery('q filter label assignee priority dueBefore pid completed limit cursor').map(
        (query) => `/tasks?${query}`,
      ),
      anyQuery('fields search').map((query) => `/projects?${query}`),
    );
    const property = fc.asyncProperty(calls, async (call) => {
      const { status, body } = await api.get(call);
      expect(status).to.be.oneOf([200, 400]);
      if (status === 400) expect(call).to.include(`${body.errors[0].field}=`);
    });
    await fc.assert(property, { seed: 2, numRuns: 300 });
  });
});
