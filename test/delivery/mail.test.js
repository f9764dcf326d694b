import { expect } from 'chai';
import { postForm, request, restClient, stateIn } from '../support/client.js';
import { clockAt, runCli, spawnServer } from '../support/process.js';
import { mailbox } from '../support/receivers.js';
import { describeOnEngines, startServer } from '../support/server.js';
import { PASSWORD, team } from '../support/team.js';
import { eventually } from '../support/waiting.js';

const BASE_URL = 'https://tasks.example/app';
const linkIn = ({ text }, page) => new RegExp(`${BASE_URL}(/${page}\\S*)`).exec(text)[1];

describeOnEngines('mail', (engine) => {
  let box, server, ana, bo, refusals;
  beforeEach(async () => {
    refusals = [];
    box = await mailbox({
      onRcptTo: (_address, _session, done) =>
        done(
          refusals.length > 0
            ? Object.assign(new Error('Later'), { responseCode: refusals.pop() })
            : null,
        ),
    });
    server = await startServer(engine);
    [ana, bo] = await team(server.url, 'ana', 'bo');
    await ana.api.seed('1', 'Home', ['Milk', 'Eggs']);
    await ana.api.run(['member/set', { pid: '1', email: bo.email, role: 'editor' }]);
    await bo.api.run(['notification/read', { upTo: 1_000 }]);
    Object.assign(server.env, { SMTP_URL: box.url, BASE_URL });
    await server.restart();
  });
  const assign = (...tids) =>
    ana.api.run(...tids.map((tid) => ['task/edit', { tid, assignee: bo.uid }]));
  const forgot = (email, headers) => postForm(`${server.url}/login/forgot`, { email }, headers);
  const laterBy = (ms) => ({
    ...server.env,
    PORT: '0',
    ...clockAt(new Date(Date.now() + ms).toISOString()),
  });

  it('invites, and resets a password by a link that rests on BASE_URL alone', async () => {
    await ana.post('addUser', { email: 'cy@example.com' });
    const [invitation] = await box.waitFor('cy', 1);
    expect([invitation.subject, invitation.from.text]).to.deep.equal([
      'ana has invited you to Lockstep',
      '"Lockstep" <lockstep@tasks.example>',
    ]);
    expect(
      (await postForm(server.url + linkIn(invitation, 'welcome'), { password: PASSWORD })).status,
    ).to.equal(303);

    const replies = [
      await forgot('nobody@example.com'),
      await forgot(bo.email, { Host: 'evil.example' }),
    ];
    const [unknown, known] = replies.map(({ status, text }) => [status, stateIn(text).account]);
    expect(unknown).to.deep.equal(known);
    const [reset] = await box.waitFor('bo', 1);
    expect(reset.html).not.to.include('evil');
    const choose = () =>
      postForm(server.url + linkIn(reset, 'welcome'), { password: 'a new password' });
    expect([(await choose()).status, (await choose()).status]).to.deep.equal([303, 403]);
    expect((await bo.api.get('/me')).status).to.equal(401);

    const statuses = [];
    for (let count = 0; count < 9; count++) statuses.push((await forgot(ana.email)).status);
    expect(statuses).to.deep.equal([...Array(8).fill(200), 429]);
    await box.waitFor('ana', 3);
    await server.stop();
    expect(box.mails).to.have.length(5);
  });

  it('notifies and reminds, keeps text as text, and stops each kind in one step', async () => {
    await ana.api.run([
      'task/edit',
      { tid: '1t0', descr: '<b>Tea</b> & é\r\nBcc: eve@example.com' },
    ]);
    await assign('1t0', '1t1');
    const [mail] = await box.waitFor('bo', 1);
    expect(mail.subject).to.equal(
      'ana assigned “<b>Tea</b> & é Bcc: eve@example.com” to you, and 1 more',
    );
    expect(mail.receivers).to.deep.equal([bo.email]);
    expect(mail.html).to.include(`href="${BASE_URL}/projects/1/1t1"`).and.not.include('<b>');

    const link = linkIn(mail, 'unsubscribe');
    expect(mail.headers.get('list')).to.deep.equal({
      unsubscribe: { url: BASE_URL + link },
      'unsubscribe-post': { name: 'List-Unsubscribe=One-Click' },
    });
    expect((await request(server.url + link)).text).to.include('Stop these mails?');
    expect((await postForm(server.url + link.replace(bo.uid, ana.uid), {})).status).to.equal(403);
    expect((await bo.api.get('/me')).body.mailNotifications).to.equal('on');
    await postForm(server.url + link, { 'List-Unsubscribe': 'One-Click' });

    await ana.api.run(['comment/create', { tid: '1t1', cid: '1', body: 'Not mailed' }]);
    await bo.api.run(
      ['task/edit', { tid: '1t1', due: '2020-01-01' }],
      ['reminder/set', { tid: '1t1', minutes: 0 }],
    );
    await server.restart();
    expect((await box.waitFor('bo', 2))[1].subject).to.equal('Reminder: “Eggs”');
  });

  it("is in the language of its reader's last browser, until they choose one", async () => {
    const headers = { ...bo.headers, 'Accept-Language': 'en-XA' };
    expect((await request(`${server.url}/today`, { headers })).status).to.equal(200);
    await assign('1t0');
    const [mail] = await box.waitFor('bo', 1);
    expect(mail.subject).to.equal('ana àśśĩĝńēď “Milk” ţō ŷōũ');
    expect(mail.text).to.include('Śţōƥ ţĥēśē ḿàĩĺś');
    await forgot(bo.email);
    expect((await box.waitFor('bo', 2))[1].text).to.include('Ćĥōōśē à ƥàśśŵōŕď');

    await bo.api.patch('/me', { language: 'en' });
    await forgot(bo.email);
    expect((await box.waitFor('bo', 3))[2].subject).to.equal('Your Lockstep password');
  });

  it('tries again after a passing refusal, and checks access only then', async () => {
    await ana.api.seed('2', 'Other', ['Tea']);
    refusals.push(451);
    await assign('1t0', '1t1');
    await eventually(() => expect(refusals).to.deep.equal([]));
    await ana.api.run(['task/move', { tid: '1t0', pid: '2' }]);
    await server.stop();
    await spawnServer(laterBy(60_000));
    expect((await box.waitFor('bo', 1))[0].subject).to.equal('ana assigned “Eggs” to you');
  });

  it("sends a digest once, in the morning of the user's zone", async () => {
    const day = new Date(Date.now() + 3 * 86_400_000).toISOString().slice(0, 10);
    await ana.api.run(
      ['task/edit', { tid: '1t0', due: '2020-01-01' }],
      ['task/edit', { tid: '1t1', due: '2090-01-01' }],
    );
    await server.stop();
    const morning = laterBy(Date.parse(`${day}T07:30+09:00`) - Date.now());
    const first = await spawnServer(morning);
    for (const [{ headers }, zone] of [
      [ana, 'Asia/Tokyo'],
      [bo, 'Asia/Bangkok'],
    ])
      await restClient(first.url, headers).patch('/me', { zone, mailDigest: '07:00' });
    await first.stop();

    const second = await spawnServer(morning);
    const [digest] = await box.waitFor('ana', 1);
    expect(digest.subject).to.equal('1 task for today');
    expect(digest.text).to.include('Milk\n1 Jan 2020 · Home').and.not.include('Eggs');
    await second.stop();
    await spawnServer(laterBy(Date.parse(`${day}T07:30+07:00`) - Date.now()));
    await box.waitFor('bo', 1);
    expect(box.mails).to.have.length(2);
  });
});

