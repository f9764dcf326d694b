import { expect } from 'chai';
import ICAL from 'ical.js';
import { request } from '../support/client.js';
import { describeCalDav, newList, valueIn } from '../support/caldav.js';

const ZONES = [null, 'Pacific/Pago_Pago', 'Pacific/Kiritimati'];
const SCHEDULES = [
  { due: '1000-01-01' },
  { due: '1000-01-01', repeat: 'FREQ=DAILY;UNTIL=10000101' },
  { due: '1000-01-01', repeat: 'FREQ=YEARLY;COUNT=9999' },
  { due: '9999-12-31', start: '1000-01-01' },
  { due: '9999-12-31', repeatStart: '9999-12-01', repeat: 'FREQ=DAILY;COUNT=9999' },
  { due: '9999-12-30', repeat: 'FREQ=DAILY;UNTIL=99991231T235959Z' },
  { due: '9999-10-30', repeat: 'FREQ=MONTHLY' },
  { due: '2037-01-05', repeat: 'FREQ=WEEKLY;UNTIL=99991231' },
  { due: '2036-02-29', repeat: 'FREQ=DAILY;BYMONTH=2;BYMONTHDAY=29;COUNT=9999' },
  { due: '2037-01-05', repeat: 'FREQ=MONTHLY;INTERVAL=999;BYDAY=+1MO,-5FR;WKST=SU' },
  { due: '2037-12-31', repeat: 'FREQ=YEARLY;BYYEARDAY=+366,-366;BYSETPOS=-1,+366' },
  { due: '2037-12-31', repeat: 'FREQ=YEARLY;BYWEEKNO=-53,+53' },
];

describeCalDav(
  'dates and repeats at their limits',
  (scene) => {
    async function listWith(schedules) {
      const list = await newList(scene);
      const fieldsOf = (index) => ({ pid: list.pid, tid: list.tid(index), descr: list.tid(index) });
      await scene.api.run(
        ...schedules.map((each, index) => ['task/create', { ...fieldsOf(index), ...each }]),
      );
      return list;
    }
    const readFeed = async () => (await request((await scene.api.post('/me/feed')).body.url)).text;
    const partsIn = (text, name) => new ICAL.Component(ICAL.parse(text)).getAllSubcomponents(name);
    const titleOf = (part) => part.getFirstPropertyValue('summary');

    it('break no list, in CalDAV, the feed, the export or on a page', async () => {
      const schedules = SCHEDULES.flatMap((each) =>
        ZONES.map((dueZone) => ({ ...each, ...(dueZone && { dueTime: '23:30', dueZone }) })),
      );
      const list = await listWith(schedules);
      const titles = schedules.map((_, index) => list.tid(index));

      const files = Object.keys(await scene.dav.etags(list.href));
      const { responses } = await scene.dav.multiget(list.href, files);
      const served = responses.flatMap(({ found }) => partsIn(found['calendar-data'], 'vtodo'));
      expect(served.map(titleOf)).to.have.members(titles);
      const exported = await scene.api.get(`/export?format=ics&pid=${list.pid}`);
      expect(partsIn(exported.text, 'vtodo').map(titleOf)).to.have.members(titles);
      expect(partsIn(await readFeed(), 'vevent').map(titleOf)).to.include.members(titles);

      const views = ['list', 'month', 'week', 'timeline'];
      const pages = views.map((view) => `/projects/${list.pid}?view=${view}`);
      for (const page of ['/today', '/upcoming', ...pages])
        expect((await scene.page(page)).status, page).to.equal(200);
    });

    it('end at the last moment that iCalendar has, and keep their end when an app edits them', async () => {
      const repeat = 'FREQ=WEEKLY;UNTIL=99991231';
      const list = await listWith([
        { due: '2037-01-05', dueTime: '09:00', dueZone: 'America/Chicago', repeat },
      ]);
      const { text } = await scene.dav.get(list.file(0));
      expect(valueIn(text, 'RRULE')).to.equal('FREQ=WEEKLY;UNTIL=99991231T235959Z');
      await scene.dav.edit(list.file(0), 'SUMMARY:Bins');
      expect(await list.task()).to.include({ descr: 'Bins', repeat });
    });

    it('give what is left of a large count, and only real leap days', async () => {
      const list = await listWith([
        { repeatStart: '2037-01-01', due: '2038-01-01', repeat: 'FREQ=DAILY;COUNT=9999' },
        { due: '2092-02-29', repeat: 'FREQ=DAILY;BYMONTH=2;BYMONTHDAY=29;COUNT=3' },
      ]);
      const rule = 'FREQ=DAILY;COUNT=9634';
      expect(valueIn((await scene.dav.get(list.file(0))).text, 'RRULE')).to.equal(rule);
      const events = partsIn(await readFeed(), 'vevent');
      const valuesOf = (index, name) =>
        events
          .filter((event) => titleOf(event) === list.tid(index))
          .map((event) => String(event.getFirstPropertyValue(name)));
      expect(valuesOf(0, 'rrule')).to.deep.equal([rule]);
      expect(valuesOf(1, 'dtstart')).to.deep.equal(['2092-02-29', '2096-02-29', '2104-02-29']);
    });
  },
  [['embedded', '']],
);
