import { expect } from 'chai';
import { expectNotices, lateTeam } from '../support/lateTeam.js';

const COPY = [['project/duplicate', { pid: '1', copy: '3' }]];
const CREATE = ['project/create', { pid: '3', name: 'For Cy' }];
const NOTES = ['task/edit', { tid: '1t0', notes: 'Secret' }];

describe('a late share', () => {
  let bo, cy, device;
  const share = () => device.does('member/set', { pid: '3', email: cy.email, role: 'viewer' });
  const readByCy = async () => (await cy.api.get('/export')).text;
  beforeEach(async () => {
    const team = await lateTeam('embedded');
    ({ bo, cy } = team);
    device = await team.ana.device();
  });

  for (const [name, steps, addition] of [
    ['a task of a copied project', COPY, ['task/create', { pid: '1', tid: '9', descr: 'Secret' }]],
    ['the description of a copied project', COPY, ['project/edit', { pid: '1', descr: 'Secret' }]],
    [
      'the description of a copy of a copy',
      [
        ['project/duplicate', { pid: '1', copy: '5' }],
        ['project/duplicate', { pid: '5', copy: '3' }],
      ],
      ['project/edit', { pid: '1', descr: 'Secret' }],
    ],
    [
      'a section of a copied project',
      COPY,
      ['section/create', { pid: '1', sid: '9', name: 'Secret' }],
    ],
    ['the notes of a moved task', [CREATE, ['task/move', { tid: '1t0', pid: '3' }]], NOTES],
    [
      'the notes of a moved copy',
      [
        CREATE,
        ['task/duplicate', { tid: '1t0', copy: '4' }],
        ['task/move', { tid: '4', pid: '3' }],
      ],
      NOTES,
    ],
  ]) {
    it(`shows ${name} only once the user has seen it`, async () => {
      for (const step of steps) device.does(...step);
      share();
      await bo.api.run(addition);
      await expectNotices(device, /sharing would show that/);
      expect(await readByCy()).not.to.include('Secret');
      share();
      await device.sync();
      expect(await readByCy()).to.include('Secret');
    });
  }

  it('shows no new description of a project without tasks', async () => {
    device.does('project/create', { pid: '6', name: 'Empty' });
    device.does('member/set', { pid: '6', email: bo.email, role: 'editor' });
    await device.sync();
    device.does('project/duplicate', { pid: '6', copy: '3' });
    share();
    await bo.api.run(['project/edit', { pid: '6', descr: 'Secret' }]);
    expect((await device.sync())[0]).to.include('description or sections were changed');
    expect(await readByCy()).not.to.include('Secret');
  });

  it('goes through if a copy has gained nothing', async () => {
    device.does(...COPY[0]);
    share();
    await bo.api.run(['comment/create', { tid: '1t0', cid: '1', body: 'Secret' }]);
    await expectNotices(device);
  });

  it('goes through with what was written in the project itself', async () => {
    device.does('member/set', { pid: '1', email: cy.email, role: 'viewer' });
    await bo.api.run(NOTES, ['task/duplicate', { tid: '1t0', copy: '4' }]);
    await expectNotices(device);
  });
});
