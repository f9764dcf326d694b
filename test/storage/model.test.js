import { expect } from 'chai';
import fc from 'fast-check';
import { folderWith, imageOf } from '../support/embedded.js';
import { anyIntent } from '../support/randomCommands.js';
import { describeOnEngines, startServer } from '../support/server.js';

/** What the commands mean, written without any of the product's code. Returns whether it is accepted. */
function applyToModel({ projects, tasks }, { type, args: { pid, tid, name, descr } }) {
  const [project, task] = [projects.get(pid), tasks.get(tid)];
  const isLive = (row) => row?.state === 'live';
  const isReachable = task && isLive(projects.get(task.pid));
  const set = (row, fields, from = 'live') =>
    row?.state === from && Boolean(Object.assign(row, fields));

  switch (type) {
    case 'project/create':
      return !project && Boolean(projects.set(pid, { pid, name, state: 'live' }));
    case 'project/edit':
      return set(project, { name });
    case 'project/delete':
      return set(project, { state: 'trash' });
    case 'project/restore':
      return set(project, { state: 'live' }, 'trash');
    case 'project/purge':
      return set(project, { state: 'gone' }, 'trash');
    case 'task/create':
      return (
        isLive(project) &&
        !task &&
        Boolean(tasks.set(tid, { tid, pid, descr, completed: false, state: 'live' }))
      );
  }
  if (!isReachable) return false;
  switch (type) {
    case 'task/edit':
      return set(task, { descr });
    case 'task/complete':
      return set(task, { completed: true });
    case 'task/reopen':
      return set(task, { completed: false });
    case 'task/delete':
      return set(task, { state: 'trash' });
    case 'task/restore':
      return set(task, { state: 'live' }, 'trash');
    case 'task/purge':
      return set(task, { state: 'gone' }, 'trash');
    case 'task/move':
      if (!isLive(project) || !isLive(task)) return false;
      if (task.pid !== pid) tasks.delete(tid);
      return Boolean(tasks.set(tid, { ...task, pid }));
  }
}

function viewOfModel({ projects, tasks }) {
  const live = (rows) => [...rows.values()].filter(({ state }) => state === 'live');
  return live(projects).map(({ pid, name }) => {
    const own = live(tasks).filter((task) => task.pid === pid);
    const pending = own.filter(({ completed }) => !completed).length;
    return {
      pid,
      name,
      pending,
      tasks: own.map(({ tid, descr, completed }) => ({ tid, descr, completed })),
    };
  });
}

async function viewOfServer({ api }) {
  const projects = (await api.get('/projects?fields=pid,name,pending')).body;
  for (const project of projects)
    project.tasks = (await api.get(`/projects/${project.pid}`)).body.tasks;
  return projects;
}

describeOnEngines('random commands and restarts', (engine) => {
  it('leave what a plain model predicts', async function () {
    this.timeout(120_000);
    const round = fc.record({
      intents: fc.array(anyIntent, { minLength: 4, maxLength: 15 }),
      end: fc.constantFrom('stop', 'kill', 'go on'),
    });

    const property = fc.asyncProperty(
      fc.array(round, { minLength: 4, maxLength: 8 }),
      async (rounds) => {
        const model = { projects: new Map(), tasks: new Map() };
        const server = await startServer(engine);
        for (const [number, { intents, end }] of rounds.entries()) {
          const commands = intents.map((intent, index) => ({
            id: `${number}-${index}`,
            ...intent,
          }));
          const { results } = (await server.api.post('/commands', { commands })).body;
          expect(results.map(({ ok }) => ok)).to.deep.equal(
            intents.map((intent) => applyToModel(model, intent)),
          );

          if (end === 'kill' && engine === 'embedded')
            server.env.DATA_DIR = folderWith(imageOf(server.env.DATA_DIR));
          if (end !== 'go on') await server.restart();
          expect(await viewOfServer(server)).to.deep.equal(viewOfModel(model));
        }
        await server.stop();
      },
    );
    await fc.assert(property, { seed: 20, numRuns: 15, endOnFailure: true });
  });
});
