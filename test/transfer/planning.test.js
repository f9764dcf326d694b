import { expect } from 'chai';
import { read } from '../support/imports.js';

const calendar = (...todos) =>
  [
    'BEGIN:VCALENDAR',
    ...todos.flatMap((lines) => ['BEGIN:VTODO', ...lines, 'END:VTODO']),
    'END:VCALENDAR',
  ].join('\r\n');

const CASES = {
  'a table': [
    'Title,Start date,Due,Duration,Blocked by\nA,2030-02-01,2030-02-05,1h30,\nB,,,3,"A, Elsewhere"',
    { descr: 'A', start: '2030-02-01', due: '2030-02-05', duration: 90 },
    { descr: 'B', waitsFor: ['A'], notes: 'Duration: 3\nWaits for: Elsewhere' },
  ],
  'a table whose header names the unit': [
    'Title,Duration (hours)\nA,1.5',
    { descr: 'A', duration: 90 },
  ],
  Todoist: [
    'TYPE,CONTENT,PRIORITY,INDENT,DATE,DURATION,DURATION_UNIT\ntask,A,4,1,,45,minute\ntask,B,4,1,,2,day\ntask,C,4,1,,,None',
    { descr: 'A', duration: 45 },
    { descr: 'B', duration: 2880 },
    { descr: 'C' },
  ],
  Jira: [
    'Summary,Issue key,Issue id,Original estimate,Custom field (Start date)\nA,AB-1,1,7200,2030-02-01',
    { descr: 'A', duration: 120, start: '2030-02-01', notes: 'Issue key: AB-1' },
  ],
  Trello: [
    { name: 'B', lists: [], cards: [{ name: 'A', start: '2030-02-01T07:00:00.000Z' }] },
    { descr: 'A', start: '2030-02-01' },
  ],
  TickTick: [
    'Folder Name,List Name,Title,Is Check list,Start Date,Due Date,Status,Timezone,Is All Day,taskId\n' +
      ',L,A,N,2030-02-01T09:00:00+0000,2030-02-01T10:30:00+0000,0,Europe/Berlin,false,1\n' +
      ',L,B,N,2030-01-31T23:00:00+0000,2030-02-04T23:00:00+0000,0,Europe/Berlin,true,2',
    { descr: 'A', due: '2030-02-01 10:00 Europe/Berlin', duration: 90 },
    { descr: 'B', start: '2030-02-01', due: '2030-02-05' },
  ],
  Taskwarrior: [
    [{ uuid: 'a', status: 'pending', description: 'A', scheduled: '20300131T230000Z' }],
    { descr: 'A', start: '2030-02-01' },
  ],
  'todo.txt': [
    '(A) A t:2030-02-01 due:2030-02-03',
    { descr: 'A', priority: 'urgent', start: '2030-02-01', due: '2030-02-03' },
  ],
  iCalendar: [
    calendar(
      ['UID:a', 'SUMMARY:A', 'DTSTART;VALUE=DATE:20300201', 'DUE;VALUE=DATE:20300205'],
      [
        'UID:b',
        'SUMMARY:B',
        'DTSTART:20300206T090000',
        'DURATION:PT1H',
        'RELATED-TO;RELTYPE=DEPENDS-ON:a',
      ],
      ['UID:c', 'SUMMARY:C', 'DTSTART;VALUE=DATE:20300205', 'DUE;VALUE=DATE:20300205'],
    ),
    { descr: 'A', start: '2030-02-01', due: '2030-02-05' },
    { descr: 'B', due: '2030-02-06 09:00 Europe/Berlin', duration: 60, waitsFor: ['A'] },
    { descr: 'C', due: '2030-02-05' },
  ],
};

describe('importing starts, lengths and dependencies', () => {
  for (const [name, [content, ...expected]] of Object.entries(CASES)) {
    it(`fills the fields from ${name}`, async () => {
      expect((await read(content)).tasks).to.deep.equal(expected);
    });
  }

  it('keeps in the notes, with a warning, what the rules forbid', async () => {
    const { tasks, rows, warnings } = await read(
      'Title,Project,Start,Due,Waits for\nA,P,2030-02-09,2030-02-01,B\nB,P,,,A\nC,Q,,,A',
    );
    expect(tasks.map(({ notes, waitsFor }) => [notes, waitsFor])).to.deep.equal([
      ['Start: 2030-02-09', ['B']],
      ['Waits for: A', undefined],
      ['Waits for: A', undefined],
    ]);
    expect(rows.map(({ openBlockers, waiters }) => `${openBlockers} ${waiters}`)).to.deep.equal([
      '1 0',
      '0 1',
      '0 0',
    ]);
    expect(warnings.join('\n')).to.match(/starts after it is due[^]*circle[^]*another project/);
  });
});
