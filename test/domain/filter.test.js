import { expect } from 'chai';
import fc from 'fast-check';
import { filterContextOf } from '../../client/domain/filter/context.ts';
import { filterParser } from '../../client/domain/filter/parser.ts';
import { completionsFor, unknownNames } from '../../client/domain/filter/suggestions.ts';
import { readName, tokensOf, writeName } from '../../client/domain/filter/tokens.ts';
import { matcherFor } from '../../client/domain/lists/taskQuery.ts';
import { TaskQuerySchema } from '../../client/domain/lists/taskQuerySchema.ts';
import { word } from '../../client/domain/messages/i18n.ts';
import { parse } from '../../client/domain/values/parse.ts';
import { foldCase } from '../../client/domain/values/text.ts';
import { openIn, PROFILE, project, reasonOf, task, workspace } from '../support/rows.js';

const { parseFilter } = await filterParser.load();

const folders = [{ fid: '1', name: 'Private', pids: ['2'], isFolded: false }];
/** It is noon on Wednesday, 10 April 2030. */
const context = filterContextOf({ ...PROFILE, folders }, Date.parse('2030-04-10T12:00Z'));
const members = [
  { uid: '1', name: 'Me', email: 'me@example.com' },
  { uid: '2', name: 'Ana Lima', email: 'ana@example.com' },
];
const PROJECTS = [
  project('1', {
    name: 'Work',
    members,
    sections: [{ sid: '5', name: 'Next up' }],
    labelCounts: [['home office', 1]],
  }),
  project('2', { name: 'Flat (R&D)', sections: [{ sid: '5', name: 'Later' }] }),
];

/** The day of April on which the reader, who is in UTC, sees a task. Tokyo is nine hours ahead. */
const dayOf = ({ due, dueZone, dueTime }) =>
  due ? Number(due.slice(8)) - Number(dueZone === 'Asia/Tokyo' && dueTime < '09:00') : NaN;
const hourOf = ({ dueZone, dueTime }) =>
  (parseInt(dueTime) + (dueZone === 'Asia/Tokyo' ? 15 : 0)) % 24;

/** The plain reference: what each term means, written without the product's code. */
const TERMS = {
  today: (t) => dayOf(t) === 10,
  tomorrow: (t) => dayOf(t) === 11,
  overdue: (t) => !t.completedAt && (dayOf(t) < 10 || (dayOf(t) === 10 && hourOf(t) < 12)),
  'no date': (t) => !t.due,
  '7 days': (t) => dayOf(t) >= 10 && dayOf(t) <= 16,
  '-3 days': (t) => dayOf(t) >= 7 && dayOf(t) <= 9,
  'due before: 2030-04-12': (t) => dayOf(t) < 12,
  'due after: 8 Apr': (t) => dayOf(t) > 8,
  'date before: Apr 11, 2030': (t) => dayOf(t) < 11,
  friday: (t) => dayOf(t) === 12,
  recurring: (t) => Boolean(t.repeat),
  p1: (t) => t.priority === 'urgent',
  p4: (t) => t.priority === 'low',
  'no priority': (t) => !t.priority,
  '#Work': (t) => t.pid === '1',
  '#"Flat (R&D)"': (t) => t.pid === '2',
  '#Flat \\(R\\&D\\)': (t) => t.pid === '2',
  '##Private': (t) => t.pid === '2',
  '/Next up': (t) => t.pid === '1' && t.section === '5',
  '/*': (t) => Boolean(t.section),
  '@home': (t) => t.labels.includes('home'),
  '@home*': (t) => t.labels.some((label) => label.startsWith('home')),
  'no labels': (t) => t.labels.length === 0,
  'assigned to: me': (t) => t.assignee === '1',
  'assigned to: Ana': (t) => t.pid === '1' && t.assignee === '2',
  'assigned to: others': (t) => t.assignee === '2',
  subtask: (t) => Boolean(t.parent),
  blocked: (t) => t.openBlockers > 0,
  'not blocked': (t) => t.openBlockers === 0,
  deferred: (t) => t.start > '2030-04-10',
  'search: tax form': (t) => /tax/i.test(t.descr) && /form/i.test(t.descr + t.notes),
};

const maybe = (...values) => fc.constantFrom(null, ...values);
const anyTask = fc
  .record({
    pid: fc.constantFrom('1', '2'),
    descr: fc.constantFrom('Tax forms', 'Pay tax', 'Walk'),
    notes: fc.constantFrom('', 'The form is in the drawer'),
    due: maybe(
      ...['06', '07', '09', '10', '11', '12', '16', '17'].map((date) => `2030-04-${date}`),
    ),
    dueTime: maybe('08:00', '20:00', '22:00'),
    dueZone: fc.constantFrom('UTC', 'Asia/Tokyo'),
    start: maybe('2030-04-10', '2030-04-11'),
    repeat: maybe('FREQ=DAILY'),
    priority: maybe('urgent', 'high', 'low'),
    labels: fc.subarray(['home', 'home office', 'errand']),
    section: maybe('5'),
    parent: maybe('9'),
    assignee: maybe('1', '2'),
    openBlockers: fc.nat(1),
    completedAt: maybe(null, '2030-04-01T00:00:00.000Z'),
  })
  .map((fields) => task('1', fields));

