import { expect } from 'chai';
import fc from 'fast-check';
import { parseIntent } from '../../client/domain/commands/commandTypes.ts';
import { fieldsOfNewTask } from '../../client/domain/quickAdd/newTask.ts';
import { readOutline } from '../../client/domain/quickAdd/outline.ts';
import { quickAddParser } from '../../client/domain/quickAdd/parser.ts';
import { PROFILE, project } from '../support/rows.js';

const { parseQuickAdd, parseSchedule } = await quickAddParser.load();

const member = (uid, name) => ({ uid, name, email: `${uid}@example.com`, role: 'editor' });
const projects = [
  project('1', { name: 'Flat', labelCounts: [['Deep work', 1]] }),
  project('2', { name: 'Flat (new)' }),
  project('3', {
    name: 'Work',
    sections: [{ sid: '30', name: 'Admin' }],
    members: [member('11', 'Ana Lima'), member('12', 'Sam Ode'), member('13', 'Sam Park')],
  }),
];

/** It is noon on Wednesday, 23 December 2026. */
function surroundings({ rejected, accepted, ...calendar } = {}) {
  const today = { ...PROFILE, today: '2026-12-23', language: 'en', ...calendar };
  return { calendar: today, clock: '12:00', projects, pid: '0', rejected, accepted };
}

function read(text, { defaults, ...options } = {}) {
  const { descr, fields } = parseQuickAdd(text, surroundings(options));
  const all = fieldsOfNewTask({ pid: '0', ...defaults }, fields, surroundings(options));
  const isSet = ([, value]) => value !== null && value !== '0' && value.length !== 0;
  return { descr, ...Object.fromEntries(Object.entries(all).filter(isSet)) };
}

const on = (due, dueTime) => ({ due, ...(dueTime && { dueTime }) });
const every = (repeat, due, dueTime) => ({ repeat: `FREQ=${repeat}`, ...on(due, dueTime) });
const fromCompletion = { repeatFrom: 'completion' };

const DATES = {
  today: on('2026-12-23'),
  tod: on('2026-12-23'),
  tom: on('2026-12-24'),
  sat: on('2026-12-26'),
  yesterday: on('2026-12-22'),
  'tom 9am': on('2026-12-24', '09:00'),
  'sat 10am': on('2026-12-26', '10:00'),
  'on fri at 9:30': on('2026-12-25', '09:30'),
  'by Sunday': on('2026-12-27'),
  'next Tuesday noon': on('2026-12-29', '12:00'),
  'tomorrow at 9': on('2026-12-24', '09:00'),
  'tomorrow morning': on('2026-12-24', '09:00'),
  'this evening': on('2026-12-23', '19:00'),
  '5pm tomorrow': on('2026-12-24', '17:00'),
  'at 5': on('2026-12-23', '17:00'),
  'at 9am': on('2026-12-24', '09:00'),
  '3pm': on('2026-12-23', '15:00'),
  '17:30': on('2026-12-23', '17:30'),
  '5.30pm': on('2026-12-23', '17:30'),
  'tonight at 9': on('2026-12-23', '21:00'),
  'tonight at 12': on('2026-12-24', '00:00'),
  'tonight at 1am': on('2026-12-24', '01:00'),
  'tomorrow night at 1': on('2026-12-25', '01:00'),
  'tomorrow midnight': on('2026-12-25', '00:00'),
  'tomorrow at 1am': on('2026-12-24', '01:00'),
  'at midnight': on('2026-12-24', '00:00'),
  'in 2 hours': on('2026-12-23', '14:00'),
  'this weekend': on('2026-12-26'),
  'next weekend': on('2027-01-02'),
  'next week': on('2026-12-28'),
  'next month': on('2027-01-23'),
  'end of month': on('2026-12-31'),
  'end of week': on('2026-12-25'),
  'mid January': on('2027-01-15'),
  'in 3 days': on('2026-12-26'),
  '+5 days': on('2026-12-28'),
  'in two weeks': on('2027-01-06'),
  'on the 15th': on('2027-01-15'),
  'in 2 wks': on('2027-01-06'),
  eod: on('2026-12-23'),
  'new years eve': on('2026-12-31'),
  'on halloween': on('2027-10-31'),
  'Fri at 1900': on('2026-12-25', '19:00'),
  '3rd friday jan': on('2027-01-15'),
  '6 weeks before 21 Jul': on('2027-06-09'),
  '28 days after 21 July': on('2027-08-18'),
  '2 days ago': on('2026-12-21'),
  '27th': on('2026-12-27'),
  '27/1': on('2027-01-27'),
  '2 Jan': on('2027-01-02'),
  'May 3rd, 2029': on('2029-05-03'),
  'on the 4th of March': on('2027-03-04'),
  '3/4/2028': on('2028-04-03'),
  '2027-05-10 17:45': on('2027-05-10', '17:45'),
};

