import { expect } from 'chai';
import fc from 'fast-check';
import { filterContextOf } from '../../client/domain/filter/context.ts';
import { parseFilter } from '../../client/domain/filter/parse.ts';
import { compileCondition } from '../../client/domain/lists/conditions.ts';
import { workspace } from '../support/rows.js';

const pathOf = (filter, base = '/tasks') => `${base}?${new URLSearchParams({ filter })}`;

/** Work and Home both have a section "Doing". Home is in the folder "Private". */
function setUp(path) {
  const space = workspace(
    ['project/create', { pid: '1', name: 'Work' }],
    ['project/create', { pid: '2', name: 'Home' }],
    ['section/create', { pid: '1', sid: '3', name: 'Doing' }],
    ['section/create', { pid: '2', sid: '4', name: 'Doing' }],
    ['section/create', { pid: '2', sid: '5', name: 'Later' }],
    ['folder/create', { fid: '6', name: 'Private', projects: ['2'] }],
    ['task/create', { pid: '1', tid: '7', descr: 'Call', labels: ['soon'] }],
    ['task/create', { pid: '2', tid: '8', descr: 'Dig', labels: ['soon'] }],
    ['filter/create', { fid: '9', name: 'Mine', path }],
  );
  return { ...space, path: () => space.data.profile.filters[0].path };
}

const project = (name) => ['project/edit', { pid: '1', name }];
const doing = (name, pid = '1') => ['section/rename', { pid, sid: pid === '1' ? '3' : '4', name }];
const label = (to, projects) => ['label/rename', { name: 'soon', to, projects }];

describe('saving under the name of a saved filter', () => {
  it('updates that one, whatever spaces are around the name', () => {
    const { submit, data } = setUp(pathOf('p1'));
    submit('filter/create', { fid: '10', name: 'Mine ', path: pathOf('p2') });
    expect(data.profile.filters).to.deep.equal([{ fid: '9', name: 'Mine', path: pathOf('p2') }]);
  });
});

