import { expect } from 'chai';
import pg from 'pg';
import initSqlJs from 'sql.js';
import { hydrated, newProfile, openPage } from '../support/browser.js';
import { request } from '../support/client.js';
import { onTestEnd } from '../support/hooks.js';
import { describeOnEngines, startServer } from '../support/server.js';
import { team } from '../support/team.js';
import { times } from '../support/waiting.js';

const WORDS = 'call review order draft supplier invoice garden contract website budget roof'.split(
  ' ',
);

/** A project whose tasks have ids as the app makes them, and a fair share of small print. */
async function seed(api, pid, size) {
  const tasks = times(size, (index) => ({
    pid,
    tid: `${pid}${(index * 2_654_435_761 + 1e15).toString(32)}${(index * 40_503).toString(32)}`,
    descr: `${times(5, (place) => WORDS[(index * (place + 2)) % WORDS.length]).join(' ')} ${index}`,
    ...(index % 3 === 0 && { due: `2030-0${(index % 9) + 1}-1${index % 10}` }),
    ...(index % 5 === 0 && { notes: 'Ask first.', labels: ['errand'], priority: 'high' }),
  }));
  await api.run(
    ['project/create', { pid, name: `Project ${pid}` }],
    ...tasks.map((task) => ['task/create', task]),
  );
}

describe('the budgets of a 100-task page', () => {
  let url;
  beforeEach(async () => {
    const server = await startServer();
    await seed(server.api, '1', 100);
    for (const pid of times(19, (index) => `2p${index}`)) await seed(server.api, pid, 1);
    ({ url } = server);
  });

  it('hydrates with at most 200 kB of brotli JavaScript', async () => {
    const { text } = await request(`${url}/projects/1`);
    const scripts = [...text.matchAll(/<script [^>]*src="([^"]+)"/g)].map(([, path]) => url + path);
    const replies = await Promise.all(
      scripts.map((script) => request(script, { headers: { 'Accept-Encoding': 'br' } })),
    );
    expect(replies.map(({ headers }) => headers['content-encoding'])).to.deep.equal(['br']);
    expect(replies.reduce((sum, { bytes }) => sum + bytes.length, 0)).to.be.at.most(200_000);

    // No other script ever arrives, so these must be enough.
    const { context } = await newProfile();
    await context.route(
      '**/*.js',
      (route) => scripts.includes(route.request().url()) && route.continue(),
    );
    const page = await context.newPage();
    await page.goto(`${url}/projects/1`, { waitUntil: 'commit' });
    await hydrated(page);
  });

  it('is at most 26 kB of compressed HTML with its styles, and 20 kB without', async () => {
    for (const encoding of ['br', 'gzip']) {
      for (const [site, budget] of Object.entries({ none: 26_000, 'same-origin': 20_000 })) {
        const { headers, bytes } = await request(`${url}/projects/1`, {
          headers: { 'Accept-Encoding': encoding, 'Sec-Fetch-Site': site },
        });
        expect(headers['content-encoding']).to.equal(encoding);
        expect(bytes.length).to.be.at.most(budget);
      }
    }
  });

  it('has at most 2,200 DOM nodes, text included', async () => {
    const page = await openPage(`${url}/projects/1`);
    expect(await page.locator('[data-task]').count()).to.equal(100);
    const nodes = await page.evaluate(
      () => document.evaluate('count(//node())', document).numberValue,
    );
    expect(nodes).to.be.within(800, 2_200);
  });
});

describeOnEngines('the SQL statements of a page', (engine) => {
  it('are as many for 30 projects and 1,000 tasks as for one of each', async () => {
    const { Database } = await initSqlJs();
    const [driver, method] =
      engine === 'postgres'
        ? [pg.Client.prototype, 'query']
        : [Object.getPrototypeOf(new Database().prepare('select 1')), 'bind'];
    const original = driver[method];
    let statements = 0;
    // Each write wakes the courier, whose look at the queue is no part of a page.
    const transactions = new Map();
    driver[method] = function (...args) {
      const text = this.getSQL?.() ?? args[0].text ?? args[0];
      const texts = [...(transactions.get(this) ?? []), text];
      const isOpen =
        engine === 'postgres' &&
        /^(begin|start)/i.test(texts[0]) &&
        !/^(commit|rollback)/i.test(text);
      transactions.set(this, isOpen ? texts : []);
      if (!isOpen && !texts.join().includes('"deliveries"')) statements += texts.length;
      return original.apply(this, args);
    };
    onTestEnd(() => (driver[method] = original));

    const [ana] = await team((await startServer(engine)).url, 'ana');
    // After a change, so that no cache hides one. The least of several, since chores run statements too.
    const countFor = async (pid) => {
      // The first page of a project builds its index, which takes other statements than a change does.
      await ana.page(`/projects/${pid}`);
      const counts = [];
      for (const descr of times(8, String)) {
        await ana.api.run(['task/edit', { tid: `${pid}${(1e15).toString(32)}0`, descr }]);
        await ana.api.get('/me');
        statements = 0;
        expect((await ana.page(`/projects/${pid}`)).status).to.equal(200);
        counts.push(statements);
      }
      return Math.min(...counts);
    };

    await seed(ana.api, '1', 1);
    const least = await countFor('1');
    await seed(ana.api, '2', 1_000);
    for (const pid of times(28, (index) => `3p${index}`)) await seed(ana.api, pid, 2);
    expect(await countFor('2')).to.equal(least);
    expect(least).to.be.within(1, engine === 'postgres' ? 12 : 10);
  });
});