/** A filter as its text, what it means, and how tightly its outermost sign binds. */
const { anyFilter } = fc.letrec((tie) => {
  const within = ({ text, binds }, least) => (binds < least ? `(${text})` : text);
  const joined = (sign, binds, meaning) =>
    fc.tuple(tie('anyFilter'), tie('anyFilter'), fc.constantFrom('', ' ')).map(([a, b, gap]) => ({
      text: [within(a, binds), sign, within(b, binds)].join(gap),
      binds,
      test: (t) => meaning(a.test(t), b.test(t)),
    }));
  const term = fc
    .tuple(
      fc.constantFrom(...Object.keys(TERMS)),
      fc.constantFrom('toString', 'toUpperCase', 'toLowerCase'),
    )
    .map(([text, spelling]) => ({ text: text[spelling](), binds: 3, test: TERMS[text] }));
  const negated = tie('anyFilter').map((a) => ({
    text: `!${within(a, 3)}`,
    binds: 3,
    test: (t) => !a.test(t),
  }));
  return {
    anyFilter: fc.oneof(
      { maxDepth: 3 },
      term,
      negated,
      joined('&', 2, (a, b) => a && b),
      joined('|', 1, (a, b) => a || b),
    ),
  };
});

describe('the filter language', () => {
  it('finds just the tasks that a plain reference finds', () => {
    const found = [0, 0];
    const property = fc.property(
      anyFilter,
      fc.array(anyTask, { minLength: 10 }),
      ({ text, test }, tasks) => {
        const { condition, mistake } = parseFilter(text, context);
        expect(mistake, text).to.equal(undefined);
        const query = parse(TaskQuerySchema, openIn(undefined, { show: 'all', where: condition }));
        for (const each of tasks) {
          const isFound = matcherFor(query, PROJECTS[each.pid - 1])(each) !== null;
          expect(isFound, text).to.equal(test(each));
          found[Number(isFound)]++;
        }
      },
    );
    fc.assert(property, { seed: 15, numRuns: 600 });
    expect(Math.min(...found)).to.be.above(2_000);
  });

  it('gives any text a sound condition, or a mistake that lies within it', () => {
    const piece = fc.oneof(
      fc.constantFrom(...'&|!(),"\\#@/*: 😀', ...Object.keys(TERMS)),
      fc.string({ maxLength: 3 }),
    );
    const property = fc.property(fc.array(piece, { maxLength: 12 }), (pieces) => {
      const text = pieces.join('');
      const { condition, mistake } = parseFilter(text, context);
      if (mistake) expect(mistake.position).to.be.within(1, Array.from(text).length + 1);
      else parse(TaskQuerySchema, openIn('1', { where: condition }));
      completionsFor(text, text.length, PROJECTS, folders);
    });
    fc.assert(property, { seed: 16, numRuns: 1_000 });
  });

  it('can write any name as one term that reads back', () => {
    const property = fc.property(fc.string({ minLength: 1 }), (name) => {
      const [token, ...others] = tokensOf(`@${writeName(name)}`);
      expect([readName(token.text.slice(1)), others]).to.deep.equal([[foldCase(name)], []]);
    });
    fc.assert(property, { seed: 17, numRuns: 1_000 });
  });

  for (const [text, position, expected] of [
    ['today &', 8, /a term/],
    ['today p1', 7, /& or \|/],
    ['(today | p1', 12, /\)/],
    ['today)', 6, /the end/],
    ['#😀 & todya', 6, /a term/],
    ['due before: soon', 13, /a date/],
    ['p1 & @', 7, /label/],
    [`${'('.repeat(21)}p1${')'.repeat(21)}`, 21, /20 levels/],
    [`${'p1|'.repeat(333)}p1`, 1_001, /1,000 characters/],
  ]) {
    it(`points at ${position} in “${text.slice(0, 24)}”`, () => {
      const { mistake } = parseFilter(text, context);
      expect(mistake.position).to.equal(position);
      expect(mistake.expected).to.match(expected);
    });
  }

  it('lets the largest filters through to the server, and no deeper condition', () => {
    const check = (where) => reasonOf(() => parse(TaskQuerySchema, openIn('1', { where }))).status;
    for (const text of [`${'od|od&!('.repeat(20)}od${')'.repeat(20)}`, `${'od|'.repeat(332)}od`])
      expect(check(parseFilter(text, context).condition)).to.equal('accepted');
    expect(check(JSON.parse(`${'["not",'.repeat(5_000)}["and"]${']'.repeat(5_000)}`))).to.equal(
      400,
    );
  });

  it('completes terms and names, and says which names fit nothing', () => {
    const first = (text, caret = text.length) =>
      completionsFor(text, caret, PROJECTS, folders)[0].filter;
    expect(first('p1 & ov')).to.equal('p1 & overdue');
    expect(first('#fl | p1', 3)).to.equal('#"Flat (R&D)" | p1');
    expect(first('overd|p1', 2)).to.equal('overdue|p1');
    expect(first('assigned to:an')).to.equal('assigned to: Ana Lima');
    expect(first('today')).to.equal('today & ');
    const notes = unknownNames('#Wrok | @home* | /Later', PROJECTS, folders);
    expect(notes.map((note) => word('en', note))).to.deep.equal(['No project is called “Wrok”.']);
  });

  it('is rewritten in a saved filter when a label or a project is renamed', () => {
    const path = (filter) => `/tasks?${new URLSearchParams({ filter })}`;
    const { run, data } = workspace(
      ['project/create', { pid: '1', name: 'Work' }],
      ['task/create', { pid: '1', tid: '2', descr: 'A', labels: ['soon'] }],
      ['filter/create', { fid: '1', name: 'Mine', path: path('#work & !@Soon | @sooner') }],
    );
    run('label/rename', { name: 'soon', to: 'now & then' });
    run('project/edit', { pid: '1', name: 'Job' });
    expect(data.profile.filters[0].path).to.equal(path('#Job & !@"now & then" | @sooner'));
  });
});
