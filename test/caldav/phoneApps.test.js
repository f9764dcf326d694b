import { expect } from 'chai';
import {
  alarm,
  describeCalDav,
  edited,
  newList,
  props,
  todo,
  valueIn,
  xmlBody,
} from '../support/caldav.js';

// Neither app can run here. These are the requests that Tasks.org's source makes, and those that
// reports from other servers' users show for Apple Reminders.

describeCalDav('the requests of a phone app', (scene) => {
  it('take Tasks.org from its sign-in to a list, a task and their removal', async () => {
    const { api, dav } = scene;
    const list = await newList(scene, 31);
    const { headers } = await dav.propfind('/.well-known/caldav', 0, 'current-user-principal');
    const valueAt = async (href, tag) =>
      Object.values((await dav.propfind(href, 0, tag)).responses[0].found)[0];
    const home = await valueAt(
      await valueAt(headers.location, 'current-user-principal'),
      'C:calendar-home-set',
    );
    const lists = async () => {
      const { responses } = await dav.propfind(
        home,
        1,
        'resourcetype',
        'displayname',
        'C:supported-calendar-component-set',
        'CS:getctag',
        'A:calendar-color',
        'sync-token',
        'share-access',
        'invite',
        'current-user-privilege-set',
        'current-user-principal',
      );
      return responses.filter(({ inside }) =>
        inside['supported-calendar-component-set']?.includes('VTODO'),
      );
    };
    const own = (await lists()).find(({ href }) => href === list.href);
    expect(own.failed).to.deep.equal({ 'share-access': 404, invite: 404 });
    expect(own.inside['current-user-privilege-set']).to.include('write-content');

    const hrefs = (await dav.query(list.href)).responses.map(({ href }) => href);
    for (const portion of [hrefs.slice(0, 30), hrefs.slice(30)]) {
      const { responses } = await dav.multiget(list.href, portion);
      expect(responses.map(({ found }) => Object.keys(found))).to.deep.equal(
        portion.map(() => ['getetag', 'calendar-data']),
      );
    }

    const made = `${home}4180937615529384712${list.pid}/`;
    const kind =
      '<resourcetype><collection/><C:calendar/></resourcetype><C:supported-calendar-component-set><C:comp name="VTODO"/></C:supported-calendar-component-set>';
    const body = xmlBody(
      'mkcol',
      `<set><prop>${kind}<displayname>Shop</displayname><A:calendar-color>#4CAF50FF</A:calendar-color></prop></set>`,
    );
    expect((await dav.send('MKCOL', made, body)).status).to.equal(201);
    const update = `<set><prop><displayname>Market</displayname></prop></set><remove>${props('A:calendar-color')}</remove>`;
    expect(
      (await dav.send('PROPPATCH', made, xmlBody('propertyupdate', update))).responses[0].failed,
    ).to.deep.equal({});
    const { pid, color } = (await api.get('/projects')).body.find(({ name }) => name === 'Market');
    expect(color).to.equal('green');

    // It sends no If-Match, and its own copy again and again.
    const ctag = async () => (await lists()).find(({ href }) => href === made).found.getctag;
    const [file, empty] = [`${made}2207414583915.ics`, await ctag()];
    const text = todo(
      `2207414583915${pid}`,
      'SUMMARY:Leeks',
      'PRIORITY:9',
      'X-APPLE-SORT-ORDER:820000000',
      'DUE;TZID=Europe/Berlin:20900510T130001',
      ...alarm('TRIGGER;RELATED=END:PT0S'),
      ...alarm('TRIGGER;RELATED=END:P1D', 'REPEAT:6', 'DURATION:P1D'),
    );
    await dav.save(file, text);
    expect(await ctag()).not.to.equal(empty);
    await dav.save(file, edited(text, 'STATUS:COMPLETED', 'PERCENT-COMPLETE:100'));
    const { tasks } = (await api.get(`/projects/${pid}?view=full`)).body;
    expect(tasks).to.have.length(1);
    expect(tasks[0]).to.include({
      descr: 'Leeks',
      priority: 'low',
      dueTime: '13:00',
      completed: true,
      version: 2,
    });
    expect(await dav.lines(file)).to.include.members(['TRIGGER;RELATED=END:PT0S', 'REPEAT:6']);
    expect([(await dav.delete(file)).status, (await dav.delete(made)).status]).to.deep.equal([
      204, 204,
    ]);
  });

  it('take Apple Reminders through its many properties, a list and a completed repeat', async () => {
    const { api, dav } = scene;
    const unknown = [
      'CS:dropbox-home-URL',
      'CS:notification-URL',
      'CS:email-address-set',
      'CS:pushkey',
      'CS:push-transports',
      'C:schedule-inbox-URL',
      'C:schedule-outbox-URL',
      'C:default-alarm-vtodo-date',
      'A:autoprovisioned',
      'add-member',
      'quota-used-bytes',
      'resource-id',
    ];
    for (const href of [`${dav.root}principal/`, dav.home]) {
      const [{ found, failed }] = (
        await dav.propfind(
          href,
          0,
          'displayname',
          'supported-report-set',
          'C:calendar-home-set',
          ...unknown,
        )
      ).responses;
      expect(found['calendar-home-set']).to.equal(dav.home);
      expect(Object.values(failed)).to.deep.equal(unknown.map(() => 404));
    }

    const made = `${dav.home}9C1D6F0A-55E2-4B7B-8F11-0B6C2A7D9E34/`;
    const settings = [
      '<displayname>Chores</displayname>',
      '<A:calendar-color symbolic-color="orange">#FF9500FF</A:calendar-color>',
      '<A:calendar-order>3</A:calendar-order>',
      '<C:supported-calendar-component-set><C:comp name="VTODO"/></C:supported-calendar-component-set>',
      '<C:calendar-timezone>BEGIN:VCALENDAR&#13;\nEND:VCALENDAR&#13;\n</C:calendar-timezone>',
      '<C:schedule-calendar-transp><C:transparent/></C:schedule-calendar-transp>',
    ];
    const body = xmlBody('C:mkcalendar', `<set><prop>${settings.join('')}</prop></set>`);
    expect((await dav.send('MKCALENDAR', made, body)).status).to.equal(201);
    expect(
      (await dav.proppatch(made, '<A:calendar-order>5</A:calendar-order>')).responses[0].failed,
    ).to.deep.equal({});
    const { pid, color } = (await api.get('/projects')).body.find(({ name }) => name === 'Chores');
    expect(color).to.equal('orange');

    const on = (day) => [
      `DTSTART;TZID=Europe/Berlin:209005${day}T080000`,
      `DUE;TZID=Europe/Berlin:209005${day}T080000`,
    ];
    const alert = alarm('TRIGGER;VALUE=DATE-TIME:20900501T060000Z', 'X-WR-ALARMUID:5B0E');
    const file = `${made}A1.ics`;
    await dav.save(file, todo('A1', 'SUMMARY:Bins', ...on('01'), 'RRULE:FREQ=WEEKLY', ...alert), {
      'If-None-Match': '*',
    });
    const { token } = await dav.sync(made);

    // It advances the repeat, and adds a completed copy.
    await dav.edit(file, ...on('08'));
    await dav.save(`${made}A2.ics`, todo('A2', 'SUMMARY:Bins', ...on('01'), 'STATUS:COMPLETED'), {
      'If-None-Match': '*',
    });
    const { tasks } = (await api.get(`/projects/${pid}?view=full`)).body;
    expect(tasks.map(({ due, repeat, completed }) => [due, repeat, completed])).to.deep.equal([
      ['2090-05-08', 'FREQ=WEEKLY', false],
      ['2090-05-01', null, true],
    ]);
    const hrefs = (await dav.sync(made, token)).responses.map(({ href }) => href);
    const { responses } = await dav.multiget(made, hrefs);
    expect(responses.map(({ found }) => valueIn(found['calendar-data'], 'UID'))).to.have.members([
      'A1',
      'A2',
    ]);
    expect(await dav.lines(file)).to.include.members(alert);
  });
});
