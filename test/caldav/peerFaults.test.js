import { gunzipSync } from 'node:zlib';
import { expect } from 'chai';
import {
  alarm,
  calendar,
  davClient,
  describeCalDav,
  edited,
  newList,
  todo,
  valueIn,
  vtodo,
} from '../support/caldav.js';
import { times } from '../support/waiting.js';

// Each test is a fault that some other tasks server has shipped.

const EVERYWHERE = [
  ['embedded', ''],
  ['embedded', '/apps/tasks'],
  ['postgres', '/apps/tasks'],
];

describeCalDav(
  'faults of other CalDAV servers',
  (scene) => {
    let api, dav, list;
    beforeEach(async () => {
      ({ api, dav } = scene);
      list = await newList(scene, ['Milk', 'Eggs', 'Tea']);
    });

    it('gives the same reply whatever the XML prefixes', async () => {
      const bodies = [
        '<D:propfind xmlns:D="DAV:"><D:prop><D:displayname/></D:prop></D:propfind>',
        '<propfind xmlns="DAV:"><prop><displayname/></prop></propfind>',
        '<c:propfind xmlns:c="DAV:"><x:prop xmlns:x="DAV:"><c:displayname/></x:prop></c:propfind>',
      ];
      for (const body of bodies) {
        const { responses } = await dav.send('PROPFIND', list.href, body, { Depth: 0 });
        expect(responses.map(({ found }) => found)).to.deep.equal([{ displayname: 'List' }]);
      }
    });

    it('finds the principal from a list', async () => {
      const [own] = (await dav.propfind(list.href, 0, 'current-user-principal')).responses;
      const [principal] = (
        await dav.propfind(own.found['current-user-principal'], 0, 'C:calendar-home-set')
      ).responses;
      expect(principal.found['calendar-home-set']).to.equal(dav.home);
    });

    it('has the lists as children of the home, which is no calendar', async () => {
      const [home, ...lists] = (await dav.propfind(dav.home, 1, 'resourcetype')).responses;
      expect(home.inside.resourcetype).to.deep.equal(['collection']);
      expect(lists.map(({ href }) => href)).to.include(list.href);
      for (const { href, inside } of lists) {
        expect(href.replace(dav.home, '')).to.match(/^[^/]+\/$/);
        expect(inside.resourcetype).to.deep.equal(['collection', 'calendar']);
      }
    });

    it('never answers with brotli', async () => {
      await api.patch(`/projects/${list.pid}/${list.tid(0)}`, { notes: 'Long. '.repeat(1000) });
      const ask = (accepted) =>
        dav.send('PROPFIND', list.href, '', { 'Accept-Encoding': accepted });
      const zipped = await ask('br, gzip, deflate');
      expect(zipped.headers['content-encoding']).to.equal('gzip');
      expect(gunzipSync(zipped.bytes).toString()).to.equal((await ask('br')).text);
      const file = await dav.get(list.file(0), { 'Accept-Encoding': 'br, gzip' });
      expect(file.headers).not.to.have.property('content-encoding');
    });

    it('answers every address of a multiget', async () => {
      const hrefs = [list.file(0), new URL(list.file(1), scene.url).href, `${list.href}none.ics`];
      const { responses } = await dav.multiget(list.href, hrefs);
      expect(responses.map(({ href, status }) => [href, status])).to.deep.equal(
        hrefs.map((href, at) => [href, at < 2 ? 200 : 404]),
      );
      const { text, etag } = await dav.get(list.file(1));
      expect(responses[1].found).to.deep.equal({ getetag: etag, 'calendar-data': text });
    });

    it('refuses a made-up Bearer token', async () => {
      const reply = await davClient(scene.url, { Authorization: 'Bearer made-up' }).propfind(
        list.href,
        1,
        'getetag',
      );
      expect(reply.status).to.equal(401);
      expect(reply.headers['www-authenticate']).to.match(/^Basic /);
    });

    it('has edits and deletions from the web in the next delta', async () => {
      const { token } = await dav.sync(list.href);
      await api.run(
        ['task/edit', { tid: list.tid(0), descr: 'Oat milk' }],
        ['task/delete', { tid: list.tid(1) }],
        ['task/delete', { tid: list.tid(2) }],
        ['task/purge', { tid: list.tid(2) }],
      );
      const delta = await dav.sync(list.href, token);
      expect(delta.responses.map(({ href, status }) => [href, status])).to.deep.equal([
        [list.file(0), 200],
        [list.file(1), 404],
        [list.file(2), 404],
      ]);
      expect((await dav.sync(list.href, delta.token)).responses).to.deep.equal([]);
    });

    it('answers 207 to a PROPPATCH of a property that it cannot set', async () => {
      const { status, responses } = await dav.proppatch(
        list.href,
        '<getetag>x</getetag><displayname>New</displayname>',
      );
      expect([status, responses[0].failed]).to.deep.equal([
        207,
        { getetag: 403, displayname: 424 },
      ]);
      expect((await api.get(`/projects/${list.pid}`)).body.name).to.equal('List');
      expect((await dav.proppatch(dav.home, '<C:default-alarm-vtodo-date/>')).status).to.equal(207);
    });

    it('keeps a child at the top until its parent arrives', async () => {
      const parentUid = `parent-${list.pid}`;
      await dav.save(
        `${list.href}c.ics`,
        todo(`child-${list.pid}`, 'SUMMARY:Child', `RELATED-TO:${parentUid}`),
      );
      expect(await list.titles()).to.deep.equal(['Milk', 'Eggs', 'Tea', 'Child']);
      expect((await list.task('Child')).parent).to.equal(null);
      expect(await dav.lines(`${list.href}c.ics`)).to.include(`RELATED-TO:${parentUid}`);

      await dav.save(`${list.href}p.ics`, todo(parentUid, 'SUMMARY:Parent'));
      const { tid, parent } = await list.task('Child');
      expect(parent).to.equal((await list.task('Parent')).tid);
      await api.run(['task/move', { tid, parent: null }]);
      expect((await dav.lines(`${list.href}c.ics`)).join()).not.to.include('RELATED-TO');
    });

    it('leaves the children under a parent that names none', async () => {
      await api.run(['task/move', { tid: list.tid(1), parent: list.tid(0) }]);
      await dav.save(list.file(0), todo(`${list.tid(0)}@lockstep`, 'SUMMARY:Renamed'));
      expect((await list.task('Eggs')).parent).to.equal(list.tid(0));
    });

    it('changes only the title when only that is edited', async () => {
      await api.run(
        ['section/create', { pid: list.pid, sid: list.pid, name: 'Shop' }],
        ['task/move', { tid: list.tid(0), section: list.pid }],
        [
          'task/edit',
          {
            tid: list.tid(0),
            assignee: scene.uid,
            repeat: 'FREQ=WEEKLY;COUNT=5',
            repeatFrom: 'completion',
            start: '2030-05-01',
            due: '2030-05-10',
            dueTime: '09:30',
            dueZone: 'Asia/Kolkata',
            duration: 45,
            priority: 'high',
            labels: ['a,b', 'c'],
            notes: 'Two\r\nlines\u0007 ',
            blockedBy: [list.tid(1)],
          },
        ],
      );
      const { descr, updatedAt, version, ...rest } = await list.task('Milk');
      await dav.edit(list.file(0), 'SUMMARY:Oat milk');
      expect(await list.task('Oat milk')).to.deep.include({ ...rest, version: version + 1 });
    });

    it('advances a repeat once when its completion is sent twice', async () => {
      await api.run(['task/edit', { tid: list.tid(0), due: '2090-05-10', repeat: 'FREQ=DAILY' }]);
      const done = edited(
        (await dav.get(list.file(0))).text,
        'STATUS:COMPLETED',
        'X-LOCKSTEP-REVISION',
      );
      for (let count = 0; count < 2; count++) await dav.save(list.file(0), done);
      expect(await list.task('Milk')).to.include({ due: '2090-05-11', completed: false });
      expect(await dav.lines(list.file(0))).to.include.members([
        'STATUS:NEEDS-ACTION',
        'DUE;VALUE=DATE:20900511',
      ]);
    });

    it('makes no duplicate of a task that is put into the list that it has left', async () => {
      const other = await newList(scene);
      const { text, etag } = await dav.get(list.file(0));
      await api.run(['task/move', { tid: list.tid(0), pid: other.pid }]);
      const stale = edited(text, 'SUMMARY:Oat milk');
      expect((await dav.put(list.file(0), stale, { 'If-Match': etag })).status).to.equal(412);
      expect(await other.titles()).to.deep.equal(['Milk']);

      await dav.save(list.file(0), stale);
      expect([await list.titles(), await other.titles()]).to.deep.equal([
        ['Eggs', 'Tea'],
        ['Oat milk'],
      ]);
      expect((await dav.get(list.file(0))).status).to.equal(404);
    });

    it('takes a PUT and then a DELETE as one move', async () => {
      const other = await newList(scene);
      const { text, etag } = await dav.get(list.file(0));
      expect((await dav.put(`${other.href}moved.ics`, text)).status).to.equal(201);
      expect((await dav.delete(list.file(0), { 'If-Match': etag })).status).to.equal(204);
      expect((await other.tasks()).map(({ tid }) => tid)).to.deep.equal([list.tid(0)]);
      expect(await list.titles()).to.deep.equal(['Eggs', 'Tea']);
    });

    it('keeps a UID with a slash and markup inside its list', async () => {
      const uid = `a/<&${list.pid}`;
      const href = list.href + encodeURIComponent(`${uid}.ics`);
      await dav.save(href, todo(uid, 'SUMMARY:Odd'));
      expect(await dav.etags(list.href)).to.include.keys(href);
      const [{ found }] = (await dav.multiget(list.href, [href])).responses;
      expect(valueIn(found['calendar-data'], 'UID')).to.equal(uid);
    });

    it('decodes a file name exactly once', async () => {
      const put = async (name, uid) =>
        (await dav.put(list.href + name, todo(uid + list.pid, 'SUMMARY:At'))).status;
      expect([
        await put('a@b.ics', 'x'),
        await put('a%40b.ics', 'x'),
        await put('a%2540b.ics', 'y'),
      ]).to.deep.equal([201, 204, 201]);
      expect(await dav.etags(list.href)).to.have.keys([
        ...[0, 1, 2].map(list.file),
        `${list.href}a%40b.ics`,
        `${list.href}a%2540b.ics`,
      ]);
    });

    it('gives the same ETag at each read, also after a restart', async () => {
      const first = await dav.get(list.file(0));
      await scene.server.restart();
      expect(await dav.get(list.file(0))).to.include({ etag: first.etag, text: first.text });
      expect((await dav.etags(list.href))[list.file(0)]).to.equal(first.etag);
      expect((await dav.get(list.file(0), { 'If-None-Match': first.etag })).status).to.equal(304);
    });

    it('changes no other ETag when one task is reordered, on either side', async () => {
      const orderOf = async (index) =>
        Number(valueIn((await dav.get(list.file(index))).text, 'X-APPLE-SORT-ORDER'));
      const { [list.file(2)]: moved, ...others } = await dav.etags(list.href);
      await api.run(['task/move', { tid: list.tid(2), before: list.tid(1) }]);
      expect(await orderOf(2)).to.be.within((await orderOf(0)) + 1, (await orderOf(1)) - 1);
      await dav.edit(list.file(2), 'X-APPLE-SORT-ORDER:7');
      expect([await list.titles(), await orderOf(2)]).to.deep.equal([['Tea', 'Milk', 'Eggs'], 7]);
      expect(await dav.etags(list.href))
        .to.include(others)
        .and.not.include({ [list.file(2)]: moved });
    });

    it('keeps an all-day date on its day in every zone', async () => {
      await api.run(['member/set', { pid: list.pid, email: scene.bo.email, role: 'viewer' }]);
      await scene.bo.api.patch('/me', { zone: 'Pacific/Honolulu' });
      await dav.edit(list.file(0), 'DUE;VALUE=DATE:20300510');
      await dav.edit(list.file(1), 'DUE:20300510');
      for (const [index, title] of ['Milk', 'Eggs'].entries()) {
        expect(await list.task(title)).to.include({
          due: '2030-05-10',
          dueTime: null,
          dueZone: null,
        });
        expect(await scene.bo.dav.lines(list.file(index))).to.include('DUE;VALUE=DATE:20300510');
      }
    });

    it('keeps alarms through an edit on the web', async () => {
      const alarms = [
        ...alarm('TRIGGER;RELATED=END:-PT15M', 'UID:first'),
        ...alarm('TRIGGER;VALUE=DATE-TIME:19760401T005545Z', 'X-APPLE-PROXIMITY:ARRIVE'),
      ];
      await dav.save(
        list.file(0),
        todo(`${list.tid(0)}@lockstep`, 'SUMMARY:Milk', 'DUE:20300510T090000', ...alarms),
      );
      await api.run(['task/edit', { tid: list.tid(0), descr: 'Oat milk', due: '2030-06-01' }]);
      expect((await dav.lines(list.file(0))).slice(-alarms.length)).to.deep.equal(alarms);
    });

    it('reads a trigger of -P1W as one week before', async () => {
      for (const [index, trigger] of ['TRIGGER;RELATED=END:-P1W', 'TRIGGER:-P1W'].entries()) {
        await dav.save(
          list.file(index),
          todo(
            `${list.tid(index)}@lockstep`,
            'SUMMARY:x',
            'DUE:20300510T090000Z',
            ...alarm(trigger),
          ),
        );
        expect(
          (await api.get(`/projects/${list.pid}/${list.tid(index)}/reminder`)).body.minutes,
        ).to.equal(7 * 24 * 60);
        expect(await dav.lines(list.file(index))).to.include(trigger);
      }
    });

    it('serves all three marks of a completion, whichever side made it', async () => {
      await api.run(['task/complete', { tid: list.tid(0) }]);
      await dav.edit(list.file(1), 'STATUS:COMPLETED');
      for (const index of [0, 1]) {
        const lines = await dav.lines(list.file(index));
        expect(lines).to.include.members(['STATUS:COMPLETED', 'PERCENT-COMPLETE:100']);
        expect(lines.join('\n')).to.match(/^COMPLETED:\d{8}T\d{6}Z$/m);
      }
    });

    it('serves no METHOD, even if the client wrote one', async () => {
      await dav.save(
        list.file(0),
        calendar('METHOD:PUBLISH', ...vtodo(`${list.tid(0)}@lockstep`, 'SUMMARY:x')),
      );
      for (const index of [0, 1])
        expect((await dav.get(list.file(index))).text).not.to.include('METHOD');
    });

    it('lists all of 1,001 tasks', async () => {
      await api.upload(
        '/imports?filename=Long.txt',
        times(1_001, (index) => `Task ${index}`).join('\n'),
      );
      const { responses } = await dav.propfind(dav.home, 1, 'displayname');
      const { href } = responses.find(({ found }) => found.displayname === 'Long');
      expect(Object.keys(await dav.etags(href))).to.have.length(1_001);
      expect((await dav.sync(href)).responses).to.have.length(1_001);
      expect((await dav.query(href)).responses).to.have.length(1_001);
    });
  },
  EVERYWHERE,
);
