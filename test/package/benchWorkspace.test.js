import { expect } from 'chai';
import { seedWorkspace } from '../../scripts/bench/workspace.js';
import { newDatabase, startServer } from '../support/server.js';

// The benchmarks write their rows past the commands, so a new migration can break them unseen.
describe('the workspace of the benchmarks', () => {
  it('fits the current schema', async () => {
    const settings = await newDatabase('embedded');
    const [pid] = await seedWorkspace(settings, [130]);
    const { url } = await startServer('embedded', settings);

    const project = await (await fetch(`${url}/data/v2/projects/${pid}`)).json();
    expect(project).to.include({ pending: 120, done: 10 });
  });
});
