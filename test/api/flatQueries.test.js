import { expect } from 'chai';
import { translateParameters } from '../../client/domain/lists/queryParameters.ts';
import { logbookWindow } from '../../client/features/logbook/loader.ts';
import {
  columnWindows,
  crossProjectWindow,
  listWindow,
} from '../../client/features/views/windows.ts';
import { queryKey } from '../../client/store/replica/projectCopy.ts';
import { startServer } from '../support/server.js';

const OPEN = { show: 'open', sort: 'manual', zone: 'UTC' };

describe('a query with the flat fields of an earlier release', () => {
  it('finds its tasks, and comes back as it was sent', async () => {
    const { api } = await startServer('embedded');
    await api.seed('1', 'Home', 2);
    await api.run(
      ['section/create', { pid: '1', sid: '1s', name: 'Doing' }],
      ['task/create', { pid: '1', tid: '1t2', descr: 'Placed', section: '1s' }],
      ['task/create', { pid: '1', tid: '1t3', descr: 'Step', parent: '1t0' }],
      ['task/edit', { tid: '1t0', labels: ['Shop'], priority: 'high', due: '2037-01-01' }],
      ['task/edit', { tid: '1t1', due: '2037-01-02' }],
    );
    const ask = (query) =>
      api.post('/pull', {
        epoch: null,
        cursors: {},
        wants: [{ kind: 'query', query, after: '', limit: 9 }],
      });

    // A subtask comes with its parent.
    for (const [fields, tids] of [
      [{ topLevel: true }, ['1t0', '1t1', '1t2']],
      [{ topLevel: true, section: null }, ['1t0', '1t1']],
      [{ section: '1s' }, ['1t2']],
      [{ parent: '1t0' }, ['1t3', '1t0']],
      [{ label: 'Shop' }, ['1t0']],
      [{ label: 'shop' }, []],
      [{ priority: 'high' }, ['1t0']],
      [{ assignee: '9x' }, []],
      [{ dueFrom: '2037-01-02' }, ['1t1']],
      [{ dueBefore: '2037-01-02' }, ['1t0']],
      [{ undated: true, where: ['not', ['is', 'subtask']] }, ['1t2']],
    ]) {
      const query = { ...OPEN, pid: '1', ...fields };
      const { tasks, excerpts } = (await ask(query)).body.updates.find(
        ({ project }) => project.pid === '1',
      );
      expect(
        tasks.map(({ tid }) => tid),
        JSON.stringify(fields),
      ).to.have.members(tids);
      expect(excerpts[0].query).to.deep.equal(query);
    }
    expect((await ask({ ...OPEN, where: ['mark', 'label:Shop'] })).status).to.equal(400);
  });

  it('gets the key of the same page today, so what a browser has stored of it still counts', () => {
    const context = { uid: '1', today: '2037-01-01', time: '12:00', zone: 'UTC' };
    const list = { ...OPEN, pid: '1', bySection: true, topLevel: true };
    const logbook = { show: 'completed', sort: 'completed', withArchived: true, isLogbook: true };
    for (const [stored, { query }] of [
      [list, listWindow('1', {}, context)],
      [{ ...list, topLevel: false, label: 'a' }, listWindow('1', { label: 'a' }, context)],
      [{ ...list, section: null }, columnWindows({ pid: '1', sections: [] }, {}, context)[0]],
      [
        { ...OPEN, sort: 'due', dueFrom: '2037-01-02' },
        crossProjectWindow('upcoming', {}, context),
      ],
      [{ ...OPEN, ...logbook }, logbookWindow({}, context)],
    ])
      expect(queryKey(translateParameters(stored))).to.equal(queryKey(query));
  });
});