describe('a saved filter under a rename', () => {
  for (const [before, rename, after] of [
    ['##work & p1', project('Job'), '##Job & p1'],
    ['!#Work', project('R&D'), '!#"R&D"'],
    ['#Wo* | search: Work | @Work', project('Job'), '#Wo* | search: Work | @Work'],
    ['#Work | #Home', project('Home'), '#Home'],
    ['p1 & (#Work | #Home)', project('Home'), 'p1 & #Home'],
    ['#Home', project('Home'), '#Home'],
    ['##Private', ['folder/rename', { fid: '6', name: 'Own' }], '##Own'],
    ['#Private', ['folder/rename', { fid: '6', name: 'Own' }], '#Private'],
    ['/Later', ['section/rename', { pid: '2', sid: '5', name: 'Some day' }], '/Some day'],
    ['/Doing', doing('Now'), '/Doing | /Now'],
    ['p1 & !/Doing', doing('Now'), 'p1 & !(/Doing | /Now)'],
    ['#Work & /Doing', doing('Now'), '#Work & /Now'],
    ['#Home & /Doing', doing('Now'), '#Home & /Doing'],
    ['!#Home & /Doing', doing('Later'), '!#Home & (/Doing | /Later)'],
    ['%soon', label('next'), '%next'],
    ['@soon & p1', label('next', ['1']), '(@soon | @next) & p1'],
    ['#Home & @soon', label('next', ['1']), '#Home & @soon'],
    ['#Work', project('x'.repeat(1_000)), '#Work'],
  ]) {
    it(`goes from “${before}” to “${after}”, and back on undo`, () => {
      const { run, reverse, path } = setUp(pathOf(before));
      const renaming = run(...rename);
      expect(path()).to.equal(pathOf(after));
      const undoing = reverse(renaming);
      expect(path()).to.equal(pathOf(before));
      reverse(undoing);
      expect(path()).to.equal(pathOf(after));
    });
  }

  it('finds the same tasks after any renames to new names, and is as before after their undo', () => {
    const term = fc.constantFrom(
      ...['#Work', '#home', '##Home', '##Private', '/Doing', '/Later', '@soon', 'no date'],
    );
    const { anyFilter } = fc.letrec((tie) => ({
      anyFilter: fc.oneof(
        { maxDepth: 3 },
        term,
        tie('anyFilter').map((text) => `!${text}`),
        tie('anyFilter').map((text) => `(${text})`),
        fc
          .tuple(tie('anyFilter'), fc.constantFrom(' & ', '&', ' | ', ', '), tie('anyFilter'))
          .map((parts) => parts.join('')),
      ),
    }));
    const renames = fc.shuffledSubarray([
      project('#1 (new)'),
      ['project/edit', { pid: '2', name: '2030 "flat"' }],
      ['folder/rename', { fid: '6', name: '!Own*' }],
      doing('Now', '1'),
      doing('Today, really', '2'),
      label('next', ['1']),
      label('last', ['2']),
    ]);
    const property = fc.property(anyFilter, renames, (filter, commands) => {
      const { run, reverse, path, data, copies } = setUp(pathOf(filter));
      for (const [pid, tid, section] of ['173', '284'])
        run('task/move', { pid, tid, section, parent: null });
      run('task/create', { pid: '2', tid: '9', descr: 'Paint', section: '5' });
      const found = () => {
        const text = new URLSearchParams(path().split('?')[1]).get('filter');
        const { condition } = parseFilter(text, filterContextOf(data.profile, 0));
        return Object.values(copies).map(({ project, tasks }) =>
          tasks.map(compileCondition(condition, 'UTC', project)),
        );
      };
      const before = found();
      const effects = commands.map((command) => run(...command));
      expect(found(), path()).to.deep.equal(before);
      for (const effect of effects.reverse()) reverse(effect);
      expect(path()).to.equal(pathOf(filter));
    });
    fc.assert(property, { seed: 18, numRuns: 400 });
  });

  it('drops the old name once nothing has it', () => {
    const { run, path } = setUp(pathOf('p1 & /Doing'));
    run(...doing('Now', '1'));
    run(...doing('Now', '2'));
    expect(path()).to.equal(pathOf('p1 & /Now'));
  });

  it('minds only its own project on that project’s page', () => {
    const { run, path } = setUp(pathOf('/Doing', '/projects/1'));
    run(...doing('Soon', '2'));
    run(...doing('Now', '1'));
    expect(path()).to.equal(pathOf('/Now', '/projects/1'));
  });

  it('follows a label that no task of its own project has just now', () => {
    for (const [before, after] of [
      [pathOf('#Shop & !@soon'), pathOf('#Shop & !@next')],
      ['/projects/10?label=soon', '/projects/10?label=next'],
    ]) {
      const { run, reverse, path } = setUp(before);
      run('project/create', { pid: '10', name: 'Shop' });
      const renaming = run(...label('next'));
      expect(path()).to.equal(after);
      reverse(renaming);
      expect(path()).to.equal(before);
    }
  });

  it('keeps both labels where the menu had chosen one that is renamed in part', () => {
    const { run, path } = setUp('/tasks?sort=due&label=soon&priority=high');
    run(...label('next', ['1']));
    expect(path()).to.equal('/tasks?sort=due&filter=%40soon+%7C+%40next&priority=high');
  });

  it('follows a merged label that is then given the name which the merge freed', () => {
    const { run, reverse, path } = setUp(pathOf('@next'));
    run('task/create', { pid: '1', tid: '9', descr: 'Write', labels: ['next'] });
    const merge = () => run('label/rename', { name: 'soon', to: 'next', merge: true });
    reverse(merge());
    expect(path()).to.equal(pathOf('@next'));
    merge();
    run('label/rename', { name: 'next', to: 'soon' });
    expect(path()).to.equal(pathOf('@soon'));
  });

  it('keeps a label that differs from the renamed one only in its case', () => {
    const { run, path } = setUp(pathOf('@soon'));
    run('task/create', { pid: '1', tid: '9', descr: 'Write', labels: ['Soon'] });
    run(...label('next'));
    expect(path()).to.equal(pathOf('@soon | @next'));
  });

  it('keeps its text when a change of its own name is undone', () => {
    const { run, reverse, data } = setUp(pathOf('@soon'));
    const naming = run('filter/edit', { fid: '9', name: 'Calls' });
    run('filter/edit', { fid: '9', path: pathOf('@soon & p1') });
    reverse(naming);
    expect(data.profile.filters).to.deep.equal([
      { fid: '9', name: 'Mine', path: pathOf('@soon & p1') },
    ]);
  });

  it('stays the start page', () => {
    const { run, data } = setUp(pathOf('#Work'));
    run('settings/edit', { startPage: pathOf('#Work') });
    run(...project('Job'));
    expect(data.profile.startPage).to.equal(pathOf('#Job'));
  });

  it('comes back with both new names of two sections that shared one', () => {
    const { run, reverse, path } = setUp(pathOf('p1 & /Doing'));
    const deletion = run('filter/delete', { fid: '9' });
    run(...doing('Now', '1'));
    run(...doing('Busy', '2'));
    reverse(deletion);
    expect(path()).to.equal(pathOf('p1 & (/Busy | /Now)'));
  });

  it('comes back from its deletion with the names of today', () => {
    const { run, reverse, path } = setUp(pathOf('#Work'));
    const deletion = run('filter/delete', { fid: '9' });
    run(...project('Job'));
    reverse(deletion);
    expect(path()).to.equal(pathOf('#Job'));
  });
});
