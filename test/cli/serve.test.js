import fs from 'node:fs';
import path from 'node:path';
import { expect } from 'chai';
import initSqlJs from 'sql.js';
import { temporaryFolder } from '../support/files.js';
import { runCli, spawnServer } from '../support/process.js';

function expectOneLine({ code, stderr }, pattern) {
  expect(code).to.equal(1);
  expect(stderr.trim()).to.match(pattern).and.not.include('\n');
}

describe('lockstep serve', () => {
  for (const signal of ['SIGINT', 'SIGTERM']) {
    it(`stops on ${signal}, leaving a complete, ordinary SQLite file`, async () => {
      const DATA_DIR = temporaryFolder();
      const server = await spawnServer({ DATA_DIR });
      await server.api.seed('1', 'Home', ['Milk']);
      expect((await server.stop(signal)).code).to.equal(0);

      const { Database } = await initSqlJs();
      const file = new Database(fs.readFileSync(path.join(DATA_DIR, 'lockstep.sqlite')));
      expect(file.exec('select descr from tasks')[0].values).to.deep.equal([['Milk']]);
      expect(fs.readdirSync(DATA_DIR).filter((name) => name.endsWith('.sock'))).to.deep.equal([]);
    });
  }

  it('says in one line that its port is busy', async () => {
    const { port } = new URL((await spawnServer({ DATA_DIR: temporaryFolder() })).url);
    expectOneLine(
      await runCli(['serve', '--port', port], { DATA_DIR: temporaryFolder() }),
      /Port \d+ is already in use/,
    );
  });

  it('says in one line that it cannot use its folder', async () => {
    const file = path.join(temporaryFolder(), 'file');
    fs.writeFileSync(file, '');
    expectOneLine(
      await runCli(['serve', '--data-dir', path.join(file, 'data')]),
      /Cannot use the data folder .*file/,
    );
  });

  it('says in one line which setting is wrong', async () => {
    expectOneLine(
      await runCli(['serve'], { PORT: 'eighty', DATA_DIR: temporaryFolder() }),
      /PORT must be a number/,
    );
  });

  it('adds sample data only to an empty database', async () => {
    const DATA_DIR = temporaryFolder();
    const counts = [];
    for (let run = 0; run < 2; run++) {
      const server = await spawnServer({ DATA_DIR }, { args: ['--demo'] });
      counts.push((await server.api.get('/projects')).body.length);
      await server.stop();
    }
    expect(counts).to.deep.equal([5, 5]);
  });
});