const REPEATS = {
  'every 3 days': every('DAILY;INTERVAL=3', '2026-12-23'),
  'every weekday at 8am': every('WEEKLY;BYDAY=MO,TU,WE,TH,FR', '2026-12-24', '08:00'),
  'every mon, wed and fri': every('WEEKLY;BYDAY=MO,WE,FR', '2026-12-23'),
  'every tue thu': every('WEEKLY;BYDAY=TU,TH', '2026-12-24'),
  'every mon/wed/fri 7am': every('WEEKLY;BYDAY=MO,WE,FR', '2026-12-25', '07:00'),
  'every 1st wed jan': every('YEARLY;BYDAY=1WE;BYMONTH=1', '2027-01-06'),
  'every new year day': every('YEARLY', '2027-01-01'),
  'every weekend': every('WEEKLY;BYDAY=SA', '2026-12-26'),
  'on the 1st every month': every('MONTHLY;BYMONTHDAY=1', '2027-01-01'),
  'on the 5th of every month': every('MONTHLY;BYMONTHDAY=5', '2027-01-05'),
  'on the 15th monthly': every('MONTHLY;BYMONTHDAY=15', '2027-01-15'),
  'on friday at 9am every week': every('WEEKLY;BYDAY=FR', '2026-12-25', '09:00'),
  'on 10 May every year': every('YEARLY', '2027-05-10'),
  'first monday of every month': every('MONTHLY;BYDAY=1MO', '2027-01-04'),
  'on the last day of every month': every('MONTHLY;BYMONTHDAY=-1', '2026-12-31'),
  'every other monday': every('WEEKLY;INTERVAL=2;BYDAY=MO', '2026-12-28'),
  'every last friday': every('MONTHLY;BYDAY=-1FR', '2026-12-25'),
  'every last day': every('MONTHLY;BYMONTHDAY=-1', '2026-12-31'),
  'every month on the 15th for 6 times': every('MONTHLY;BYMONTHDAY=15;COUNT=6', '2027-01-15'),
  'every day starting jan 5': every('DAILY', '2027-01-05'),
  'every monday from jan 4': every('WEEKLY;BYDAY=MO', '2027-01-04'),
  'every day for 3 weeks': every('DAILY;UNTIL=20270112', '2026-12-23'),
  'daily until 1 March': every('DAILY;UNTIL=20270301', '2026-12-23'),
  'every! 3 days': { ...every('DAILY;INTERVAL=3', '2026-12-23'), ...fromCompletion },
  'after 10 days': { ...every('DAILY;INTERVAL=10', '2026-12-23'), ...fromCompletion },
  'every 2 weeks after completion': {
    ...every('WEEKLY;INTERVAL=2', '2026-12-23'),
    ...fromCompletion,
  },
  'every morning': every('DAILY', '2026-12-24', '09:00'),
  'every quarter': every('MONTHLY;INTERVAL=3', '2026-12-23'),
  'every jan 27': every('YEARLY', '2027-01-27'),
  'yearly 1st May': every('YEARLY', '2027-05-01'),
  'every year 10 May': every('YEARLY', '2027-05-10'),
  'every 1, 15': every('MONTHLY;BYMONTHDAY=1,15', '2027-01-01'),
};

