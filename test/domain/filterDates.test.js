import { expect } from 'chai';
import { filterContextOf } from '../../client/domain/filter/context.ts';
import { filterParser } from '../../client/domain/filter/parser.ts';
import { PROFILE } from '../support/rows.js';

const { parseFilter } = await filterParser.load();

/** It is noon on Friday, 25 December 2026, unless another time is given. */
const read = (filter, settings, now = '2026-12-25T12:00Z') =>
  parseFilter(filter, filterContextOf({ ...PROFILE, ...settings }, Date.parse(now))).condition;
const on = (day, field = 'due') => [field, day, `${day}~`];

describe('dates in a filter', () => {
  for (const [filter, condition] of Object.entries({
    'this week': ['due', '2026-12-21', '2026-12-28'],
    'This  Month': ['due', '2026-12-01', '2027-01-01'],
    'last week': ['due', '2026-12-14', '2026-12-21'],
    'during: next week': ['due', '2026-12-28', '2027-01-04'],
    'during:next month': ['due', '2027-01-01', '2027-02-01'],
    'during: this weekend': ['due', '2026-12-26', '2026-12-28'],
    'during: tomorrow': on('2026-12-26'),
    'created during: last year': ['created', '2025-01-01', '2026-01-01'],
    'due before: this week': ['due', '', '2026-12-21'],
    'start after: this month': ['start', '2027-01-01', '~'],
    'next week': on('2026-12-28'),
    'due after: next week': ['due', '2026-12-28~', '~'],
    'due before: 1 week after next week': ['due', '', '2027-01-04'],
    'two days before end of month': on('2026-12-29'),
    '1 day after tomorrow 9am': on('2026-12-2709:00'),
    '1 week before 20 Dec': on('2026-12-13'),
    'thu 24 Dec': on('2026-12-24'),
    'christmas eve': on('2026-12-24'),
    'created: monday': on('2026-12-21', 'created'),
    'created: 9am monday': on('2026-12-2109:00', 'created'),
    'created: on monday': on('2026-12-21', 'created'),
    'created: this monday': on('2026-12-21', 'created'),
    'created: this friday': on('2026-12-25', 'created'),
    'created: this sat': on('2026-12-19', 'created'),
    'created: friday': on('2026-12-25', 'created'),
    'created after: 15th': ['created', '2026-12-15~', '~'],
    'created: the 25th': on('2026-12-25', 'created'),
    'created: 31st': on('2026-10-31', 'created'),
    'created: fri 18th': on('2026-12-18', 'created'),
    'created: 32nd': undefined,
    'due: 15th': on('2027-01-15'),
    'due: 9am 20 Dec': on('2026-12-2009:00'),
    'first monday of december': on('2026-12-07'),
    'created after: -13 hours': ['created', '2026-12-2423:00~', '~'],
    'due before: +4 hours': ['due', '', '2026-12-2516:00'],
    'due before: -3days': ['due', '', '2026-12-22'],
    'due after: last friday': ['due', '2026-12-18~', '~'],
    'due before: 9:30': ['due', '', '2026-12-2509:30'],
    'due before: at midnight': ['due', '', '2026-12-2600:00'],
    'created after: at midnight': ['created', '2026-12-2500:00~', '~'],
    '999 years after 9999-01-01': undefined,
    'due before: Mon, 4 Jan': ['due', '', '2027-01-04'],
    'start after: Monday, January 4, 2027': ['start', '2027-01-04~', '~'],
    'mon, 4 Jan': ['or', on('2026-12-28'), on('2027-01-04')],
    'due before: mon, tue': ['or', ['due', '', '2026-12-28'], on('2026-12-29')],
    'during: 7 days': ['due', '2026-12-25', '2027-01-01'],
    'created during: -7 days': ['created', '2026-12-18', '2026-12-25'],
    'due: 7 days': on('2027-01-01'),
    'during: soon': undefined,
    '1 week after soon': undefined,
  })) {
    it(`reads “${filter}”`, () => expect(read(filter)).to.deep.equal(condition));
  }

  it('counts months without running past the end of a short one', () => {
    for (const [today, filter, day] of [
      ['2027-01-31', 'next month', '2027-02-28'],
      ['2027-08-31', 'in 1 month', '2027-09-30'],
      ['2027-03-31', 'due: -1 month', '2027-02-28'],
      ['2028-02-29', 'next year', '2029-02-28'],
    ])
      expect(read(filter, {}, `${today}T12:00Z`), filter).to.deep.equal(on(day));
  });

  it('starts a week on the user’s first weekday, in the user’s zone', () => {
    const settings = { weekStart: 'sunday', zone: 'Asia/Tokyo' };
    const saturdayInLondon = '2026-12-26T20:00Z';
    expect(read('this week', settings, saturdayInLondon)).to.deep.equal([
      'due',
      '2026-12-27',
      '2027-01-03',
    ]);
    expect(read('during: this weekend', settings, saturdayInLondon)).to.deep.equal([
      'due',
      '2026-12-26',
      '2026-12-28',
    ]);
  });
});
