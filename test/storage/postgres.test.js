import { expect } from 'chai';
import { startPostgres } from '../../scripts/setup/postgres.js';
import { request } from '../support/client.js';
import { temporaryFolder } from '../support/files.js';
import { connect, newPostgresDatabase, postgresUrl, query } from '../support/postgres.js';
import { runCli, spawnServer } from '../support/process.js';
import { eventually, times } from '../support/waiting.js';

describe('two processes on one PostgreSQL', () => {
  let postgres, env, servers;
  let databases = 0;
  const either = (index) => servers[index % 2].api;

  // One test makes it crash, so other files cannot share it.
  before(async () => (postgres = await startPostgres()));
  after(() => postgres.remove());

  beforeEach(async () => {
    const name = `test${++databases}`;
    await query(postgres.urlOf('postgres'), `create database ${name}`);
    env = { DATA_DIR: temporaryFolder(), DATABASE_URL: postgres.urlOf(name) };
    // Together, so that they race to migrate.
    servers = await Promise.all(times(2, () => spawnServer(env)));
    await either(0).seed('1', 'Home', 10);
    await either(1).seed('2', 'Work', 10);
  });

  /** Eight writers get 40 acknowledgements, go on through `midway`, and get 40 more. All must be stored. */
  async function writeUnderLoad(midway) {
    const acknowledged = [];
    let interruption,
      stopAt = Infinity;
    const write = async (writer) => {
      for (let count = 0; count < 5000 && acknowledged.length < stopAt; count++) {
        const tid = `${writer}n${count}`;
        const reply = await either(writer)
          .post('/projects/1', { tid, descr: 'x' })
          .catch(() => null);
        if (!reply) return;
        expect(reply.status).to.be.oneOf([201, 503]);
        if (reply.status === 201 && acknowledged.push(tid) === 40) {
          interruption = midway().then(() => (stopAt = acknowledged.length + 40));
        }
      }
    };
    await Promise.all(times(8, write));
    await interruption;

    const { tasks, pending } = (await either(1).get('/projects/1')).body;
    expect(acknowledged.length).to.be.at.least(stopAt);
    expect(tasks.map(({ tid }) => tid)).to.include.members(acknowledged);
    expect(pending).to.equal(tasks.length);
  }

  it('let one of 50 writes with the same If-Match win', async () => {
    const headers = { 'If-Match': (await either(0).get('/projects/1/1t0')).headers.etag };
    const replies = await Promise.all(
      times(50, (index) =>
        either(index).patch('/projects/1/1t0', { descr: `Try ${index}` }, headers),
      ),
    );
    expect(replies.map(({ status }) => status).sort()).to.deep.equal([
      200,
      ...times(49, () => 412),
    ]);
  });

  it('make one task of 50 writes with the same Idempotency-Key', async () => {
    const replies = await Promise.all(
      times(50, (index) =>
        either(index).post('/projects/1', { descr: 'Once' }, { 'Idempotency-Key': 'k' }),
      ),
    );
    expect(new Set(replies.map(({ status, text }) => status + text)).size).to.equal(1);
    expect(await either(0).titles('1')).to.have.length(11);
  });

  it('move tasks both ways at once without a deadlock', async () => {
    const move = (from, to) =>
      times(10, (index) => either(index).patch(`/projects/${from}/${from}t${index}`, { pid: to }));
    const replies = await Promise.all([...move('1', '2'), ...move('2', '1')]);
    expect(replies.map(({ status }) => status)).to.deep.equal(times(20, () => 200));
    expect((await either(0).get('/projects?fields=pending')).body).to.deep.equal([
      { pending: 10 },
      { pending: 10 },
    ]);
  });

  it('write to one project while another is locked', async () => {
    const blocker = await connect(env.DATABASE_URL);
    await blocker.query(`begin; select from projects where pid = '1' for update`);
    const blocked = either(0).post('/projects/1', { descr: 'Waits' });
    await eventually(async () =>
      expect(
        await query(env.DATABASE_URL, 'select from pg_locks where not granted'),
      ).to.have.length(1),
    );
    expect((await either(0).post('/projects/2', { descr: 'Passes' })).status).to.equal(201);
    await blocker.end();
    expect((await blocked).status).to.equal(201);
  });

  it('lose no acknowledged write when one is killed', () =>
    writeUnderLoad(() => servers[0].stop('SIGKILL')));

  it('answer 503 while PostgreSQL is down, recover, and lose no acknowledged write', async () => {
    const statuses = () =>
      Promise.all(
        servers.flatMap(({ url }) =>
          ['/healthz', '/projects/1', '/data/v2/projects'].map(
            async (path) => (await request(url + path)).status,
          ),
        ),
      );
    await writeUnderLoad(async () => {
      await postgres.crash();
      const whileDown = await statuses().finally(postgres.start);
      expect(whileDown).to.deep.equal(times(6, () => 503));
    });
    expect(await statuses()).to.deep.equal(times(6, () => 200));
  });
});

describe('a PostgreSQL that cannot be used', () => {
  async function expectRefusal(DATABASE_URL, pattern) {
    const { code, stderr } = await runCli(['serve'], { DATABASE_URL });
    expect(code).to.equal(1);
    expect(stderr.trim())
      .to.match(pattern)
      .and.not.match(/\n|hunter2/);
  }

  it('is named in one line, without its password', async () => {
    const missing = postgresUrl('missing').replace('@', ':hunter2@');
    await expectRefusal(missing, /database "missing" does not exist/);
    await expectRefusal('mysql://lockstep:hunter2@localhost', /must start with postgres/);
    await expectRefusal(
      await newPostgresDatabase(`encoding 'LATIN1' locale 'C' template template0`),
      /must be UTF8/,
    );
  });

  it('is left alone when it holds data from a newer release', async () => {
    const url = await newPostgresDatabase();
    await query(url, 'create table migrations as select 999 as version');
    await expectRefusal(url, /newer Lockstep/);
    expect(await query(url, `select from pg_tables where schemaname = 'public'`)).to.have.length(1);
  });
});
