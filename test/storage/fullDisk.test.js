import { randomUUID } from 'node:crypto';
import fs from 'node:fs';
import path from 'node:path';
import { expect } from 'chai';
import { TOTP } from 'otpauth';
import { RESERVE_BYTES, RESERVE_FILE } from '../../server/db/sqljs/reserveFile.ts';
import { boundedFolder } from '../support/boundedFolder.js';
import { postForm, stateIn } from '../support/client.js';
import { newDatabase, startServer } from '../support/server.js';
import { logIn, PASSWORD, personFrom, team } from '../support/team.js';
import { eventually } from '../support/waiting.js';

describe('a full disk', () => {
  let server, disk, ana, aid;
  beforeEach(async () => {
    const env = await newDatabase('embedded');
    disk = boundedFolder(env.DATA_DIR);
    server = await startServer('embedded', env);
    [ana] = await team(server.url, 'ana');
    await ana.api.seed('1', 'Home', ['Scan']);
    const address = '/projects/1/1t0/attachments?filename=scan.txt';
    const text = { 'Content-Type': 'text/plain' };
    ({ aid } = (await ana.api.upload(address, 'x'.repeat(200_000), text)).body);
  });
  const statusOfAdding = async ({ api }) =>
    (await api.post('/projects/1', { descr: 'Milk' })).status;
  const expectWritingToResume = async (person) => {
    const files = path.join(server.env.DATA_DIR, 'files');
    await eventually(() => expect(fs.readdirSync(files)).to.deep.equal([]));
    expect(await statusOfAdding(person)).to.equal(201);
    expect(fs.statSync(path.join(server.env.DATA_DIR, RESERVE_FILE)).size).to.equal(RESERVE_BYTES);
  };

  it('lets someone sign in and delete a file, and takes other writes only once that has made room', async () => {
    disk.fill();
    expect(await statusOfAdding(ana)).to.equal(507);
    expect((await logIn(server.url, 'ana', 'a wrong password')).status).to.equal(401);
    const again = await personFrom(server.url, await logIn(server.url, 'ana'));
    expect(await statusOfAdding(again)).to.equal(507);

    expect((await again.api.delete(`/projects/1/1t0/attachments/${aid}`)).status).to.equal(200);
    await expectWritingToResume(again);
    await server.restart();
    expect(await again.api.titles('1')).to.deep.equal(['Scan', 'Milk']);
  });

  it('lets a deletion pass with the changes that wait before it in an outbox', async () => {
    disk.fill();
    const commands = [
      ['task/create', { pid: '1', tid: '2', descr: 'Eggs' }],
      ['task/delete', { tid: '1t0' }],
    ].map(([type, args]) => ({ id: randomUUID(), type, args }));
    expect((await ana.api.post('/commands', { commands: [commands[0]] })).status).to.equal(507);
    expect((await ana.api.post('/commands', { commands })).status).to.equal(200);
    await ana.api.run(['task/purge', { tid: '1t0' }]);
    await expectWritingToResume(ana);
    expect(await ana.api.titles('1')).to.deep.equal(['Eggs', 'Milk']);
  });

  it('lets someone in by their second factor, and out again', async () => {
    const begun = await ana.post('beginSecondFactor', { currentPassword: PASSWORD });
    const totp = new TOTP({ secret: stateIn(begun.text).account.details.secondFactor.secret });
    const [code] = (await ana.secretOf('confirmSecondFactor', { code: totp.generate() })).split(
      '\n',
    );
    disk.fill();
    const [Cookie] = (await logIn(server.url, 'ana')).headers['set-cookie'].at(-1).split(';');
    const entered = await postForm(`${server.url}/login/code`, { code }, { Cookie });
    const again = await personFrom(server.url, entered);
    expect(again.uid).to.equal(ana.uid);
    await postForm(`${server.url}/logout`, {}, again.headers);
    expect((await again.api.get('/me')).status).to.equal(401);
  });
});
