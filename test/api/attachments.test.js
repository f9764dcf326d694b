import { randomBytes } from 'node:crypto';
import fs from 'node:fs';
import http from 'node:http';
import path from 'node:path';
import { expect } from 'chai';
import { root, temporaryFolder } from '../support/files.js';
import { onTestEnd } from '../support/hooks.js';
import { query } from '../support/postgres.js';
import { runCli } from '../support/process.js';
import { describeOnEngines, newDatabase, startServer } from '../support/server.js';
import { eventually } from '../support/waiting.js';

const FILES = '/projects/1/1t0/attachments';
const LIMIT = 25 * 1024 * 1024;

describeOnEngines('attachments', (engine) => {
  let api, url, env;
  beforeEach(async () => {
    ({ api, url, env } = await startServer(engine));
    await api.seed('1', 'Home', ['Milk']);
  });

  const attach = (name, bytes, headers) =>
    api.upload(`${FILES}?filename=${encodeURIComponent(name)}`, bytes, headers);
  async function storedFiles() {
    if (engine === 'postgres')
      return (await query(env.DATABASE_URL, 'select distinct aid from file_chunks')).length;
    const folder = path.join(env.DATA_DIR, 'files');
    return fs.existsSync(folder) ? fs.readdirSync(folder).length : 0;
  }
  const expectStored = (count) =>
    eventually(async () => expect(await storedFiles()).to.equal(count));

  it('gives back the same name and bytes, from any process, and keeps them out of the journal', async () => {
    const bytes = randomBytes(3_000_000);
    const { status, body } = await attach('見積 é.pdf', bytes);
    expect([status, body.name, body.size]).to.deep.equal([201, '見積 é.pdf', bytes.length]);

    const reader =
      engine === 'postgres' ? (await startServer(engine, { ...env, PORT: '0' })).api : api;
    const download = await reader.get(`${FILES}/${body.aid}`);
    expect(download.bytes.equals(bytes)).to.equal(true);
    expect(
      decodeURIComponent(download.headers['content-disposition'].split("UTF-8''")[1]),
    ).to.equal('見積 é.pdf');
    expect(
      (await reader.get(`${FILES}/${body.aid}`, { 'If-None-Match': download.headers.etag })).status,
    ).to.equal(304);
    if (engine === 'embedded')
      expect(fs.statSync(path.join(env.DATA_DIR, 'lockstep.journal')).size).to.be.below(50_000);
  });

  it('shows only real pictures, and lets nothing run', async () => {
    const served = async (name, bytes, type) => {
      const { headers } = await api.get(
        `${FILES}/${(await attach(name, bytes, { 'Content-Type': type })).body.aid}`,
      );
      expect(headers['content-security-policy']).to.include('sandbox');
      expect(headers['x-content-type-options']).to.equal('nosniff');
      return `${headers['content-type']} ${headers['content-disposition']}`;
    };
    const script = '<svg xmlns="http://www.w3.org/2000/svg"><script>alert(1)</script></svg>';
    expect([
      await served('a.svg', script, 'image/svg+xml'),
      await served('a.png', script, 'image/png'),
      await served('../a"\r\nX: 1.html', '', 'text/html'),
      await served('a.html', fs.readFileSync(path.join(root, 'public/icon-192.png')), 'text/html'),
    ]).to.deep.equal([
      'application/octet-stream attachment; filename=a.svg',
      'application/octet-stream attachment; filename=a.png',
      'application/octet-stream attachment; filename=".._a\\"__X: 1.html"',
      'image/png inline; filename=a.html',
    ]);
  });

  it('leaves nothing of an upload that is too large, cut off, malformed or repeated', async () => {
    for (const headers of [{}, { 'Transfer-Encoding': 'chunked' }]) {
      const { status, body } = await attach('big', Buffer.alloc(LIMIT + 1), headers);
      expect([status, body.detail]).to.deep.equal([413, 'The file is over the limit of 25 MB.']);
    }
    const form = { 'Content-Type': 'multipart/form-data; boundary=b' };
    const part = '--b\r\nContent-Disposition: form-data; name="file"; filename="a"\r\n\r\n';
    expect((await attach('', `${part}no end`, form)).status).to.equal(400);
    expect((await attach('', 'x', { 'Content-Type': 'multipart/form-data' })).status).to.equal(400);
    expect(await storedFiles()).to.equal(0);

    for (const headers of [{}, form]) {
      const sending = http
        .request(`${url}/data/v2${FILES}`, { method: 'POST', headers })
        .on('error', () => {});
      onTestEnd(() => sending.destroy());
      sending.write(part + 'x'.repeat(2_000_000));
      await expectStored(1);
      sending.destroy();
      await expectStored(0);
    }
    expect((await api.get(FILES)).body).to.deep.equal([]);

    const once = (bytes) => attach('a', bytes, { 'Idempotency-Key': '1' });
    expect((await once('x')).body).to.deep.equal((await once('x')).body);
    expect([(await once('y')).status, await storedFiles()]).to.deep.equal([422, 1]);
  });

  it('keeps a file that copies share until the last of them lets go', async () => {
    const { aid } = (await attach('a.txt', 'Shared')).body;
    await api.run(
      ['task/duplicate', { tid: '1t0', copy: '5' }],
      ['project/duplicate', { pid: '1', copy: '2' }],
      ['attachment/delete', { tid: '1t0', aid }],
      ['project/delete', { pid: '2' }],
      ['project/purge', { pid: '2' }],
    );
    // Once this other file is gone, a sweep has run since those commands.
    await api.delete(`${FILES}/${(await attach('b.txt', 'Other')).body.aid}`);
    await expectStored(1);
    expect((await api.get(`/projects/1/5/attachments/${aid}`)).text).to.equal('Shared');
    expect((await api.get(`${FILES}/${aid}`)).status).to.equal(404);

    await api.run(['task/delete', { tid: '5' }], ['task/purge', { tid: '5' }]);
    await expectStored(0);
  });

  it('frees the space of a deleted file, and of the files in an emptied trash', async () => {
    await api.seed('2', 'Work', ['Plan']);
    await api.upload('/projects/2/2t0/attachments', 'x');
    const [first] = [await attach('a', 'x'), await attach('b', 'x')];
    await api.delete(`${FILES}/${first.body.aid}`);
    await api.run(
      ['comment/create', { tid: '1t0', cid: '1', body: 'Hi' }],
      ['reminder/set', { tid: '2t0', minutes: 0 }],
    );
    await api.run(['task/delete', { tid: '1t0' }], ['project/delete', { pid: '2' }]);
    await expectStored(2);
    await api.delete('/trash');
    await expectStored(0);
  });

  it('travels in a backup between the embedded store and PostgreSQL, and a restore keeps what it replaces', async () => {
    const bytes = randomBytes(1_200_000);
    const { aid } = (await attach('a', bytes)).body;
    await attach('empty', '');
    await api.post('/projects/1/1t0/comments', { body: 'See the file' });
    const backup = path.join(temporaryFolder(), 'backup.zip');
    expect((await runCli(['backup', backup], env)).stderr).not.to.match(/Warning|lockstep:/);

    const other = await newDatabase(engine === 'embedded' ? 'postgres' : 'embedded');
    await runCli(['restore', backup], other);
    const kept = /kept in (.*)/.exec((await runCli(['restore', backup], other)).stdout)[1];
    expect((await runCli(['restore', kept], other)).stderr).not.to.match(/Warning|lockstep:/);
    expect((await runCli(['check'], other)).code).to.equal(0);
    const restored = (await startServer(engine, other)).api;
    expect((await restored.get(`${FILES}/${aid}`)).bytes.equals(bytes)).to.equal(true);
    expect((await restored.get('/projects/1/1t0/comments')).body[0].body).to.equal('See the file');
  });
});
