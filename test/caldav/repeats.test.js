import { expect } from 'chai';
import { describeCalDav, edited, linesOf, newList, todo, vtodo } from '../support/caldav.js';

describeCalDav('a repeat through CalDAV', (scene) => {
  let api, dav, list, href, uid;
  const DATES = [
    'DTSTART;TZID=America/Chicago:20900501T090000',
    'DUE;TZID=America/Chicago:20900501T090000',
  ];
  beforeEach(async () => {
    ({ api, dav } = scene);
    list = await newList(scene);
    [href, uid] = [`${list.href}one.ics`, `uid-${list.pid}`];
    await dav.save(
      href,
      todo(uid, 'SUMMARY:Bins', ...DATES, 'RRULE:FREQ=WEEKLY;INTERVAL=1;COUNT=4'),
    );
  });
  const on = (name, day) => `${name};TZID=America/Chicago:209005${day}T090000`;
  const override = (day, ...lines) =>
    vtodo(uid, 'SUMMARY:Bins', on('RECURRENCE-ID', day), ...lines);
  const withOverrides = (text, ...overrides) =>
    text.replace('END:VCALENDAR', `${overrides.flat().join('\r\n')}\r\nEND:VCALENDAR`);
  async function expectOpenOn(day, count) {
    expect(await list.task('Bins')).to.include({
      due: `2090-05-${day}`,
      dueTime: '09:00',
      start: null,
      completed: false,
    });
    const { text } = await dav.get(href);
    expect(linesOf(text)).to.include.members([
      on('DTSTART', day),
      on('DUE', day),
      `RRULE:FREQ=WEEKLY;COUNT=${count}`,
      'STATUS:NEEDS-ACTION',
    ]);
    expect(text.match(/BEGIN:VTODO/g)).to.have.length(1);
  }

  it('advances once for a completed override, as Thunderbird and jtx Board send it', async () => {
    const done = withOverrides((await dav.get(href)).text, override('01', 'STATUS:COMPLETED'));
    for (let count = 0; count < 2; count++) await dav.save(href, done);
    await expectOpenOn('08', 3);
    const twice = [override('15', 'STATUS:COMPLETED'), override('08', 'STATUS:COMPLETED')];
    await dav.save(href, withOverrides((await dav.get(href)).text, ...twice));
    await expectOpenOn('22', 1);
  });

  it('advances once for a completed series, as Errands sends it, and ends with its count', async () => {
    for (const [day, count] of [
      ['08', 3],
      ['15', 2],
      ['22', 1],
    ]) {
      await dav.edit(href, 'STATUS:COMPLETED');
      await expectOpenOn(day, count);
    }
    await dav.edit(href, 'STATUS:COMPLETED');
    expect(await list.task()).to.include({ due: '2090-05-22', completed: true });
  });

  it('follows a later date and a lower count, as Tasks.org and Planify send them', async () => {
    const next = edited(
      (await dav.get(href)).text,
      on('DTSTART', '08'),
      on('DUE', '08'),
      'RRULE:FREQ=WEEKLY;COUNT=3',
    );
    for (let count = 0; count < 2; count++) await dav.save(href, next);
    await expectOpenOn('08', 3);
    await api.run(['task/complete', { tid: (await list.task()).tid }]);
    await expectOpenOn('15', 2);
  });

  it('ends for good when completed without its rule, as todoman does before it adds the next', async () => {
    await dav.edit(href, 'RRULE', 'STATUS:COMPLETED');
    expect(await list.task()).to.include({ due: '2090-05-01', completed: true, repeat: null });
  });

  it('counts one occurrence once when both sides complete it', async () => {
    const { text } = await dav.get(href);
    await api.run(['task/complete', { tid: (await list.task()).tid }]);
    for (const body of [
      edited(text, 'STATUS:COMPLETED'),
      withOverrides(text, override('01', 'STATUS:COMPLETED')),
    ]) {
      const { etag } = await dav.get(href);
      await dav.save(href, body);
      await expectOpenOn('08', 3);
      expect((await dav.get(href)).etag).not.to.equal(etag);
    }
  });

  it('moves the series with its date, but only one occurrence with an override', async () => {
    await dav.save(
      href,
      withOverrides(
        (await dav.get(href)).text,
        override('01', on('DTSTART', '02'), on('DUE', '02')),
      ),
    );
    await expectOpenOn('02', 4);
    await dav.edit(href, 'STATUS:COMPLETED');
    await expectOpenOn('08', 3);
    await dav.edit(href, on('DTSTART', '10'), on('DUE', '10'));
    await dav.edit(href, 'STATUS:COMPLETED');
    await expectOpenOn('17', 2);
  });

  it('keeps the last day of a series in a zone behind UTC', async () => {
    await api.run([
      'task/edit',
      { tid: (await list.task()).tid, repeat: 'FREQ=DAILY;UNTIL=20900510' },
    ]);
    expect(await dav.lines(href)).to.include('RRULE:FREQ=DAILY;UNTIL=20900511T045900Z');
    await dav.edit(href, 'RRULE:FREQ=WEEKLY;UNTIL=20900511T045900Z');
    expect((await list.task()).repeat).to.equal('FREQ=WEEKLY;UNTIL=20900510');
  });

  it('keeps a rule that it cannot follow, untouched', async () => {
    for (const rule of [
      'RRULE:FREQ=HOURLY;INTERVAL=6',
      'RRULE:FREQ=YEARLY;BYMONTH=2;BYMONTHDAY=30',
      'RRULE:whenever',
    ]) {
      await dav.edit(href, rule);
      await api.run(['task/edit', { tid: (await list.task()).tid, notes: rule }]);
      await dav.edit(href, 'SUMMARY:Pills');
      expect((await list.task()).repeat).to.equal(null);
      expect(await dav.lines(href)).to.include(rule);
    }
  });
});
