import fs from 'node:fs';
import path from 'node:path';
import { expect } from 'chai';
import { createDAVClient } from 'tsdav';
import { describeCalDav, edited, newList, todo, valueIn } from '../support/caldav.js';
import { temporaryFolder } from '../support/files.js';
import { launch } from '../support/process.js';
import { describeWith } from '../support/programs.js';

const SET_UPS = [['embedded', '/apps/tasks']];
const TODOS = [
  {
    'comp-filter': {
      _attributes: { name: 'VCALENDAR' },
      'comp-filter': { _attributes: { name: 'VTODO' } },
    },
  },
];

describeCalDav(
  'tsdav',
  (scene) => {
    it('finds the lists, and syncs both ways', async () => {
      const list = await newList(scene, ['Milk', 'Eggs']);
      const password = await scene.secretOf('connectDevice', { name: 'tsdav' });
      const client = await createDAVClient({
        serverUrl: `${scene.url}/dav/`,
        credentials: { username: scene.email, password },
        authMethod: 'Basic',
        defaultAccountType: 'caldav',
      });
      const calendar = (await client.fetchCalendars()).find(({ url }) => url.endsWith(list.href));
      expect(calendar).to.deep.include({ displayName: 'List', components: ['VTODO'] });

      const [milk, eggs] = (await client.fetchCalendarObjects({ calendar, filters: TODOS })).sort(
        (a, b) => a.url.localeCompare(b.url),
      );
      const data = edited(milk.data, 'STATUS:COMPLETED');
      const replies = [
        await client.updateCalendarObject({ calendarObject: { ...milk, data } }),
        await client.updateCalendarObject({ calendarObject: milk }),
        await client.deleteCalendarObject({ calendarObject: eggs }),
        await client.createCalendarObject({
          calendar,
          filename: 'tea.ics',
          iCalString: todo('tea', 'SUMMARY:Tea'),
        }),
      ];
      expect(replies.map(({ status }) => status)).to.deep.equal([204, 412, 204, 201]);
      expect((await list.tasks()).map(({ descr, completed }) => [descr, completed])).to.deep.equal([
        ['Milk', true],
        ['Tea', false],
      ]);

      const objects = await client.fetchCalendarObjects({ calendar, filters: TODOS });
      const { syncToken } = (await client.fetchCalendars()).find(({ url }) => url === calendar.url);
      await scene.api.run(
        ['task/edit', { tid: (await list.task('Tea')).tid, descr: 'Green tea' }],
        ['task/delete', { tid: list.tid(0) }],
      );
      const collection = {
        ...calendar,
        syncToken,
        objects,
        objectMultiGet: client.calendarMultiGet,
      };
      const synced = await client.smartCollectionSync({ collection, method: 'webdav' });
      expect(synced.objects.map((each) => valueIn(each.data, 'SUMMARY'))).to.deep.equal([
        'Green tea',
      ]);
    });
  },
  SET_UPS,
);

describeWith(['vdirsyncer'], 'vdirsyncer', (vdirsyncer) =>
  describeWith(['todoman'], 'with todoman', (todoman) =>
    describeCalDav(
      'as a second client',
      (scene) => {
        it('syncs both ways, and then has nothing left to do', async () => {
          const list = await newList(scene, ['Milk', 'Bins', 'Old']);
          await scene.api.run(
            [
              'task/edit',
              {
                tid: list.tid(0),
                due: '2090-05-01',
                dueTime: '09:00',
                dueZone: 'Asia/Tokyo',
                assignee: scene.uid,
              },
            ],
            ['task/edit', { tid: list.tid(1), due: '2090-05-01', repeat: 'FREQ=WEEKLY' }],
          );
          const cwd = temporaryFolder();
          const password = await scene.secretOf('connectDevice', { name: 'vdirsyncer' });
          fs.mkdirSync(path.join(cwd, 'local', list.pid), { recursive: true });
          fs.writeFileSync(
            path.join(cwd, 'todo.py'),
            'path = "local/*"\ncache_path = "./cache.db"\ndefault_due = 0\n',
          );
          fs.writeFileSync(
            path.join(cwd, 'sync.conf'),
            [
              ...['[general]', 'status_path = "status"'],
              ...['[pair tasks]', 'a = "local"', 'b = "remote"', `collections = ["${list.pid}"]`],
              ...['[storage local]', 'type = "filesystem"', 'path = "local"', 'fileext = ".ics"'],
              ...[
                '[storage remote]',
                'type = "caldav"',
                `url = "${scene.url}/"`,
                `username = "${scene.email}"`,
                `password = "${password}"`,
              ],
            ].join('\n'),
          );
          async function run(...command) {
            const { code, stdout, stderr } = await launch(command, {
              cwd,
              env: { TZ: 'America/Chicago' },
            }).ended;
            expect(code, stderr).to.equal(0);
            return stdout + stderr;
          }
          const sync = (action = 'sync') => run(vdirsyncer, '-c', 'sync.conf', action);
          const todos = (...args) => run(todoman, '-c', 'todo.py', '--porcelain', ...args);
          const listed = async () =>
            Object.fromEntries(
              JSON.parse(await todos('list')).map(({ summary, id }) => [summary, String(id)]),
            );

          await sync('discover');
          await sync();
          const ids = await listed();
          await todos('done', ids.Milk, ids.Bins);
          await todos('delete', '--yes', ids.Old);
          await todos('new', '-l', list.pid, '--priority', '5', '--location', 'Shop', 'Tea');
          await sync();
          const tasks = await list.tasks();
          expect(
            tasks.map(({ descr, due, completed }) => [descr, due, completed]),
          ).to.have.deep.members([
            ['Milk', '2090-05-01', true],
            ['Bins', '2090-05-01', true],
            ['Bins', '2090-05-08', false],
            ['Tea', null, false],
          ]);
          expect(tasks[0]).to.include({
            dueTime: '09:00',
            dueZone: 'Asia/Tokyo',
            assignee: scene.uid,
          });

          await scene.api.run([
            'task/edit',
            { tid: (await list.task('Tea')).tid, descr: 'Green tea' },
          ]);
          await sync();
          expect(
            JSON.parse(await todos('list')).find(({ summary }) => summary === 'Green tea'),
          ).to.include({ location: 'Shop' });
          const etags = await scene.dav.etags(list.href);
          expect(await sync()).not.to.match(/Copying|Deleting/);
          expect(await scene.dav.etags(list.href)).to.deep.equal(etags);
        });
      },
      SET_UPS,
    ),
  ),
);
