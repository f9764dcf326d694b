import { expect } from 'chai';
import { workspace } from '../support/rows.js';

describe('dates and times that are typed in several parts', () => {
  const home = () => workspace(['project/create', { pid: '1', name: 'Home' }]);
  /** It is midnight on Tuesday, 1 January 2030, unless `now` says otherwise. */
  function added(text, box, now) {
    const { submit, get } = home();
    submit('form/quickAdd', { pid: '1', tid: '2', descr: `Call ${text}`, ...box }, now);
    return get('2');
  }
  function expectPlans(names, rows, now) {
    for (const [text, ...values] of rows) {
      const task = added(text, {}, now);
      expect([task.descr, ...names.map((name) => task[name])], text).to.eql(['Call', ...values]);
    }
  }

  it('keeps a time that stands before a part of a day', () => {
    expectPlans(
      ['due', 'dueTime'],
      [
        ['at 6 tomorrow morning', '2030-01-02', '06:00'],
        ['8pm friday night', '2030-01-04', '20:00'],
        ['at 1 friday night', '2030-01-05', '01:00'],
        ['at 8 this evening', '2030-01-01', '20:00'],
      ],
    );
    expect(added('about this morning’s paper').due).to.equal(null);
    expect(added('9am tomorrow 5pm')).to.include({ descr: 'Call 9am tomorrow 5pm', due: null });
  });

  it('ends a stretch of hours when the clock next shows its end', () => {
    expectPlans(
      ['dueTime', 'duration'],
      [
        ['6:30-7:30', '18:30', 60],
        ['6:30pm-8:00', '18:30', 90],
        ['22:00-6:00', '22:00', 480],
        ['20:00-10:00', '20:00', 840],
        ['9:00-5:00', '09:00', 480],
        ['06:00-6:45', '06:00', 45],
        ['09:00-5:30', '09:00', 510],
      ],
    );
  });

  it('puts a stretch of hours into the part of the day that is named', () => {
    expectPlans(
      ['due', 'dueTime', 'duration'],
      [
        ['saturday evening 7-9pm', '2030-01-05', '19:00', 120],
        ['tomorrow morning 6:00-6:30', '2030-01-02', '06:00', 30],
        ['7:30-9:00 friday evening', '2030-01-04', '19:30', 90],
        ['this evening 7:30-9:00', '2030-01-01', '19:30', 90],
        ['tonight 7:30-9:00', '2030-01-01', '19:30', 90],
      ],
    );
    expect(added('about movie night 7-9pm').descr).to.equal('Call about movie night');
  });

  it('keeps a range that is underway in this year, and gives both ends a year that is named', () => {
    expectPlans(
      ['start', 'due'],
      [
        ['Jan 11-29', '2030-01-11', '2030-01-29'],
        ['Dec 20 to Jan 20', '2029-12-20', '2030-01-20'],
        ['Jan 14 for 3 days', '2030-01-14', '2030-01-16'],
        ['starting monday for 2 weeks', '2030-01-21', '2030-02-03'],
        ['Jan 2-9', '2031-01-02', '2031-01-09'],
        ['Sep 1 to Jun 30', '2030-09-01', '2031-06-30'],
        ['Mar 3 to Mar 5 2031', '2031-03-03', '2031-03-05'],
      ],
      '2030-01-15T10:00:00.000Z',
    );
  });

  it('keeps a range that is underway in its year, however its days are written', () => {
    expectPlans(
      ['start', 'due'],
      [
        ['from 28/12 to 8/1', '2029-12-28', '2030-01-08'],
        ['1/1 for 2 weeks', '2030-01-01', '2030-01-14'],
        ['from christmas to Jan 6', '2029-12-25', '2030-01-06'],
        ['from the 28th to 8 Jan', '2029-12-28', '2030-01-08'],
        ['from the 2nd to 3 March', '2030-03-02', '2030-03-03'],
        ['from the 20th to the 5th', '2030-01-20', '2030-02-05'],
        ['from Jan 1 to Dec 31', '2030-01-01', '2030-12-31'],
        ['from Jan 1 to Dec 31 2032', '2032-01-01', '2032-12-31'],
      ],
      '2030-01-02T10:00:00.000Z',
    );
    expectPlans(
      ['start', 'due'],
      [['from Jan 1 to end of year', '2031-01-01', '2031-12-31']],
      '2030-12-20T10:00:00.000Z',
    );
  });

  it('takes no half of a date for the whole', () => {
    for (const text of [
      '5 March next year',
      'March 5th next year at 9am',
      'end of March next year',
      'next year on 5 March',
      'on the 15th next month',
      'next month on the 15th',
      'friday in 2 weeks',
      'friday 3pm in 2 weeks',
      'friday 3pm next week',
      'friday morning next week',
      'friday next month',
      'next week, on friday',
      'in 2 weeks, friday',
      'in March on the 15th',
      'the 18th, friday',
      'friday around 3pm',
      'friday (18 Jan) at 3pm',
      '15/3/30 3pm',
    ])
      expect(added(text), text).to.include({ descr: `Call ${text}`, due: null });
    expect(added('about March next year tomorrow').due).to.equal('2030-01-02');
    expect(added('Ana next year').due).to.equal('2031-01-01');
  });

  it('begins a stretch of hours on the 24-hour clock if it ends on that', () => {
    expectPlans(
      ['dueTime', 'duration'],
      [
        ['6:00-14:00', '06:00', 480],
        ['5:30-18:00', '05:30', 750],
        ['6:30-07:30', '06:30', 60],
        ['6:00-02:00', '18:00', 480],
        ['tomorrow evening 6:00-20:00', '18:00', 120],
      ],
    );
  });

  it('reads “a.m.” and “p.m.” with their dots', () => {
    expectPlans(
      ['due', 'dueTime', 'duration'],
      [
        ['tomorrow 7:30 p.m.', '2030-01-02', '19:30', null],
        ['tomorrow 5:30 A.M.', '2030-01-02', '05:30', null],
        ['at 8 p.m. friday', '2030-01-04', '20:00', null],
        ['friday 7:30-9 p.m.', '2030-01-04', '19:30', 90],
        ['friday 6 a.m. to 2 p.m.', '2030-01-04', '06:00', 480],
      ],
    );
  });

  it('reads a time and its part of the day as one', () => {
    expectPlans(
      ['due', 'dueTime'],
      [
        ['tomorrow 8:30 in the evening', '2030-01-02', '20:30'],
        ['tomorrow 6am in the morning', '2030-01-02', '06:00'],
        ['friday at 9:30 at night', '2030-01-04', '21:30'],
        ['friday in the morning at 6', '2030-01-04', '06:00'],
        ['friday in the evening', '2030-01-04', '19:00'],
        ['at 1 at night', '2030-01-01', '01:00'],
      ],
    );
  });

  it('takes the end of a named day for that day', () => {
    expectPlans(
      ['due'],
      [
        ['by friday EOD', '2030-01-04'],
        ['tomorrow by end of day', '2030-01-02'],
        ['by eod on friday', '2030-01-04'],
        ['by the end of the day', '2030-01-01'],
      ],
    );
  });

  it('reads a date with its weekday on either side', () => {
    expectPlans(
      ['due', 'dueTime'],
      [
        ['Jan 18, Friday 3pm', '2030-01-18', '15:00'],
        ['18 Jan Friday', '2030-01-18', null],
        ['18/1 fri', '2030-01-18', null],
        ['friday 18/1', '2030-01-18', null],
        ['2030-01-18 Fri 14:00', '2030-01-18', '14:00'],
      ],
    );
    expect(added('17 Jan Friday')).to.include({ descr: 'Call 17 Jan Friday', due: null });
  });

  it('puts a time by itself on no past start', () => {
    expect(added('5pm', { start: '2029-12-01' }).due).to.equal('2030-01-01');
  });

  it('means the user’s day and time, though the box has a time in another zone', () => {
    const box = { due: '2030-01-09', dueTime: '03:00', dueZone: 'Asia/Tokyo' };
    expect(added('5pm', box)).to.include({ due: '2030-01-08', dueTime: '17:00', dueZone: 'UTC' });
    expect(added('friday', box)).to.include({ ...box, due: '2030-01-05' });
    expect(added('!5pm', box).reminder).to.equal(60);
  });

  it('reads a word that is added to a title, though an old word contains it', () => {
    const { run, submit, get } = home();
    run('task/create', { pid: '1', tid: '2', descr: 'Call a friend' });
    submit('form/rename', { tid: '2', descr: 'Call a friend fri' });
    expect(get('2')).to.include({ descr: 'Call a friend', due: '2030-01-04' });
  });
});
