import { expect } from 'chai';
import { renderMarkdown } from '../../client/features/markdown/render.ts';
import { lateTeam } from '../support/lateTeam.js';
import { describeOnEngines } from '../support/server.js';
import { PASSWORD } from '../support/team.js';

describeOnEngines('a mention', (engine) => {
  it('notifies just the member that the page marks', async () => {
    const { ana, bo, cy } = await lateTeam(engine);
    await ana.api.run(['member/set', { pid: '1', email: cy.email, role: 'viewer' }]);
    await bo.post('editDetails', { name: 'Sam', email: bo.email, currentPassword: PASSWORD });
    await cy.post('editDetails', { name: 'Sam Lee', email: cy.email, currentPassword: PASSWORD });
    const members = (await ana.api.get('/projects/1/members')).body;

    const NOTIFIED = {
      'Ask @Sam': '',
      'Ask @sam lee.': 'cy',
      'Ask @bo@example.com, and **@cy**': 'bo cy',
      'Run `@bo` or ``a ` @cy``': '',
      '```\n@bo\n```\n\n    @cy': '',
      'See https://example.com/@bo, \\@cy': '',
      'A lone ` does not hide @bo': 'bo',
    };
    for (const [body, names] of Object.entries(NOTIFIED)) {
      const { cid } = (await ana.api.post('/projects/1/1t0/comments', { body })).body;
      const told = [];
      for (const [name, { api }] of Object.entries({ bo, cy }))
        if ((await api.get('/notifications')).body.items[0].cid === cid) told.push(name);
      expect(told.join(' '), body).to.equal(names);
      expect(renderMarkdown(body, members).split('<mark>'), body).to.have.length(told.length + 1);
    }
  });
});