const SIGNS = {
  'tomorrow 5pm p1 @home #Flat': {
    ...on('2026-12-24', '17:00'),
    priority: 'urgent',
    labels: ['home'],
    pid: '1',
  },
  '#flat (new) @deep work @b': { pid: '2', labels: ['Deep work', 'b'] },
  'fri p4': { due: '2026-12-25', priority: 'low' },
  '#Work /Admin': { pid: '3', section: '30' },
  '#Work +Ana': { pid: '3', assignee: '11' },
  '#Work +Sam Park': { pid: '3', assignee: '13' },
  'tom 3pm !30m': { ...on('2026-12-24', '15:00'), reminder: 30 },
  'tomorrow !3pm': { ...on('2026-12-24', '15:00'), reminder: 0 },
  'tomorrow 5pm !3.30pm': { ...on('2026-12-24', '17:00'), reminder: 90 },
  '30 dec 5pm !tomorrow 9am': { ...on('2026-12-30', '17:00'), reminder: 6 * 1440 + 480 },
  '30 dec !sunday': { due: '2026-12-30', reminder: 3 * 1440 },
  '!in 1 hour': { ...on('2026-12-23', '13:00'), reminder: 0 },
  '// call first, on friday': { notes: 'call first, on friday' },
  '@🚲': { labels: ['🚲'] },
};

const UNDERSTOOD = { ...DATES, ...REPEATS, ...SIGNS };

