import { expect } from 'chai';
import { expectNotices, lateTeam } from '../support/lateTeam.js';
import { describeOnEngines } from '../support/server.js';

const pathOf = (filter) => `/tasks?${new URLSearchParams({ filter })}`;
const profileOf = async ({ api }) =>
  (await api.post('/pull', { epoch: null, cursors: {}, wants: [] })).body.profile;
const textOf = async (person) =>
  new URLSearchParams((await profileOf(person)).filters[0].path.split('?')[1]).get('filter');
const save = ({ api }, filter) =>
  api.run(['filter/create', { fid: '1', name: 'Mine', path: pathOf(filter) }]);

describeOnEngines('saved filters in a team', (engine) => {
  let ana, bo, cy;
  beforeEach(async () => ({ ana, bo, cy } = await lateTeam(engine)));

  it('follow a colleague’s renames, and tell no one else of them', async () => {
    await ana.api.run(
      ['section/create', { pid: '1', sid: '5', name: 'Doing' }],
      ['task/move', { tid: '1t0', section: '5' }],
      ['task/edit', { tid: '1t0', labels: ['soon'], assignee: ana.uid }],
      ['task/edit', { tid: '2t0', labels: ['health'] }],
    );
    const filter = '##Team & /Doing & @soon & assigned to: ana & !#Private & !@health';
    for (const person of [bo, cy]) await save(person, filter);
    const outsider = await profileOf(cy);

    await ana.api.run(
      ['project/edit', { pid: '1', name: 'Crew' }],
      ['section/rename', { pid: '1', sid: '5', name: 'Now' }],
      ['label/rename', { name: 'soon', to: 'next' }],
      ['project/edit', { pid: '2', name: 'Secret' }],
      ['label/rename', { name: 'health', to: 'secret' }],
    );
    await ana.post('editDetails', { name: 'Me', email: ana.email });

    expect(await textOf(bo)).to.equal(
      '##Crew & /Now & @next & assigned to: "Me" & !#Private & !@health',
    );
    const profile = await profileOf(bo);
    const { text } = await bo.page(profile.filters[0].path);
    expect(text.match(/(?<=data-task=")\w+/g)).to.deep.equal(['1t0']);
    expect(JSON.stringify(profile)).not.to.match(/secret/i);
    expect(await profileOf(cy)).to.deep.equal(outsider);
  });

  it('name in full a member whose new first name is another’s too', async () => {
    await ana.post('editDetails', { name: 'Ana Lima', email: ana.email });
    await save(bo, 'assigned to: ana');
    await ana.post('editDetails', { name: 'Bo Lima', email: ana.email });
    expect(await textOf(bo)).to.equal('assigned to: Bo Lima');
  });

  it('follow a rename that arrives late, for those who are members by then', async () => {
    const device = await ana.device();
    device.does('project/edit', { pid: '1', name: 'Crew' });
    await ana.api.run(
      ['member/remove', { pid: '1', uid: bo.uid }],
      ['member/set', { pid: '1', email: cy.email, role: 'viewer' }],
    );
    for (const person of [bo, cy]) await save(person, '#Team');
    await expectNotices(device);
    expect([await textOf(bo), await textOf(cy)]).to.deep.equal(['#Team', '#Crew']);
  });

  it('follow a rename that is taken back in the history', async () => {
    await ana.api.run(['task/edit', { tid: '1t0', labels: ['soon'] }]);
    await save(bo, '#Team & @soon');
    await ana.api.run(
      ['project/edit', { pid: '1', name: 'Crew' }],
      ['label/rename', { name: 'soon', to: 'next' }],
    );
    const { items } = (await ana.api.get('/projects/1/history')).body;
    for (const { id } of items.slice(0, 2).reverse()) await ana.api.post('/history/revert', { id });
    expect((await ana.api.get('/tasks/1t0')).body.labels).to.deep.equal(['soon']);
    expect(await textOf(bo)).to.equal('#Team & @soon');
  });

  it('catch up with a rename when they arrive late themselves', async () => {
    const device = await bo.device();
    device.does('filter/create', { fid: '1', name: 'Mine', path: pathOf('#Team & p1') });
    await ana.api.run(['project/edit', { pid: '1', name: 'Crew' }]);
    await expectNotices(device);
    expect(await textOf(bo)).to.equal('#Crew & p1');
  });

  it('learn nothing from the id of a project that is not their owner’s', async () => {
    const named = [{ kind: 'project', id: '2', names: ['Guess'] }];
    await bo.api.run(['filter/create', { fid: '1', name: 'Mine', path: pathOf('#Guess'), named }]);
    expect(await textOf(bo)).to.equal('#Guess');
  });

  it('keep a member’s own project of the same name, also through an undo', async () => {
    await bo.api.seed('3', 'Team');
    await bo.api.seed('4', 'Crew');
    await save(bo, '#Team');
    await ana.api.run(['project/edit', { pid: '1', name: 'Crew' }]);
    expect(await textOf(bo)).to.equal('#Team | #Crew');
    await ana.api.run(['project/edit', { pid: '1', name: 'Team' }]);
    expect(await textOf(bo)).to.equal('#Team');
  });
});
