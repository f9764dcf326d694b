import { expect } from 'chai';
import { labelsIn } from '../../client/domain/projects.ts';
import { project, reasonOf, workspace } from '../support/rows.js';

function setUp() {
  const space = workspace(
    ['project/create', { pid: '1', name: 'Home' }],
    ...[['yard', 'soon'], ['Garden'], ['yard', 'Garden']].map((labels, index) => [
      'task/create',
      { pid: '1', tid: `1${index}`, descr: 'Dig', labels },
    ]),
    ['filter/create', { fid: '1', name: 'Yard', path: '/tasks?label=yard&priority=high' }],
    ['filter/create', { fid: '2', name: 'Garden', path: '/tasks?label=Garden' }],
  );
  const labels = () => ['10', '11', '12'].map((tid) => space.get(tid).labels.toSorted().join());
  const paths = () => space.data.profile.filters.map(({ path }) => path);
  return { ...space, labels, paths };
}

describe('labels', () => {
  it('take their saved filters along when they are renamed', () => {
    const { run, reverse, paths } = setUp();
    const before = paths();
    const renaming = run('label/rename', { name: 'yard', to: 'back yard' });
    expect(paths()).to.deep.equal(['/tasks?label=back+yard&priority=high', before[1]]);
    reverse(renaming);
    expect(paths()).to.deep.equal(before);
  });

  it('merge only when the command says so, which can be undone and redone', () => {
    const { run, reverse, labels, paths } = setUp();
    const before = [labels(), paths()];
    const args = { name: 'yard', to: 'Garden' };
    expect(reasonOf(() => run('label/rename', args)).status).to.equal(409);

    const merging = run('label/rename', { ...args, merge: true });
    const merged = [
      ['Garden,soon', 'Garden', 'Garden'],
      ['/tasks?label=Garden&priority=high', '/tasks?label=Garden'],
    ];
    expect([labels(), paths()]).to.deep.equal(merged);
    const undoing = reverse(merging);
    expect([labels(), paths()]).to.deep.equal(before);
    reverse(undoing);
    expect([labels(), paths()]).to.deep.equal(merged);
  });

  it('are listed as people read them', () => {
    const names = ['Äpfel', 'Step 2', 'step 10', 'zoo'];
    const labelCounts = names.toReversed().map((name) => [name, 1]);
    expect(labelsIn([project('1', { labelCounts })])).to.deep.equal(names);
  });
});
