import { expect } from 'chai';
import { pull } from '../../client/store/replica/loading.ts';
import { createStore } from '../../client/store/store.ts';
import { httpApi } from '../../client/sync/httpApi.ts';
import { contentsOf } from '../support/rows.js';
import { describeOnEngines, startServer } from '../support/server.js';
import { times } from '../support/waiting.js';

const TITLES = ['Übung', 'U\u0308bung 2', 'Молоко', '明日の会議室', 'Straße (50%)', 'Smørrebrød'];

describeOnEngines('search and filters', (engine) => {
  let api, url;
  beforeEach(async () => {
    ({ api, url } = await startServer(engine));
    await api.seed('1', 'Home', TITLES);
    await api.seed('2', 'Garden shed', ['Paint']);
  });
  const find = async (query) =>
    (await api.get(`/tasks?${new URLSearchParams(query)}`)).body.items.map(({ descr }) => descr);

  it('ignores case and accents, and gives the same over a local copy', async () => {
    await api.patch('/projects/1/1t2', { notes: 'Two **litres**' });
    const store = createStore(httpApi(url));
    await store.dispatch(
      pull(['1', '2'].map((pid) => ({ kind: 'list', pid, show: 'all', after: '', limit: 99 }))),
    );

    for (const [q, expected] of Object.entries({
      übung: TITLES.slice(0, 2),
      UBU: TITLES.slice(0, 2),
      bung: [],
      молоко: ['Молоко'],
      会議: ['明日の会議室'],
      議会: [],
      'strasse 50': ['Straße (50%)'],
      smorre: ['Smørrebrød'],
      litre: ['Молоко'],
      'shed pai': ['Paint'],
      '%': [],
    })) {
      const query = { q, show: 'all', sort: 'relevance', zone: 'UTC' };
      const local = contentsOf(store.getState(), { query, after: '', size: 99 }).rows.map(
        ({ task }) => task.descr,
      );
      expect([await find({ q }), local], q).to.deep.equal([expected, expected]);
    }
  });

  it('takes any quotes and operators', async () => {
    for (const q of [
      '"',
      "'; --",
      'a OR (b',
      'NEAR/2 *',
      '\\',
      '\0',
      '_',
      'x'.repeat(5_000),
      '"paint"',
    ]) {
      expect(await find({ q }), q).to.deep.equal(q === '"paint"' ? ['Paint'] : []);
    }
  });

  it('follows edits, moves, renames and the trash', async () => {
    expect(await find({ q: 'paint' })).to.deep.equal(['Paint']);
    await api.patch('/projects/2/2t0', { descr: 'Varnish', pid: '1' });
    await api.patch('/projects/1', { name: 'House' });
    expect([
      await find({ q: 'paint' }),
      await find({ q: 'varnish' }),
      await find({ q: 'varnish house' }),
    ]).to.deep.equal([[], ['Varnish'], ['Varnish']]);
    await api.delete('/projects/1/2t0');
    expect(await find({ q: 'varnish' })).to.deep.equal([]);
  });

  it('shows a subtask that alone matches exactly once', async () => {
    await api.post('/projects/2', {
      descr: 'Brush',
      parent: '2t0',
      labels: ['shop'],
      due: '2037-01-01',
    });
    for (const query of [{ label: 'shop' }, { q: 'brush' }, { dueBefore: '2037-01-02' }]) {
      expect(await find(query)).to.deep.equal(['Brush']);
    }
    expect(await find({ dueBefore: '2037-01-01' })).to.deep.equal([]);
    const page = await (await fetch(`${url}/projects/2?label=shop`)).text();
    expect(page.match(/role="checkbox"[^>]*/g).join()).to.match(/^[^,]*"Brush"[^,]*$/);
  });

  it('pages through the matches, those in titles first', async () => {
    await api.seed('3', 'Task force', [
      ...times(3, String),
      ...times(4, (index) => `Task ${index}`),
    ]);
    const titles = [];
    for (let cursor = ''; cursor !== null;) {
      const { items, next } = (
        await api.get(`/tasks?q=task&limit=2${cursor && `&cursor=${cursor}`}`)
      ).body;
      titles.push(...items.map(({ descr }) => descr));
      cursor = next;
    }
    expect(titles).to.deep.equal(['Task 0', 'Task 1', 'Task 2', 'Task 3', '0', '1', '2']);
  });
});
