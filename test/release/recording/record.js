// Records what a release stores and promises. docs/architecture.md says how to run it.

import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { ensurePostgres } from '../../../scripts/setup/postgresPrograms.js';
import * as browser from '../../support/browser.js';
import { temporaryFolder } from '../../support/files.js';
import { newPostgresDatabase } from '../../support/postgres.js';
import { launch, spawnServer } from '../../support/process.js';
import { signInOn, team } from '../../support/team.js';
import { commandLineOf } from '../commandLine.js';
import { startReceiver } from '../receiver.js';
import { fillOutbox, getRefused, readStorage } from './browserStorage.js';
import { addPlanning, addRevisions, readPlanning } from './laterSample.js';
import { addSecondFactor, leaveDeliveries, useCalDav } from './programs.js';
import { addEarlyData, addLateData, readEverything, REPEATABLE } from './sample.js';

const { RELEASE_BUILD, RELEASE_NAME } = process.env;
const command = [process.execPath, path.resolve(RELEASE_BUILD, 'scripts/lockstep.js')];
const built = await import(pathToFileURL(path.resolve(RELEASE_BUILD, 'dist/server/server.js')));
const target = (name) => path.join(import.meta.dirname, '../fixtures', RELEASE_NAME, name);
const save = (name, value) => fs.writeFileSync(target(name), `${JSON.stringify(value)}\n`);

it(`records the release ${RELEASE_NAME}`, async () => {
  fs.mkdirSync(target('data'), { recursive: true });
  const receiver = await startReceiver();
  const env = { DATA_DIR: temporaryFolder(), TZ: 'UTC', ...receiver.settings };
  let server = await spawnServer(env, { command });
  const people = await team(server.url, 'ana', 'bo', 'cy');
  const [ana, bo, cy] = people;
  await addEarlyData(...people);
  await addPlanning(ana, bo);
  await server.stop();

  env.PORT = new URL(server.url).port;
  server = await spawnServer(env, { command });
  await addLateData(...people);
  const profile = await browser.newProfile({
    allow: browser.FAILED_REQUEST,
    serviceWorkers: 'allow',
  });
  const page = await profile.open(`${server.url}/projects/1`);
  await signInOn(page, 'ana');
  const refusedTexts = await getRefused(page, bo);

  save('features.json', {
    refusedTexts,
    revisions: await addRevisions(ana),
    secondFactor: await addSecondFactor(cy),
    deliveries: await leaveDeliveries(receiver, ana, bo),
    calDav: await useCalDav(server.url, ana),
    planning: await readPlanning(ana),
  });
  await recordReplies(people);
  await run(['backup', target('backup.zip')], env);
  await recordContract(ana);
  await recordPostgres();
  await recordImport();

  await browser.expectStored(page, { comments: 3 });
  await server.stop('SIGKILL');
  for (const name of ['lockstep.sqlite', 'lockstep.journal', 'files'])
    fs.cpSync(path.join(env.DATA_DIR, name), target(`data/${name}`), { recursive: true });
  await fillOutbox(page);
  save('browser.json', await page.evaluate(readStorage));

  // The release itself shows what that outbox means.
  await spawnServer(env, { command });
  await browser.expectStatus(page, 'Saved');
  save('afterOutbox.json', (await ana.api.get('/tasks')).body.items);
}).timeout(180_000);

async function run(args, env) {
  const { code, stderr } = await launch([...command, ...args], { env }).ended;
  if (code !== 0) throw new Error(stderr);
}

async function recordReplies(people) {
  const [ana] = people;
  const repeats = [];
  for (const request of REPEATABLE) {
    const { status, body } = await ana.api.post(request.path, request.body, request.headers);
    repeats.push({ ...request, status, reply: body });
  }
  const feed = new URL((await ana.api.post('/me/feed')).body.url);
  const users = [];
  for (const person of people) {
    const { headers, api } = await person.token();
    users.push({ headers, replies: await readEverything(api) });
  }
  const recordedAt = new Date().toISOString();
  save('replies.json', { recordedAt, feed: feed.pathname + feed.search, repeats, users });
  fs.writeFileSync(target('export.json'), (await ana.api.get('/export')).text);
}

async function recordContract({ api }) {
  save('openapi.json', (await api.get('/openapi.json')).body);
  save('program.json', {
    commands: await commandLineOf(command),
    exports: Object.keys(built),
  });
}

async function recordPostgres() {
  const DATABASE_URL = await newPostgresDatabase();
  await run(['restore', target('backup.zip')], { DATA_DIR: temporaryFolder(), DATABASE_URL });
  const dump = execFileSync(
    path.join((await ensurePostgres()).bin, 'pg_dump'),
    ['--inserts', '--no-owner', DATABASE_URL],
    { encoding: 'utf8' },
  );
  // Only psql understands the lines that start with a backslash.
  fs.writeFileSync(target('postgres.sql'), dump.replace(/^\\(un)?restrict .*\n/gm, ''));
}

async function recordImport() {
  const { api } = await spawnServer({ DATA_DIR: temporaryFolder(), TZ: 'UTC' }, { command });
  await api.upload('/imports', fs.readFileSync(target('export.json')));
  save('afterImport.json', (await api.get('/export')).body.projects);
}