describe('quick add', () => {
  for (const [phrase, fields] of Object.entries(UNDERSTOOD)) {
    it(`reads "${phrase}"`, () => {
      expect(read(`Pay rent ${phrase}`)).to.deep.equal({ descr: 'Pay rent', ...fields });
    });
  }

  for (const descr of [
    'Black Friday deals',
    'Prepare slides for Monday meeting',
    'Call Tom',
    'John 3:16',
    'Sit in the sun',
    'Gym mon wed fri',
    'Plan Christmas',
    'Shop Black Friday every year',
    'Pay 15th monthly',
    'Pay tomorrow !30 dec 9am',
    'Water every 3 workdays',
    'Water every 3 workday',
    'File every 14 jan, 15 jun',
    'Drink every 12 hours',
    'Read pages 2-3',
    'Read John 3:16-4:21',
    'Reschedule the dentist from monday to friday',
    'Decorate market monitor',
    'Buy 3/4 inch pipe for 2nd floor',
    'Call May about the sun deck',
    'Mail bo@example.com about bug #42',
    'Read https://example.com/today',
    "Read John 3:16 before tomorrow's class",
    'Write the weekly report now',
    'Ask who sat on the mon key',
    'Book the 31 June slot',
    'Review last Friday',
    'Watch "The Day After Tomorrow"',
    'Tomorrow',
    '  Keep  the spaces, ',
  ]) {
    it(`leaves "${descr}" alone`, () => expect(read(descr)).to.deep.equal({ descr }));
  }

  it('offers a date from the middle of a phrase, and takes it once it is accepted', () => {
    const text = 'Prepare slides for Monday meeting';
    const { offered } = parseQuickAdd(text, surroundings());
    expect(offered.map((phrase) => phrase.text)).to.deep.equal(['Monday']);
    expect(read(text, { accepted: ['Monday'] })).to.include({ due: '2026-12-28' });
  });

  it('takes a plain date that ends one phrase of a sentence', () => {
    expect(read('Call Bob tomorrow about the leak')).to.deep.equal({
      descr: 'Call Bob about the leak',
      due: '2026-12-24',
    });
  });

  it('takes a date before a sign that names nothing', () => {
    expect(read('Quote friday #acme')).to.deep.equal({ descr: 'Quote #acme', due: '2026-12-25' });
  });

  it('takes a time beside a name that could be a day', () => {
    expect(read('Call Tom 3pm')).to.deep.equal({ descr: 'Call Tom', ...on('2026-12-23', '15:00') });
  });

  it('reads a phrase at the start, and a sign in the middle', () => {
    expect(read('Tomorrow, call p2 the bank').descr).to.equal('call the bank');
  });

  it('reads a numeric date in the order that the user chose', () => {
    expect(read('Pay 3/4/2028', { dateFormat: 'mdy' }).due).to.equal('2028-03-04');
    expect(read('Pay 1/27', { dateFormat: 'mdy' }).due).to.equal('2027-01-27');
  });

  it('keeps a rejected phrase, and the earlier of two dates, in the title', () => {
    expect(read('Plan Friday p1', { rejected: ['Friday'] })).to.deep.equal({
      descr: 'Plan Friday',
      priority: 'urgent',
    });
    expect(read('Plan Friday tomorrow')).to.deep.equal({ descr: 'Plan Friday', due: '2026-12-24' });
  });

  it('names no assignee by a name that two members share', () => {
    expect(read('Pay #Work +Sam')).to.deep.equal({ descr: 'Pay +Sam', pid: '3' });
  });

  it('puts a time on the day of the box that it is typed into', () => {
    const defaults = { due: '2026-12-29' };
    expect(read('Pay 9am', { defaults })).to.include(on('2026-12-29', '09:00'));
  });

  it('keeps the user as the box’s assignee in another project, but nobody else', () => {
    const assigneeUnder = (assignee) => read('Pay #Flat', { defaults: { assignee } }).assignee;
    expect(assigneeUnder(PROFILE.uid)).to.equal(PROFILE.uid);
    expect(assigneeUnder('11')).to.equal(undefined);
  });

  it('brings the box’s start forward to an earlier date, but not into the past', () => {
    const defaults = { start: '2026-12-29' };
    expect(read('Pay today', { defaults }).start).to.equal('2026-12-23');
    expect(read('Pay 2026-12-20', { defaults })).to.deep.equal({ descr: 'Pay', due: '2026-12-20' });
  });

  it('reads a schedule by itself only if it understands all of it', () => {
    for (const [phrase, { due, ...fields }] of Object.entries({ ...DATES, ...REPEATS }))
      expect({ due, ...parseSchedule(phrase, surroundings()) }, phrase).to.deep.equal({
        due,
        ...fields,
      });
    expect(parseSchedule('3pm', surroundings())).to.deep.equal({ dueTime: '15:00' });
    expect(parseSchedule('friday or so', surroundings())).to.equal(null);
  });

  it('reads the nesting and the ticks of a pasted list', () => {
    expect(readOutline(['- [ ] Paint', '  - [ ] Buy brush', '- [x] Sand'])).to.deep.equal([
      { text: 'Paint', parent: undefined, isCompleted: false },
      { text: 'Buy brush', parent: 0, isCompleted: false },
      { text: 'Sand', parent: undefined, isCompleted: true },
    ]);
  });

  it('turns any words into a valid task', () => {
    const words = Object.keys(UNDERSTOOD).flatMap((phrase) => phrase.split(' '));
    const anyWord = fc.constantFrom(...words, '0', '999', '31', '"', ',');
    const anyText = fc.array(fc.oneof({ weight: 9, arbitrary: anyWord }, fc.string()), {
      maxLength: 8,
    });
    const property = fc.property(anyText, (parts) => {
      const { reminder = 0, ...fields } = read(`Do ${parts.join(' ')}`);
      const args = { pid: '1', tid: '1', ...fields };
      expect(parseIntent({ type: 'task/create', args }).args.descr).to.match(/^Do/);
      parseIntent({ type: 'reminder/set', args: { tid: '1', minutes: reminder } });
    });
    fc.assert(property, { seed: 7, numRuns: 3_000 });
  });
});

describe('“tonight”, typed after midnight', () => {
  it('is the night that has begun, for a time that is still to come in it', () => {
    const late = { ...surroundings(), clock: '00:30' };
    expect(parseSchedule('tonight at 1am', late)).to.deep.equal(on('2026-12-23', '01:00'));
  });
});
