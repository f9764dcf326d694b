import { expect } from 'chai';
import { word } from '../../client/domain/messages/i18n.ts';
import { PLAIN_FIELDS } from '../../client/domain/tasks/fieldLists.ts';
import { workspace } from '../support/rows.js';

const DUE = { due: '2030-02-15' };
const WEEKLY = { ...DUE, repeat: 'FREQ=WEEKLY' };

/** Each is what the task has, what is changed, and what the toast says. */
const EDITS = [
  [{}, { descr: 'Ring' }, 'Renamed “Call” to “Ring”'],
  [{}, { notes: 'Soon' }, 'Changed the notes of “Call”'],
  [{ notes: 'Soon' }, { notes: '' }, 'Removed the notes of “Call”'],
  [{}, { priority: 'urgent' }, 'Set the priority of “Call” to Urgent'],
  [{ priority: 'low' }, { priority: null }, 'Removed the priority of “Call”'],
  [{}, { assignee: '1' }, 'Assigned “Call” to Me'],
  [{ assignee: '1' }, { assignee: null }, 'Unassigned “Call”'],
  [{ labels: ['a'] }, { labels: ['a', 'b', 'c'] }, 'Labelled “Call” with “b” and “c”'],
  [{ labels: ['a'] }, { labels: [] }, 'Removed “a” from “Call”'],
  [{ labels: ['a'] }, { labels: ['b'] }, 'Changed the labels of “Call”'],
  [{}, { blockedBy: ['3'] }, 'Changed what “Call” waits for'],
  [{}, { duration: 45 }, 'Set the length of “Call” to 45 min'],
  [{ ...DUE, duration: 45 }, { duration: null }, 'Removed the length of “Call”'],
  [{}, { start: '2030-02-10' }, 'Set the start of “Call” to 10 Feb'],
  [{ ...DUE, start: '2030-02-10' }, { start: null }, 'Removed the start of “Call”'],
  [{ start: '2030-02-10' }, DUE, 'Scheduled “Call” for 10 Feb – 15 Feb'],
  [WEEKLY, { due: null }, 'Removed the date of “Call”'],
  [DUE, { repeat: 'FREQ=WEEKLY' }, 'Set the repeat of “Call” to “Every Friday”'],
  [
    WEEKLY,
    { repeatFrom: 'completion' },
    'Set the repeat of “Call” to “Every week after completion”',
  ],
  [WEEKLY, { repeat: null }, '“Call” no longer repeats'],
  [
    {},
    { descr: 'Ring', priority: 'low' },
    'Renamed “Call” to “Ring”. Set the priority of “Ring” to Low',
  ],
];

const setUp = (fields) =>
  workspace(
    ['project/create', { pid: '1', name: 'Home' }],
    ['task/create', { pid: '1', tid: '3', descr: 'Other' }],
    ['task/create', { pid: '1', tid: '2', descr: 'Call', ...fields }],
  );

describe('the toast of an edit', () => {
  for (const [fields, change, toast] of EDITS) {
    it(`says: ${toast}`, () => {
      const { label } = setUp(fields).run('task/edit', { tid: '2', ...change });
      expect(word('en', label)).to.equal(toast);
    });
  }

  it('is tried above for every plain field', () => {
    expect(EDITS.flatMap(([, change]) => Object.keys(change))).to.include.members(PLAIN_FIELDS);
  });

  it('names a single label, a reminder and what changed in a project', () => {
    const { run } = setUp({ ...DUE, dueTime: '10:00' });
    const toasts = [
      ['task/label', { tid: '2', add: 'shop' }],
      ['task/label', { tid: '2', remove: 'shop' }],
      ['reminder/set', { tid: '2', minutes: 30 }],
      ['project/edit', { pid: '1', name: 'House' }],
      ['project/edit', { pid: '1', descr: 'Ours' }],
    ].map((intent) => word('en', run(...intent).label));
    expect(toasts).to.deep.equal([
      'Labelled “Call” with “shop”',
      'Removed “shop” from “Call”',
      'Set the reminder of “Call” to “30 minutes before”',
      'Renamed “Home” to “House”',
      'Changed the description of “House”',
    ]);
  });
});
