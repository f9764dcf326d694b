import fs from 'node:fs';
import path from 'node:path';
import { expect } from 'chai';
import { readSettings } from '../../server/base/settings.ts';
import { renamePatiently } from '../../server/db/sqljs/folder.ts';
import { pushSubjectOf } from '../../server/delivery/push.ts';
import { problemsOf } from '../../server/status/problems.ts';
import { root, temporaryFolder } from '../support/files.js';
import { mailbox } from '../support/receivers.js';
import { describeOnEngines, startServer } from '../support/server.js';
import { logIn, team } from '../support/team.js';
import { eventually, rejection, times } from '../support/waiting.js';

describe('a set-up as people really have it', () => {
  it('reads a secret from a file, and refuses one that is missing, empty or given twice', () => {
    const file = path.join(temporaryFolder(), 'secret');
    const read = (more) => () => readSettings({ DATABASE_URL_FILE: file, ...more });
    expect(read()).to.throw('Cannot read DATABASE_URL_FILE');
    fs.writeFileSync(file, '\n');
    expect(read()).to.throw('is empty');
    fs.writeFileSync(file, 'postgres://db/tasks\r\n');
    expect(read()().databaseUrl).to.equal('postgres://db/tasks');
    expect(read({ DATABASE_URL: 'postgres://other' })).to.throw('not both');
  });

  it('says why signing in cannot work at the plain address of an HTTPS site', async () => {
    const server = await startServer();
    await team(server.url, 'ana');
    server.env.BASE_URL = 'https://tasks.example';
    await server.restart();
    const from = (Origin) => logIn(server.url, 'ana', undefined, { headers: { Origin } });
    expect((await from(server.url)).text).to.include('Sign in at https://tasks.example.');
    expect((await from('https://tasks.example')).status).to.equal(303);
  });

  it('tells users and the administrator of plain HTTP, and the latter of failing mail', async () => {
    const box = await mailbox({ authOptional: false });
    const server = await startServer();
    const [ana, bo] = await team(server.url, 'ana', 'bo');
    expect((await bo.page('/settings')).text).not.to.include('needs HTTPS, which');
    Object.assign(server.env, { BASE_URL: 'http://nas.local:8080', SMTP_URL: box.url });
    await server.restart();
    expect((await bo.page('/settings')).text).to.include('needs HTTPS, which');

    await ana.post('resetUser', { uid: bo.uid });
    await eventually(async () =>
      expect((await ana.page('/settings/server')).text).to.match(
        /Plain HTTP.*Mail fails.*refused the user name/,
      ),
    );
  });

  it('warns of a nearly full disk and of a late backup', () => {
    const healthy = {
      settings: readSettings({}),
      caller: { appUrl: 'https://a.example' },
      faults: [],
      hasData: true,
      databaseBytes: 1e9,
      attachmentBytes: 0,
      freeBytes: 4e9,
      lastBackupAt: new Date().toISOString(),
    };
    const topics = (change) => problemsOf({ ...healthy, ...change }).map(({ topic }) => topic);
    expect([topics(), topics({ freeBytes: 2e9 }), topics({ lastBackupAt: null })]).to.deep.equal([
      [],
      ['The disk is nearly full'],
      ['No recent backup'],
    ]);
  });

  it('gives push services a contact with a public name', () => {
    const subjectOf = (BASE_URL, MAIL_FROM) => pushSubjectOf(readSettings({ BASE_URL, MAIL_FROM }));
    expect(subjectOf('https://tasks.example.org')).to.equal('https://tasks.example.org');
    expect(subjectOf('https://nas.local', 'Me <me@example.org>')).to.equal('mailto:me@example.org');
    for (const host of ['localhost', 'nas', 'nas.home.arpa', '192.168.1.2'])
      expect(subjectOf(`https://${host}`, `me@${host}`)).to.equal('mailto:lockstep@example.com');
  });

  it('waits for a file that a virus scanner holds on Windows', async () => {
    const codes = ['EPERM', 'EBUSY', undefined, 'EPERM', 'ENOENT'];
    const disk = {
      async rename() {
        const code = codes.shift();
        if (code) throw Object.assign(new Error(code), { code });
      },
    };
    await renamePatiently(disk, 'a', 'b', 'win32');
    for (const [platform, code] of [
      ['linux', 'EPERM'],
      ['win32', 'ENOENT'],
    ])
      expect((await rejection(renamePatiently(disk, 'a', 'b', platform))).code).to.equal(code);
  });

  it('ships no colour that Safari before 17.5 would drop', () => {
    const sheets = fs
      .readdirSync(path.join(root, 'dist'), { recursive: true })
      .filter((name) => name.endsWith('.css'));
    expect(sheets).not.to.deep.equal([]);
    for (const name of sheets)
      expect(fs.readFileSync(path.join(root, 'dist', name), 'utf8')).not.to.include('light-dark(');
  });
});

describeOnEngines('a download with a range', (engine) => {
  it('gets that part, or all of a file that has changed', async () => {
    const { api } = await startServer(engine);
    await api.seed('1', 'Home', ['Milk']);
    const bytes = Buffer.from(times(300_000, String).join());
    const { aid } = (await api.upload('/projects/1/1t0/attachments', bytes)).body;
    const get = (Range, more) => api.get(`/projects/1/1t0/attachments/${aid}`, { Range, ...more });
    for (const [range, start, end] of [
      ['0-0', 0, 1],
      ['500000-1200000', 500_000, 1_200_001],
      ['-5', bytes.length - 5, bytes.length],
    ]) {
      const reply = await get(`bytes=${range}`);
      expect([reply.status, reply.headers['content-range']]).to.deep.equal([
        206,
        `bytes ${start}-${end - 1}/${bytes.length}`,
      ]);
      expect(reply.bytes.equals(bytes.subarray(start, end))).to.equal(true);
    }
    expect([
      (await get('bytes=9999999-')).status,
      (await get('bytes=0-0', { 'If-Range': '"other"' })).status,
    ]).to.deep.equal([416, 200]);
  });
});
