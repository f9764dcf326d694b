import { expect } from 'chai';
import { readSettings } from '../../server/base/settings.ts';
import { isPublic } from '../../server/http/origins.ts';
import { postForm, request } from '../support/client.js';
import { startServer } from '../support/server.js';

describe('safe defaults', () => {
  let api, url;
  beforeEach(async () => ({ api, url } = await startServer()));

  it('answers as localhost and as 127.0.0.1', async () => {
    for (const address of [url, url.replace('localhost', '127.0.0.1')]) {
      expect((await request(address)).status).to.equal(200);
    }
  });

  it('refuses a foreign Host, and what came through a proxy', async () => {
    const hosts = ['example.com', 'localhost.example.com', '127.0.0.1.example.com'].map((Host) => ({
      Host,
    }));
    for (const headers of [...hosts, { 'X-Forwarded-For': '203.0.113.7' }]) {
      for (const path of ['/', '/data/v2/projects']) {
        expect((await request(url + path, { headers })).status).to.equal(403);
      }
    }
  });

  it('counts any HOST or BASE_URL beyond loopback as public', () => {
    const arePublic = (name, values) =>
      values.map((value) => isPublic(readSettings({ [name]: value })));
    expect(arePublic('HOST', ['0.0.0.0', '::', '192.0.2.1', '127.0.0.1', '::1', ''])).to.deep.equal(
      [true, true, true, false, false, false],
    );
    expect(
      arePublic('BASE_URL', ['https://localhost.example.com', 'http://localhost:81/a/']),
    ).to.deep.equal([true, false]);
  });

  it('takes writes only from its own pages and from programs', async () => {
    const write = async (headers) => [
      (await api.post('/projects', { name: 'x' }, headers)).status,
      (await postForm(url, { _command: 'project/create', name: 'x' }, headers)).status,
    ];
    const foreign = [
      { 'Sec-Fetch-Site': 'cross-site' },
      { 'Sec-Fetch-Site': 'same-site' },
      { Origin: 'null' },
      { Origin: 'http://localhost:1' },
      { Origin: 'https://example.com' },
    ];
    for (const headers of foreign) expect(await write(headers)).to.deep.equal([403, 403]);
    expect((await api.get('/projects')).body).to.deep.equal([]);
    for (const headers of [{}, { Origin: url, 'Sec-Fetch-Site': 'same-origin' }]) {
      expect(await write(headers)).to.deep.equal([201, 303]);
    }
  });

  it('sends a strict Content-Security-Policy', async () => {
    const policy = (await request(url)).headers['content-security-policy'];
    expect(policy).to.include("default-src 'self'").and.include("frame-ancestors 'none'");
    expect(policy).not.to.match(/unsafe|\*|https?:/);
  });

  it('never redirects a form to another site', async () => {
    const fields = { _command: 'project/create', name: 'x', _next: '//example.com' };
    expect((await postForm(`${url}//example.com/`, fields)).headers.location).to.equal(
      '/example.com/',
    );
  });
});
