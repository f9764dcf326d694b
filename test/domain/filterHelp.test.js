import { expect } from 'chai';
import { filterContextOf } from '../../client/domain/filter/context.ts';
import { findWidening, withMissingSigns } from '../../client/domain/filter/hints.ts';
import { impliedBy } from '../../client/domain/filter/implied.ts';
import { PROFILE, project } from '../support/rows.js';

const folders = [
  { fid: '1', name: 'Paid', pids: ['1'] },
  { fid: '2', name: 'Both', pids: ['1', '2'] },
];
/** It is noon on Friday, 25 December 2026. */
const context = filterContextOf({ ...PROFILE, folders }, Date.parse('2026-12-25T12:00Z'));
const projects = [
  project('1', {
    name: 'Work',
    members: [PROFILE, { uid: '2', name: 'Ana Lima', email: 'ana@example.com' }],
    sections: [{ sid: '5', name: 'Next up' }],
    labelCounts: [['Call', 1]],
  }),
  project('2', { name: 'Old house' }),
  project('3', { name: 'News', role: 'viewer' }),
];

describe('a filter that lacks its signs', () => {
  for (const [typed, suggested] of Object.entries({
    'today p1': 'today & p1',
    '#Old house no date !@call': '#Old house & no date & !@call',
    '(today or overdue) & due before: next week p2':
      '(today | overdue) & due before: next week & p2',
    'today 3pm': null,
    'today milk': null,
    'today and': null,
  })) {
    it(`suggests ${suggested ?? 'nothing'} for “${typed}”`, () =>
      expect(withMissingSigns(typed, context, projects)).to.equal(suggested));
  }
});

describe('a day that reads like a period', () => {
  it('is named, and the period is offered', () => {
    expect(findWidening('p1 & due: next week', context)).to.deep.equal({
      note: '“next week” is one day, Mon 28 Dec.',
      text: 'due during: next week',
      filter: 'p1 & due during: next week',
    });
    for (const filter of ['this week', 'due before: next week', 'during: next week'])
      expect(findWidening(filter, context)).to.equal(null);
  });
});

describe('what a filter implies for a new task', () => {
  const implied = (filter, pid) =>
    JSON.parse(JSON.stringify(impliedBy(filter, context, projects, pid)));

  for (const [filter, fields] of Object.entries({
    'today & #Work': { pid: '1', due: '2026-12-25' },
    '(today | overdue) & p1 & !blocked': { due: '2026-12-25', priority: 'urgent' },
    '##Paid & assigned to: ana': { pid: '1', assignee: '2' },
    '/next up & assigned to: me': { pid: '1', section: '5', assignee: '1' },
    '@call & @"New One" & @home* & !@later': { labels: ['Call', 'New One'] },
    'during: next week': { due: '2026-12-28' },
    'due after: tomorrow & due before: +9 days': { due: '2026-12-27' },
    'tomorrow 9am': { due: '2026-12-26', dueTime: '09:00' },
    'today & due: 5pm': { due: '2026-12-25', dueTime: '17:00' },
    'due before: tomorrow 9am': { due: '2026-12-25' },
    'start: tomorrow': { start: '2026-12-26' },
    'start during: this week & no date': { start: '2026-12-25' },
    'start: monday & 7 days': { start: '2026-12-28', due: '2026-12-28' },
    deferred: { start: '2026-12-26' },
    'start: tomorrow | p1': {},
    'no date | today': {},
    'today | @call': {},
    'overdue & assigned to: Ana': {},
    '-7 days': {},
    'due after: 1 Dec & due before: 15 Dec': {},
    'overdue & this week': {},
    'start after: 1 Dec & start before: 15 Dec': {},
    '(p1 | p2) & ##Both': {},
    '#News': {},
    '!#Work': {},
    'today &': {},
  })) {
    it(`is plain for “${filter}”`, () =>
      expect(implied(filter)).to.deep.equal({ pid: '0inbox1', ...fields }));
  }

  it('never leads out of the project whose page it is on', () => {
    expect(implied('#Work & /Next up & p2', '2')).to.deep.equal({ pid: '2', priority: 'high' });
  });
});
