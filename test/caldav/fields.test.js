import { expect } from 'chai';
import {
  alarm,
  calendar,
  describeCalDav,
  edited,
  linesOf,
  newList,
  todo,
  valueIn,
  vtodo,
} from '../support/caldav.js';
import { openStream } from '../support/events.js';
import { eventually, times } from '../support/waiting.js';

describeCalDav('a task through CalDAV', (scene) => {
  let api, dav, list, href, uid;
  beforeEach(async () => {
    ({ api, dav } = scene);
    list = await newList(scene);
    [href, uid] = [`${list.href}one.ics`, `uid-${list.pid}`];
  });
  const put = (...lines) => dav.save(href, todo(uid, ...lines));
  const onWeb = async (type, args) => api.run([type, { tid: (await list.task()).tid, ...args }]);
  const share = () =>
    api.run(['member/set', { pid: list.pid, email: scene.bo.email, role: 'editor' }]);
  const reminderOf = async (person) =>
    (await person.api.get(`/projects/${list.pid}/${(await list.task()).tid}/reminder`)).body
      .minutes;

  it('is created by one command, which open tabs hear of and history shows', async () => {
    const stream = await openStream(scene.server.url, { headers: scene.headers });
    await put(
      'SUMMARY:Call\\, then\\; write',
      'DESCRIPTION:One\\nTwo \\\\n',
      'PRIORITY:5',
      'CATEGORIES:a\\,b,c',
      'CATEGORIES:d',
      'DUE;TZID=America/New_York:20300510T093000',
      'DTSTART;TZID=America/New_York:20300508T070000',
      'ESTIMATED-DURATION:PT1H30M',
    );
    expect(await list.task()).to.deep.include({
      descr: 'Call, then; write',
      notes: 'One\nTwo \\n',
      priority: 'medium',
      labels: ['a,b', 'c', 'd'],
      start: '2030-05-08',
      due: '2030-05-10',
      dueTime: '09:30',
      dueZone: 'America/New_York',
      duration: 90,
      version: 1,
    });
    await eventually(() => expect(stream.events.at(-1).seqs[list.pid]).to.be.above(1));
    await dav.edit(href, 'PRIORITY:9');
    const { items } = (await api.get(`/projects/${list.pid}/${(await list.task()).tid}/history`))
      .body;
    expect(items.map(({ type, previous }) => [type, previous])).to.deep.equal([
      ['task/edit', { priority: 'medium' }],
      ['task/create', {}],
    ]);
    expect((await dav.get(href)).text).to.include('BEGIN:VTIMEZONE\r\nTZID:America/New_York');
  });

  it('gives back all that Lockstep has no field for, through edits and moves on the web', async () => {
    const unknown = [
      'X-APPLE-STRUCTURED-LOCATION;VALUE=URI;X-TITLE="Shop: a, b":geo:52.5,13.4',
      'GEO:52.500000;13.400000',
      'LOCATION:Aisle 3\\, left',
      'URL:https://example.com/?a=1,2',
      'X-MOZ-LASTACK:20300101T000000Z',
      'X-OC-HIDESUBTASKS:1',
      'SEQUENCE:4',
      'COMMENT:one',
      'COMMENT:two',
      'RELATED-TO;RELTYPE=SIBLING:other',
      'X-WHEN;TZID=Mine:20300101T000000',
      `X-LONG:${'é😀'.repeat(60)}`,
    ];
    const wordings = [
      'DESCRIPTION;ALTREP="data:text/html,%3Cb%3Ex":x',
      'PRIORITY:2',
      'STATUS:IN-PROCESS',
      'PERCENT-COMPLETE:40',
      'CREATED:20200101T010203Z',
    ];
    const zone = ['BEGIN:VTIMEZONE', 'TZID:Mine', 'END:VTIMEZONE'];
    await dav.save(
      href,
      calendar('X-WR-NOTE:outside', ...zone, ...vtodo(uid, 'SUMMARY:x', ...unknown, ...wordings)),
    );
    const other = await newList(scene);
    await onWeb('task/edit', { descr: 'Renamed' });
    await onWeb('task/move', { pid: other.pid });

    const { text } = await dav.get(`${other.href}one.ics`);
    expect(linesOf(text)).to.include.members([
      `UID:${uid}`,
      'SUMMARY:Renamed',
      ...unknown,
      ...wordings,
    ]);
    expect(text).to.include('X-WR-NOTE:outside').and.include(zone.join('\r\n'));
    expect(Math.max(...text.split('\r\n').map((line) => Buffer.byteLength(line)))).to.be.at.most(
      75,
    );

    await api.patch(`/projects/${other.pid}/${(await other.task()).tid}`, {
      notes: 'New',
      priority: 'low',
      completed: true,
    });
    await dav.edit(`${other.href}one.ics`, 'GEO');
    const lines = await dav.lines(`${other.href}one.ics`);
    expect(lines).to.include.members([
      'DESCRIPTION:New',
      'PRIORITY:9',
      'PERCENT-COMPLETE:100',
      'SEQUENCE:4',
    ]);
    expect(lines.join()).not.to.match(/GEO:|ALTREP|IN-PROCESS/);
  });

  it('takes what is over a limit, or has no title, and gives it back whole', async () => {
    const long = [
      `SUMMARY:${'x'.repeat(2_001)}`,
      `CATEGORIES:${times(101, (at) => `l${at}`).join()}`,
      'DUE;VALUE=DATE:00250101',
    ];
    await put(...long);
    await dav.edit(href, 'PRIORITY:1');
    const { descr, labels, due } = await list.task();
    expect([descr.length, labels.length, due]).to.deep.equal([2_000, 100, null]);
    expect(await dav.lines(href)).to.include.members(long);
    await put('SUMMARY:\0');
    expect(await list.task()).to.deep.include({ descr: 'Untitled', labels: [] });
  });

  it('reads a line that is folded inside a character', async () => {
    const bytes = Buffer.from(todo(uid, 'SUMMARY:Café'));
    const at = bytes.indexOf('é') + 1;
    await dav.save(
      href,
      Buffer.concat([bytes.subarray(0, at), Buffer.from('\r\n '), bytes.subarray(at)]),
    );
    expect(await list.titles()).to.deep.equal(['Café']);
  });

  it('reads each priority, and takes 1 for the 3 that it served', async () => {
    const priorities = [];
    for (const number of [1, 2, 4, 5, 6, 9, 0]) {
      await put('SUMMARY:x', `PRIORITY:${number}`);
      priorities.push((await list.task()).priority);
    }
    expect(priorities).to.deep.equal(['urgent', 'urgent', 'high', 'medium', 'low', 'low', null]);

    await onWeb('task/edit', { priority: 'high' });
    const [{ etag }, { token }] = [await dav.get(href), await dav.sync(list.href)];
    await dav.edit(href, 'PRIORITY:1');
    expect(await dav.lines(href)).to.include('PRIORITY:3');
    const [{ found }] = (await dav.sync(list.href, token)).responses;
    expect(found.getetag).not.to.equal(etag);
  });

  it('reads each way of completing and reopening', async () => {
    await put('SUMMARY:x');
    const steps = [
      [['STATUS', 'COMPLETED:20200304T050607Z'], { completedAt: '2020-03-04T05:06:07.000Z' }],
      [['STATUS:NEEDS-ACTION'], { completed: false }],
      [['PERCENT-COMPLETE:100'], { completed: true }],
      [['STATUS:IN-PROCESS', 'PERCENT-COMPLETE:50'], { completed: false }],
      [['STATUS:CANCELLED'], { completed: true }],
    ];
    for (const [changes, expected] of steps) {
      await dav.edit(href, ...changes);
      expect(await list.task(), changes.join()).to.include(expected);
    }
    expect(await dav.lines(href)).to.include('STATUS:CANCELLED');
  });

  it('reads a time in the right zone, and keeps the zone of one that is only rewritten', async () => {
    const windows = [
      'BEGIN:VTIMEZONE',
      'TZID:Tokyo Standard Time',
      'BEGIN:STANDARD',
      'DTSTART:16010101T000000',
      'TZOFFSETFROM:+0900',
      'TZOFFSETTO:+0900',
      'END:STANDARD',
      'END:VTIMEZONE',
    ];
    const steps = [
      ['DUE:20300510T090000', '09:00', 'Europe/Berlin'],
      ['DUE;TZID=Tokyo Standard Time:20300510T200000', '13:00', 'Europe/Berlin'],
      [
        'DUE;TZID=/mozilla.org/20070129_1/America/Chicago:20300510T000000',
        '00:00',
        'America/Chicago',
      ],
      ['DUE:20300510T050000Z', '00:00', 'America/Chicago'],
      ['DUE:20300510T150000Z', '10:00', 'America/Chicago'],
    ];
    for (const [due, dueTime, dueZone] of steps) {
      await dav.save(href, calendar(...windows, ...vtodo(uid, 'SUMMARY:x', due)));
      expect(await list.task(), due).to.include({ due: '2030-05-10', dueTime, dueZone });
    }
  });

  it('takes DTSTART as the start, serves it in the type of DUE, and invents none', async () => {
    const begins = async () => (await dav.lines(href)).find((line) => line.startsWith('DTSTART'));
    await put('SUMMARY:x', 'DTSTART:20300508T070000', 'DUE:20300510T060000');
    expect(await begins()).to.equal('DTSTART;TZID=Europe/Berlin:20300508T070000');
    await onWeb('task/edit', { due: '2030-05-07' });
    expect(await begins()).to.equal('DTSTART;TZID=Europe/Berlin:20300507T060000');
    await onWeb('task/edit', { dueTime: null });
    expect(await begins()).to.equal('DTSTART;VALUE=DATE:20300507');
    await dav.edit(href, 'DTSTART;VALUE=DATE:20300601');
    expect(await list.task()).to.include({ start: '2030-05-07', due: '2030-05-07' });
    await onWeb('task/edit', { start: null, repeat: 'FREQ=DAILY' });
    expect(await begins()).to.equal(undefined);

    await dav.edit(href, 'DTSTART;VALUE=DATE:20300507');
    expect((await list.task()).start).to.equal(null);
    await onWeb('task/complete');
    expect(await begins()).to.equal('DTSTART;VALUE=DATE:20300508');
  });

  it('makes one alarm the reminder of whoever wrote it, and serves the others to all', async () => {
    await share();
    const [own, further] = [
      alarm('TRIGGER;RELATED=END:-PT10M'),
      alarm('TRIGGER;RELATED=END:-PT1H'),
    ];
    await put('SUMMARY:x', 'DUE:20300510T090000', ...own, ...further);
    const triggers = async (person) =>
      (await person.dav.lines(href))
        .filter((line) => line.startsWith('TRIGGER'))
        .map((line) => line.split(':')[1]);
    expect(await triggers(scene.bo)).to.deep.equal(['-PT1H']);
    await scene.bo.dav.edit(href, 'SUMMARY:By Bo');
    expect([await reminderOf(scene), await reminderOf(scene.bo)]).to.deep.equal([10, null]);
    expect(await triggers(scene)).to.deep.equal(['-PT10M', '-PT1H']);

    await onWeb('reminder/set', { minutes: 30 });
    expect(await triggers(scene)).to.deep.equal(['-PT30M', '-PT1H']);
    await put('SUMMARY:x', 'DUE:20300510T090000', ...further);
    expect([await reminderOf(scene), await triggers(scene)]).to.deep.equal([null, ['-PT1H']]);
  });

  it('loses nothing to Planify, which writes only what it knows', async () => {
    await put(
      'SUMMARY:x',
      'DTSTART:20300501T000000',
      'DUE:20300510T090000',
      'LOCATION:Shop',
      ...alarm('TRIGGER;RELATED=END:-PT10M'),
    );
    await dav.save(
      href,
      todo(uid, 'SUMMARY:New', 'DUE:20300510T090000').replace('//Test//EN', '//Planify App'),
    );
    expect(await list.task()).to.include({ descr: 'New', start: '2030-05-01' });
    expect(await dav.lines(href)).to.include.members([
      'LOCATION:Shop',
      'TRIGGER;RELATED=END:-PT10M',
    ]);
  });

  it('merges a late edit that has no If-Match with what was done on the web meanwhile', async () => {
    await put('SUMMARY:Old', 'CATEGORIES:a,b', 'DUE;VALUE=DATE:20300510');
    const { text } = await dav.get(href);
    await onWeb('task/edit', { descr: 'From the web', labels: ['b', 'web'], due: '2030-06-01' });
    await dav.save(href, edited(text, 'STATUS:COMPLETED', 'CATEGORIES:a,phone'));
    expect(await list.task()).to.deep.include({
      descr: 'From the web',
      labels: ['web', 'phone'],
      due: '2030-06-01',
      completed: true,
    });
    // The device's own change is not one that it has missed, so it can take that back.
    await dav.save(href, edited(text, 'CATEGORIES:a,phone'));
    expect(await list.task()).to.deep.include({ descr: 'From the web', completed: false });
    expect(await dav.lines(href)).to.include('SUMMARY:From the web');
  });

  it('nests and unnests, but makes no circle and goes no deeper than the limit', async () => {
    const file = (depth) => `${list.href}${depth}.ics`;
    for (let depth = 0; depth <= 9; depth++)
      await dav.save(
        file(depth),
        todo(
          uid + depth,
          `SUMMARY:${depth}`,
          `RELATED-TO;RELTYPE=PARENT:${depth > 0 ? uid + (depth - 1) : ''}`,
        ),
      );
    const nested = async () =>
      (await list.tasks())
        .filter(({ parent }) => parent)
        .map(({ descr }) => descr)
        .join('');
    expect(await nested()).to.equal('12345678');
    const { etag } = await dav.get(file(0));
    await dav.edit(file(0), `RELATED-TO:${uid}2`);
    const after = await dav.get(file(0));
    expect([after.etag === etag, valueIn(after.text, 'RELATED-TO')]).to.deep.equal([
      false,
      undefined,
    ]);
    await dav.edit(file(3), 'RELATED-TO');
    expect(await nested()).to.equal('1245678');
  });
});
