import { expect } from 'chai';
import {
  basic,
  calendar,
  davClient,
  describeCalDav,
  edited,
  newList,
  props,
  todo,
  vtodo,
  xmlBody,
} from '../support/caldav.js';
import { startServer } from '../support/server.js';
import { PASSWORD } from '../support/team.js';
import { times } from '../support/waiting.js';

describeCalDav('CalDAV', (scene) => {
  let api, dav, list;
  beforeEach(async () => {
    ({ api, dav } = scene);
    list = await newList(scene, ['Milk', 'Eggs', 'Tea']);
  });
  const hrefsIn = ({ responses }) => responses.map(({ href }) => href);

  it('leads from the well-known address, or from the root, to the lists', async () => {
    const anonymous = davClient(scene.url);
    for (const method of ['GET', 'PROPFIND', 'OPTIONS']) {
      const { status, headers } = await anonymous.send(method, '/.well-known/caldav');
      expect([status, headers.location]).to.deep.equal([301, dav.root]);
    }
    for (const href of [`${scene.basePath}/`, dav.root, dav.root.slice(0, -1), list.href]) {
      expect((await anonymous.send('OPTIONS', href)).headers.dav).to.equal(
        '1, 3, calendar-access, extended-mkcol',
      );
      expect((await anonymous.propfind(href, 0, 'resourcetype')).status).to.equal(401);
      const [{ found }] = (await dav.propfind(href, 0, 'current-user-principal', 'principal-URL'))
        .responses;
      expect(Object.values(found)).to.deep.equal(Array(2).fill(`${dav.root}principal/`));
    }
    const [principal] = (
      await dav.propfind(
        `${dav.root}principal/`,
        0,
        'displayname',
        'C:calendar-user-address-set',
        'CS:dropbox-home-URL',
      )
    ).responses;
    expect(principal).to.deep.include({
      found: { displayname: 'ana', 'calendar-user-address-set': 'mailto:ana@example.com' },
      failed: { 'dropbox-home-URL': 404 },
    });
  });

  it('takes the email with a token, and neither the password nor a session', async () => {
    const token = await scene.secretOf('connectDevice', { name: 'Tablet' });
    const statusWith = async (headers) =>
      (await davClient(scene.url, headers).propfind(dav.home, 0, 'owner')).status;
    expect(await statusWith(basic('Ana@Example.com', token))).to.equal(207);
    expect(await statusWith({ Authorization: `Bearer ${token}` })).to.equal(207);
    for (const headers of [
      basic(scene.email, PASSWORD),
      basic(scene.bo.email, token),
      scene.headers,
    ])
      expect(await statusWith(headers)).to.equal(401);
    expect(
      await statusWith({ ...basic(scene.email, token), Origin: 'https://elsewhere.example' }),
    ).to.equal(403);

    const { id } = (await api.get('/me/account')).body.credentials.find(
      ({ name }) => name === 'Tablet',
    );
    await scene.post('revoke', { id });
    expect(await statusWith(basic(scene.email, token))).to.equal(401);
  });

  it('offers a new user an Inbox, which the first task creates', async () => {
    const { bo } = scene;
    const [, inbox] = (await bo.dav.propfind(bo.dav.home, 1, 'displayname', 'sync-token'))
      .responses;
    expect(inbox.found.displayname).to.equal('Inbox');
    expect(
      (await bo.dav.proppatch(inbox.href, '<A:calendar-order>1</A:calendar-order>')).responses[0]
        .failed,
    ).to.deep.equal({});
    await bo.dav.save(`${inbox.href}a.ics`, todo('first', 'SUMMARY:Hello'));
    expect(hrefsIn(await bo.dav.sync(inbox.href, inbox.found['sync-token']))).to.deep.equal([
      `${inbox.href}a.ics`,
    ]);
    expect((await bo.dav.delete(inbox.href)).status).to.equal(403);
  });

  it('creates, renames, colours, orders and deletes a list at the path that the client chose', async () => {
    const href = `${dav.home}Caf%C3%A9-${list.pid}/`;
    const content =
      '<set><prop><displayname>R&amp;D</displayname><A:calendar-color>#FF2968FF</A:calendar-color><I:icon xmlns:I="urn:icons">cart</I:icon></prop></set>';
    const make = () => dav.send('MKCALENDAR', href, xmlBody('C:mkcalendar', content));
    expect([(await make()).status, (await make()).status]).to.deep.equal([201, 405]);
    const projects = async () =>
      (await api.get('/projects')).body.filter(({ name }) => name !== 'Inbox');
    const { pid, color } = (await projects()).find(({ name }) => name === 'R&D');
    expect(color).to.equal('pink');
    const served = async () =>
      (await dav.send('PROPFIND', href, '', { Depth: 0 })).responses[0].found;
    expect(await served()).to.include({ 'calendar-color': '#FF2968FF', icon: 'cart' });

    await dav.proppatch(
      href,
      '<displayname>Lab</displayname><A:calendar-order>1</A:calendar-order><C:calendar-description>Ideas</C:calendar-description>',
    );
    expect((await projects())[0]).to.include({ pid, name: 'Lab', descr: 'Ideas' });
    await api.patch(`/projects/${pid}`, { color: 'green' });
    expect(await served()).to.include({
      'calendar-color': '#37B24DFF',
      'calendar-order': '1',
      icon: 'cart',
    });

    expect((await dav.delete(href)).status).to.equal(204);
    expect(hrefsIn(await dav.propfind(dav.home, 1, 'owner'))).not.to.include(href);
    expect((await api.post(`/trash/projects/${pid}/restore`)).status).to.equal(200);
    expect(await served()).to.include({ displayname: 'Lab' });
  });

  it('makes no list for events or for files, and does not offer an archived one', async () => {
    const events =
      '<set><prop><C:supported-calendar-component-set><C:comp name="VEVENT"/></C:supported-calendar-component-set></prop></set>';
    const before = hrefsIn(await dav.propfind(dav.home, 1, 'owner'));
    expect(
      (await dav.send('MKCALENDAR', `${dav.home}a/`, xmlBody('C:mkcalendar', events))).status,
    ).to.equal(403);
    expect((await dav.send('MKCOL', `${dav.home}a/`)).status).to.equal(403);
    expect((await dav.send('MKCALENDAR', `${list.href}a/`)).status).to.equal(403);
    await api.run(['project/archive', { pid: list.pid, archived: true }]);
    expect(hrefsIn(await dav.propfind(dav.home, 1, 'owner'))).to.deep.equal(
      before.filter((href) => href !== list.href),
    );
  });

  it('honours If-Match and If-None-Match, and gives an ETag only for its own bytes', async () => {
    const { text, etag } = await dav.get(list.file(0));
    const change = edited(text, 'SUMMARY:Changed');
    for (const headers of [{ 'If-Match': '"old"' }, { 'If-None-Match': '*' }]) {
      expect((await dav.put(list.file(0), change, headers)).status).to.equal(412);
    }
    expect((await dav.delete(list.file(0), { 'If-Match': '"old"' })).status).to.equal(412);
    expect(
      (await dav.put(`${list.href}new.ics`, todo('new'), { 'If-Match': '*' })).status,
    ).to.equal(412);

    const { token } = await dav.sync(list.href);
    expect(await dav.put(list.file(0), text)).to.include({ status: 204, etag });
    expect((await dav.sync(list.href, token)).token).to.equal(token);
    expect(await dav.put(list.file(0), change, { 'If-Match': etag })).to.include({
      status: 204,
      etag: undefined,
    });
    expect((await dav.delete(`${list.href}never.ics`)).status).to.equal(404);
  });

  it('gives each UID one file, and each file one UID', async () => {
    const taken = await dav.put(`${list.href}twin.ics`, (await dav.get(list.file(0))).text);
    expect(taken.status).to.equal(409);
    expect(taken.text).to.include(`<c:no-uid-conflict><d:href>${list.file(0)}</d:href>`);
    expect((await dav.put(list.file(0), todo('another'))).status).to.equal(409);
    expect(await list.titles()).to.deep.equal(['Milk', 'Eggs', 'Tea']);
  });

  it('tells a viewer and a read-only token that they may only read', async () => {
    await api.run(['member/set', { pid: list.pid, email: scene.bo.email, role: 'viewer' }]);
    const reader = davClient(scene.url, (await scene.token('read')).headers);
    const privilegesOf = async (client) =>
      (await client.propfind(list.href, 0, 'current-user-privilege-set')).responses[0].inside[
        'current-user-privilege-set'
      ];
    expect(await privilegesOf(dav)).to.include.members(['read', 'write', 'write-content', 'bind']);
    for (const client of [scene.bo.dav, reader]) {
      expect((await privilegesOf(client)).join())
        .to.include('read')
        .and.not.match(/write|bind/);
      expect((await client.delete(list.file(0))).text).to.include('<d:need-privileges/>');
    }
  });

  it('refuses a token that is not of this list, and pages a sync that has a limit', async () => {
    const { token } = await dav.sync((await newList(scene)).href);
    const own = (await dav.sync(list.href)).token;
    for (const wrong of [token, 'nonsense', `${own}0`, own.replace(/sync:\w+/, 'sync:0')]) {
      const { status, text } = await dav.sync(list.href, wrong);
      expect([status, text.includes('<d:valid-sync-token/>')]).to.deep.equal([403, true]);
    }
    const limit = '<limit><nresults>2</nresults></limit>';
    const first = await dav.sync(list.href, '', limit);
    expect(first.responses.map(({ status }) => status)).to.deep.equal([200, 200, 507]);
    const rest = await dav.sync(list.href, first.token, limit);
    expect([hrefsIn(rest), rest.token]).to.deep.equal([[list.file(2)], own]);
  });

  it('filters a query by component, property, text and time', async () => {
    await api.run(
      ['task/complete', { tid: list.tid(0) }],
      ['task/edit', { tid: list.tid(1), due: '2090-05-10' }],
    );
    const found = async (filter) =>
      hrefsIn(await dav.query(list.href, `<C:comp-filter name="VTODO">${filter}</C:comp-filter>`))
        .map((href) => Number(href.at(-5)))
        .sort();
    const matching = (name, text, more = '') =>
      `<C:prop-filter name="${name}"><C:text-match ${more}>${text}</C:text-match></C:prop-filter>`;
    expect(
      await found('<C:prop-filter name="COMPLETED"><C:is-not-defined/></C:prop-filter>'),
    ).to.deep.equal([1, 2]);
    expect(
      await found(matching('UID', `${list.tid(2)}@lockstep`, 'collation="i;octet"')),
    ).to.deep.equal([2]);
    expect(await found(matching('SUMMARY', 'EGG', 'negate-condition="yes"'))).to.deep.equal([0, 2]);
    expect(
      await found('<C:time-range start="20900101T000000Z" end="20910101T000000Z"/>'),
    ).to.deep.equal([1, 2]);
    expect(await found('<C:time-range start="20910101T000000Z"/>')).to.deep.equal([2]);
    expect(await found('<C:comp-filter name="VALARM"/>')).to.deep.equal([]);
    expect(hrefsIn(await dav.query(list.href, '<C:comp-filter name="VEVENT"/>'))).to.deep.equal([]);
  });

  it('refuses malformed or oversized bodies, says why, and changes nothing', async () => {
    const { token } = await dav.sync(list.href);
    const named = (name) => `<set><prop><displayname>${name}</displayname></prop></set>`;
    const patch = (name) => xmlBody('propertyupdate', named(name));
    const laughs = `<!DOCTYPE a [<!ENTITY a "ha"><!ENTITY b "&a;&a;&a;">]>${patch('&b;')}`;
    const cases = [
      ['PROPPATCH', laughs, 400, /DOCTYPE/],
      ['PROPPATCH', patch('&unknown;'), 400, /not valid XML.*entity/],
      ['PROPPATCH', patch('x').slice(0, -5), 400, /not valid XML/],
      ['PROPPATCH', patch('x'.repeat(3_000_000)), 413, /limit of 2 MB/],
      ['PROPFIND', xmlBody('propfind', '<a>'.repeat(60_000)), 413, /50,000 tags/],
      [
        'PROPFIND',
        xmlBody('propfind', props(...times(201, (at) => `p${at}`))),
        413,
        /200 properties/,
      ],
      ['REPORT', xmlBody('expand-property', ''), 403, /supported-report/],
      ['PUT', '', 400, /one VCALENDAR/],
      ['PUT', todo('a', 'SUMMARY:x', 'nonsense'), 400, /Line 7.*nonsense/],
      ['PUT', todo('a').replace('END:VCALENDAR', ''), 400, /VCALENDAR has no END/],
      ['PUT', todo('a', ...Array(20).fill('BEGIN:X')), 400, /nested too deeply/],
      ['PUT', todo('a', 'DUE:20300230'), 400, /DUE “20300230” is no date/],
      ['PUT', todo('', 'SUMMARY:x'), 400, /must have a UID/],
      ['PUT', calendar(...vtodo('a'), ...vtodo('b')), 400, /one to-do/],
      ['PUT', todo('a').replaceAll('VTODO', 'VEVENT'), 403, /only to-dos/],
      ['PUT', Buffer.from(todo('a', 'SUMMARY:é'), 'latin1'), 400, /UTF-8/],
      ['PUT', todo('a', `SUMMARY${';A=b'.repeat(20_000)}:x`), 413, /20,000 properties/],
      ['PUT', todo('a', ...times(101, (at) => `X-A;TZID=Z${at}:1`)), 413, /100 time zones/],
      ['PUT', todo('a', `X-BIG:${'x'.repeat(1_100_000)}`), 413, /limit of 1 MB/],
    ];
    for (const [method, body, status, cause] of cases) {
      const reply = await dav.send(
        method,
        method === 'PUT' ? `${list.href}a.ics` : list.href,
        body,
      );
      expect(reply.text).to.match(cause);
      expect(reply.status, reply.text).to.equal(status);
    }
    expect((await dav.sync(list.href, token)).token).to.equal(token);
  });
});

describe('CalDAV without accounts', () => {
  it('is open to this machine with any password, and to no other', async () => {
    const { url } = await startServer();
    const statusWith = async (headers) =>
      (await davClient(url, headers).propfind('/dav/lists/', 1, 'owner')).status;
    const attempts = [
      {},
      basic('me', 'x'),
      { Authorization: 'Bearer x' },
      { Host: 'elsewhere.example' },
      { 'X-Forwarded-For': '192.0.2.1' },
    ];
    expect(await Promise.all(attempts.map(statusWith))).to.deep.equal([207, 207, 401, 403, 403]);
  });
});
