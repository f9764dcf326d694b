import { expect } from 'chai';
import fc from 'fast-check';
import { parseIntent } from '../../client/domain/commands/commandTypes.ts';
import { parseQuickAdd } from '../../client/domain/quickAdd/parse.ts';
import { PROFILE, project } from '../support/rows.js';

/** It is noon on Monday, 5 January 2037. */
function read(text, { rejected = [], ...calendar } = {}) {
  const projects = [
    project('1', { name: 'Flat', labelCounts: [['Deep work', 1]] }),
    project('2', { name: 'Flat (new)' }),
  ];
  const surroundings = {
    calendar: { ...PROFILE, today: '2037-01-05', ...calendar },
    clock: '12:00',
    projects,
    rejected,
  };
  const { descr, fields } = parseQuickAdd(text, surroundings);
  return { descr, ...fields };
}

describe('quick add', () => {
  const understood = {
    'tomorrow 5pm p1 @home #Flat': {
      due: '2037-01-06',
      dueTime: '17:00',
      priority: 'urgent',
      labels: ['home'],
      pid: '1',
    },
    '#flat (new) @deep work @b': { pid: '2', labels: ['Deep work', 'b'] },
    today: { due: '2037-01-05' },
    'on fri at 9:30': { due: '2037-01-09', dueTime: '09:30' },
    'fri p4': { due: '2037-01-09', priority: 'low' },
    'by Sunday': { due: '2037-01-11' },
    'next Tuesday noon': { due: '2037-01-13', dueTime: '12:00' },
    'next week': { due: '2037-01-12' },
    'next month': { due: '2037-02-05' },
    'in 3 days': { due: '2037-01-08' },
    'in 2 weeks': { due: '2037-01-19' },
    '2 Jan': { due: '2038-01-02' },
    'May 3rd, 2039': { due: '2039-05-03' },
    'on the 4th of March': { due: '2037-03-04' },
    '3/4/2038': { due: '2038-04-03' },
    '2037-05-10 17:45': { due: '2037-05-10', dueTime: '17:45' },
    '5pm tomorrow': { due: '2037-01-06', dueTime: '17:00' },
    'at 9am': { due: '2037-01-06', dueTime: '09:00' },
    '3pm': { due: '2037-01-05', dueTime: '15:00' },
    'every 3 days': { repeat: 'FREQ=DAILY;INTERVAL=3' },
    'every weekday at 8am': { repeat: 'FREQ=WEEKLY;BYDAY=MO,TU,WE,TH,FR', dueTime: '08:00' },
    'every mon, wed and fri': { repeat: 'FREQ=WEEKLY;BYDAY=MO,WE,FR' },
    'every other Tuesday': { repeat: 'FREQ=WEEKLY;INTERVAL=2;BYDAY=TU' },
    'every last friday': { repeat: 'FREQ=MONTHLY;BYDAY=-1FR' },
    'every month on the 15th for 6 times': { repeat: 'FREQ=MONTHLY;BYMONTHDAY=15;COUNT=6' },
    'every 2 weeks after completion': {
      repeat: 'FREQ=WEEKLY;INTERVAL=2',
      repeatFrom: 'completion',
    },
    'daily until 1 March': { repeat: 'FREQ=DAILY;UNTIL=20370301' },
    'every year 10 May': { repeat: 'FREQ=YEARLY', due: '2037-05-10' },
  };
  for (const [phrase, fields] of Object.entries(understood)) {
    it(`reads "${phrase}"`, () => {
      expect(read(`Pay rent ${phrase}`)).to.deep.equal({ descr: 'Pay rent', ...fields });
    });
  }

  for (const descr of [
    'Decorate market monitor',
    'Buy 3/4 inch pipe for 2nd floor',
    'Call May about the sun deck',
    'Mail bo@example.com about bug #42',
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

  it('reads a phrase at the start or in the middle', () => {
    expect(read('Tomorrow, call p2 the bank').descr).to.equal('call the bank');
  });

  it('reads a numeric date in the order that the user chose', () => {
    expect(read('Pay 3/4/2038', { dateFormat: 'mdy' }).due).to.equal('2038-03-04');
  });

  it('keeps a rejected phrase, and the earlier of two dates, in the title', () => {
    expect(read('Plan Friday p1', { rejected: ['Friday'] })).to.deep.equal({
      descr: 'Plan Friday',
      priority: 'urgent',
    });
    expect(read('Plan Friday tomorrow')).to.deep.equal({ descr: 'Plan Friday', due: '2037-01-06' });
  });

  it('turns any words into a valid task', () => {
    const words = [
      ...Object.keys(understood).flatMap((phrase) => phrase.split(' ')),
      '0',
      '999',
      '31',
      '"',
      ',',
    ];
    const anyText = fc.array(
      fc.oneof({ weight: 9, arbitrary: fc.constantFrom(...words) }, fc.string()),
      { maxLength: 8 },
    );
    const property = fc.property(anyText, (parts) => {
      const args = { pid: '1', tid: '1', ...read(`Do ${parts.join(' ')}`) };
      expect(parseIntent({ type: 'task/create', args }).args.descr).to.match(/^Do/);
    });
    fc.assert(property, { seed: 7, numRuns: 3_000 });
  });
});