describe('lockstep mail test', () => {
  it('sends a mail, or names what is wrong', async () => {
    const box = await mailbox({
      authOptional: false,
      allowInsecureAuth: true,
      onAuth: ({ password }, _session, done) =>
        password === 'p@ss' ? done(null, { user: 1 }) : done(new Error('Wrong')),
      onMailFrom: ({ address }, _session, done) =>
        done(address.startsWith('no@') ? new Error('Not yours') : null),
    });
    const SMTP_URL = `smtp://me:p%40ss@${box.host}`;
    const cases = [
      [{}, /took a mail for ana@example.com/],
      [{ BASE_URL: '' }, /BASE_URL.*is not set/],
      [{ SMTP_URL: `smtp://me:guess@${box.host}` }, /refused the user name or the password/],
      [{ SMTP_URL: `${SMTP_URL}?requireTLS=true` }, /offers no STARTTLS/],
      [{ SMTP_URL: SMTP_URL.replace('smtp', 'smtps') }, /does not start with TLS/],
      [{ MAIL_FROM: 'No <no@example.com>' }, /refused the sender/],
    ];
    for (const [env, cause] of cases) {
      const { stdout, stderr } = await runCli(['mail', 'test', 'ana@example.com'], {
        SMTP_URL,
        BASE_URL,
        ...env,
      });
      expect(stdout + stderr)
        .to.match(cause)
        .and.not.match(/p%40ss|guess/);
    }
    expect(box.mails).to.have.length(1);
  });
});
