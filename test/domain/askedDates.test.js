import { expect } from 'chai';
import { quickAddParser } from '../../client/domain/quickAdd/parser.ts';
import { PROFILE } from '../support/rows.js';

const { parseAskedDate, parsePlan, parseQuickAdd } = await quickAddParser.load();

/** It is noon on Friday, 25 December 2026. */
const surroundings = {
  calendar: { ...PROFILE, today: '2026-12-25', language: 'en' },
  clock: '12:00',
  projects: [],
};

describe('a box that asks for a date', () => {
  for (const [typed, fields] of Object.entries({
    '9:30': { dueTime: '09:30' },
    15: { due: '2027-01-15' },
    '31 9:30': { due: '2026-12-31', dueTime: '09:30' },
    '3 days': { due: '2026-12-28' },
    '2w': { due: '2027-01-08' },
    'a week 9am': { due: '2027-01-01', dueTime: '09:00' },
    '2 hours': { due: '2026-12-25', dueTime: '14:00' },
    '30m': { due: '2026-12-25', dueTime: '12:30' },
    '3m': { due: '2027-03-25' },
    '3 mar': { due: '2027-03-03' },
    '15 at 9': { due: '2027-01-15', dueTime: '09:00' },
    32: null,
    '3 cats': null,
  })) {
    it(`reads “${typed}”`, () => expect(parseAskedDate(typed, surroundings)).to.deep.equal(fields));
  }

  it('leaves “3 days” to the reminder’s box, where it is a lead', () => {
    expect(parsePlan('3 days', surroundings)).to.equal(null);
  });
});

describe('a weekday with a capital, as a phone writes it', () => {
  const read = (text) => parseQuickAdd(text, surroundings);

  it('is a day when a time is with it', () => {
    for (const text of ['Gym Sat 10am', 'Gym 10am Sat', 'Gym Sat at 10', 'Sat 10:00 Gym'])
      expect(read(text), text).to.deep.include({
        descr: 'Gym',
        fields: { due: '2026-12-26', dueTime: '10:00' },
      });
  });

  it('is only offered where it may be a name', () => {
    for (const descr of ['Call Sun', 'Take SAT 9am'])
      expect(read(descr)).to.deep.include({ descr, fields: {} });
  });
});
