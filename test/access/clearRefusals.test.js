import { expect } from 'chai';
import { stateIn } from '../support/client.js';
import { lateTeam } from '../support/lateTeam.js';
import { logIn, PASSWORD } from '../support/team.js';

describe('the form that adds a member', () => {
  it('changes the role of nobody who is one already, though the API does', async () => {
    const { ana, bo, cy } = await lateTeam('embedded');
    await ana.api.run(['member/set', { pid: '1', email: bo.email, role: 'owner' }]);
    const page = await ana.oldPage('/projects/shareProject/1');
    const add = (email) => page.submit(['text.email'], { 'text.email': email, role: 'editor' });
    const roleOf = async ({ api }) => (await api.get('/projects/1')).body.role;

    for (const [email, words] of [
      [' Ana@Example.com', 'The email is yours, and you are a member already.'],
      [bo.email, 'The email belongs to someone who is a member already.'],
    ]) {
      const { status, text } = await add(email);
      expect(status).to.equal(409);
      expect(text).to.include(words).and.include(`value="${email}"`);
    }
    expect((await add(cy.email)).status).to.equal(303);
    expect(await Promise.all([ana, bo, cy].map(roleOf))).to.deep.equal([
      'owner',
      'owner',
      'editor',
    ]);

    await ana.api.post('/projects/1/members', { email: ana.email, role: 'editor' });
    expect(await roleOf(ana)).to.equal('editor');
  });
});

describe('signing in to a disabled account', () => {
  it('says so only to someone who knows its password', async () => {
    const { server, ana, bo } = await lateTeam('embedded');
    await ana.post('disableUser', { uid: bo.uid });
    const answerTo = async (password) => {
      const { status, text, headers } = await logIn(server.url, 'bo', password);
      expect([status, headers['set-cookie']]).to.deep.equal([401, undefined]);
      return stateIn(text).account.feedback.text;
    };
    expect(await answerTo(PASSWORD)).to.include('This account is disabled.');
    expect(await answerTo('a wrong one')).to.equal('The email or the password is wrong.');
  });
});
