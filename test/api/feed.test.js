import { expect } from 'chai';
import ICAL from 'ical.js';
import { instantOf } from '../../client/domain/dates/zones.ts';
import { request } from '../support/client.js';
import { describeOnEngines, startServer } from '../support/server.js';
import { team } from '../support/team.js';

const DATES = 14;

const SCHEDULES = [
  { due: '2037-05-10' },
  { due: '2037-05-10', dueTime: '17:45', dueZone: 'asia/kolkata' },
  { due: '2037-03-25', dueTime: '08:00', dueZone: 'Europe/Berlin', repeat: 'FREQ=DAILY' },
  {
    due: '2037-01-01',
    dueTime: '23:30',
    dueZone: 'America/Los_Angeles',
    repeat: 'FREQ=DAILY;UNTIL=20370105',
  },
  ...['28', '29', '30', '31'].map((date) => ({ due: `2037-01-${date}`, repeat: 'FREQ=MONTHLY' })),
  { due: '2036-02-29', repeat: 'FREQ=YEARLY' },
  { due: '2037-01-31', repeat: 'FREQ=YEARLY;INTERVAL=2' },
  { due: '2037-01-05', repeat: 'FREQ=WEEKLY;INTERVAL=2;BYDAY=MO,FR,SU' },
  { due: '2037-01-07', repeatStart: '2037-01-05', repeat: 'FREQ=WEEKLY;COUNT=4' },
  { due: '2037-01-19', repeatStart: '2037-01-05', repeat: 'FREQ=WEEKLY;COUNT=5' },
  { due: '2037-01-30', repeat: 'FREQ=MONTHLY;BYDAY=-1FR' },
  { due: '2037-01-30', repeat: 'FREQ=MONTHLY;BYDAY=MO,TU,WE,TH,FR;BYSETPOS=-1' },
  { due: '2037-01-01', repeat: 'FREQ=DAILY;INTERVAL=3;UNTIL=20370110' },
  { due: '2020-01-06', repeat: 'FREQ=WEEKLY;INTERVAL=3' },
];

/** The first dates of each title, as ical.js expands them. */
function expand(text) {
  const dates = {};
  for (const component of new ICAL.Component(ICAL.parse(text)).getAllSubcomponents('vevent')) {
    const event = new ICAL.Event(component);
    const series = event.iterator();
    for (let time, count = 0; count < DATES && (time = series.next()); count++)
      (dates[event.summary] ??= []).push(
        time.isDate ? time.toString() : time.toJSDate().toISOString(),
      );
  }
  return (title) => dates[title]?.sort().slice(0, DATES);
}

describeOnEngines('the calendar feed', (engine) => {
  it('has the dates that completing each task again and again gives', async () => {
    const { api } = await startServer(engine);
    await api.seed('1', 'Home', ['No date']);
    const titleOf = (index) => `${index}: a, b; c\\d 会議 ${'long '.repeat(20)}\nEND:VEVENT`;
    await api.run(
      ...SCHEDULES.map((each, index) => [
        'task/create',
        { pid: '1', tid: `${index}`, descr: titleOf(index), ...each },
      ]),
    );
    const { text, headers } = await request((await api.post('/me/feed')).body.url);
    expect(headers['content-type']).to.equal('text/calendar; charset=utf-8');
    const datesOf = expand(text);
    expect(datesOf('No date')).to.equal(undefined);

    for (const [index, schedule] of SCHEDULES.entries()) {
      const expected = [];
      for (let task = schedule; !task.completed && expected.length < DATES;) {
        const { due: day, dueTime: time, dueZone } = task;
        expected.push(time ? new Date(instantOf({ day, time }, dueZone)).toISOString() : day);
        task = (await api.patch(`/projects/1/${index}`, { completed: true })).body;
      }
      expect(datesOf(titleOf(index)), JSON.stringify(schedule)).to.deep.equal(expected);
    }
  });

  it('gives an event its task’s length', async () => {
    const { api } = await startServer(engine);
    await api.seed('1', 'Home', ['Long', 'Usual', 'Days']);
    await api.run(
      ['task/edit', { tid: '1t0', due: '2037-01-01', dueTime: '09:00', duration: 90 }],
      ['task/edit', { tid: '1t1', due: '2037-01-02', dueTime: '09:00' }],
      ['task/edit', { tid: '1t2', due: '2037-01-03', duration: 2_000 }],
    );
    const { text } = await request((await api.post('/me/feed')).body.url);
    expect(text.match(/(?<=^DURATION:)\w+/gm)).to.deep.equal(['PT90M', 'PT30M', 'P2D']);
  });

  it('opens nothing else by its key, and ends when it is replaced or revoked', async () => {
    const { url, api } = await startServer(engine);
    const [ana] = await team(url, 'ana');
    const [first, second] = [await ana.secretOf('createFeed'), await ana.secretOf('createFeed')];
    const statuses = async () => [(await request(first)).status, (await request(second)).status];
    expect(await statuses()).to.deep.equal([404, 200]);

    const key = new URL(second).searchParams.get('key');
    expect(
      (await api.get(`/tasks?key=${key}`, { Authorization: `Bearer ${key}` })).status,
    ).to.equal(401);
    expect((await (await ana.token()).api.post('/me/feed')).status).to.equal(403);
    await ana.post('revokeFeed');
    expect(await statuses()).to.deep.equal([404, 404]);
  });
});
