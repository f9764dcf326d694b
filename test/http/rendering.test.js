import { expect } from 'chai';
import { postForm, request, stateIn } from '../support/client.js';
import { describeOnEngines, startServer } from '../support/server.js';
import { times } from '../support/waiting.js';

describeOnEngines('rendering', (engine) => {
  let api, url;
  beforeEach(async () => {
    ({ api, url } = await startServer(engine));
    await api.seed('1', 'Home', ['First']);
  });

  it('gives each page its status and title', async () => {
    const pages = {
      '/': [200, 'Today'],
      '/projects': [200, 'Projects'],
      '/projects/newProject': [200, 'New project'],
      '/projects/editProject/1': [200, 'Edit project'],
      '/projects/1?show=nonsense&after=%00': [200, 'Home'],
      '/projects/1/1t0': [200, 'First'],
      '/projects/1/99': [404, 'Task not found'],
      '/projects/99': [404, 'Project not found'],
      '/projects/constructor': [404, 'Project not found'],
      '/projects/editProject/99': [404, 'Project not found'],
      '/nowhere': [404, 'Page not found'],
    };
    for (const [path, expected] of Object.entries(pages)) {
      const { status, text } = await request(url + path);
      expect(
        [status, /<title>(.*) · Lockstep<\/title>.*<\/head>/s.exec(text)?.[1]],
        path,
      ).to.deep.equal(expected);
    }
  });

  it('keeps concurrent renders apart', async () => {
    const pids = times(10, (index) => `2${index}`);
    for (const pid of pids) await api.seed(pid, `Project ${pid}`, [`secret-${pid}`]);
    const visit = async (pid, index) => {
      const tooLong = {
        _command: 'task/create',
        _form: `add:${pid}`,
        pid,
        'text.descr': `secret-${pid}`.padEnd(2001),
      };
      const page = `${url}/projects/${pid}`;
      const { text } = await (index % 3 ? request(page) : postForm(page, tooLong));
      expect([...new Set(text.match(/secret-\d+/g))]).to.deep.equal([`secret-${pid}`]);
    };
    await Promise.all(times(100, (index) => visit(pids[index % 10], index)));
  });

  it('holds a bounded window, with a link to the next', async () => {
    await api.seed('2', 'Long', 230);
    const sizes = [];
    for (let path = '/projects/2'; path;) {
      const { text } = await request(url + path);
      sizes.push([
        text.match(/role="checkbox"/g).length,
        stateIn(text).replica.copies[2].tasks.length,
      ]);
      path = /href="([^"]+)"[^>]* rel="next"/.exec(text)?.[1];
    }
    expect(sizes).to.deep.equal([
      [100, 100],
      [100, 100],
      [30, 30],
    ]);
  });

  it('acts once on a form that is sent twice from one page', async () => {
    const send = (_page) =>
      postForm(`${url}/projects/1`, {
        _command: 'task/create',
        _page,
        pid: '1',
        'text.descr': 'Again',
      });
    const replies = await Promise.all([send('1a'), send('1a'), send('1b')]);
    expect(replies.map(({ status, headers }) => [status, headers.location])).to.deep.equal(
      times(3, () => [303, '/projects/1']),
    );
    expect(await api.titles('1')).to.deep.equal(['First', 'Again', 'Again']);
  });

  it('serves hashed assets precompressed and cached for good, and a favicon', async () => {
    const assets = (await request(url)).text.match(
      /\/assets\/(?:main|styles)\.[0-9a-f]{20}\.(js|css)/g,
    );
    expect(assets).to.have.length(2);
    for (const asset of assets) {
      const { headers } = await request(url + asset, {
        headers: { 'Accept-Encoding': 'gzip, br' },
      });
      expect(headers).to.include({
        'content-encoding': 'br',
        'cache-control': 'public, max-age=31536000, immutable',
      });
    }
    expect((await request(`${url}/assets/gone.js`)).status).to.equal(404);
    expect((await request(`${url}/favicon.svg`)).status).to.equal(200);
  });
});
