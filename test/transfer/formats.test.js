import { expect } from 'chai';
import { read, workbookOf, zipOf } from '../support/imports.js';
import { SAMPLES } from '../support/importSamples.js';

const EXPECTED = {
  todoist: [
    {
      descr: 'Mail bo@example.com',
      notes: 'Soon',
      due: '2030-01-04 16:00 Europe/Paris',
      repeat: 'FREQ=WEEKLY;BYDAY=FR',
      priority: 'urgent',
      labels: ['30min', '/town'],
      comments: ['Bo: See [a.pdf](<https://example.com/a>)'],
    },
    {
      descr: 'Paint',
      notes: 'Responsible: Bo (2)\nDeadline: 2030-02-01',
      due: '2030-01-04',
      section: 'Later',
    },
    {
      descr: 'Buy paint',
      due: '2030-01-01',
      repeat: 'FREQ=YEARLY',
      section: 'Later',
      parent: 'Paint',
    },
    {
      descr: 'Sand',
      notes: 'Date: irgendwann',
      priority: 'medium',
      section: 'Later',
      parent: 'Paint',
    },
  ],
  asana: [
    {
      descr: 'Plan',
      notes: 'Think\n\nAlso in: Home',
      due: '2030-03-04',
      priority: 'medium',
      labels: ['a', 'b'],
      project: 'Move',
    },
    { descr: 'Plan', project: 'Work', section: 'Soon' },
    { descr: 'Book', done: true, project: 'Work', section: 'Soon', parent: 'Plan' },
  ],
  jira: [
    {
      descr: 'Write',
      notes: 'Issue key: AB-2',
      due: '2030-02-15',
      priority: 'urgent',
      labels: ['ui', 'web'],
      done: true,
      section: 'Review',
      parent: 'Launch',
      comments: ['bo: One; two'],
    },
    {
      descr: 'Launch',
      notes: 'Status Category: In Progress\nIssue key: AB-1',
      priority: 'medium',
      section: 'Review',
    },
  ],
  ticktick: [
    {
      descr: 'Wash',
      notes: 'Hot',
      due: '2030-03-10',
      repeat: 'FREQ=WEEKLY',
      priority: 'high',
      labels: ['a', 'b'],
      reminder: 1440,
      section: 'Soon',
    },
    { descr: 'Sheets', section: 'Soon', parent: 'Wash' },
    { descr: 'Towels', done: true, section: 'Soon', parent: 'Wash' },
    { descr: 'Fold', done: true, section: 'Soon', parent: 'Wash' },
  ],
  trello: [
    {
      descr: 'Menu',
      notes: 'Short\n\nAttachment: [a](<https://example.com/a>)',
      due: '2030-06-01 17:00 Europe/Berlin',
      labels: ['red'],
      project: 'Site',
      section: 'Ideas',
      comments: ['Bo: Nice'],
    },
    { descr: 'One', done: true, project: 'Site', section: 'Ideas', parent: 'Menu' },
    { descr: 'Two', project: 'Site', section: 'Ideas', parent: 'Menu' },
    { descr: 'Logo', done: true, project: 'Site', section: 'Doing' },
    { descr: 'Flash', project: 'Site (archived cards)', section: 'Old' },
  ],
  'google-tasks': [
    { descr: 'Socks', due: '2030-05-10', done: true, project: 'Trip', parent: 'Pack' },
    { descr: 'Pack', notes: 'Light', due: '2030-05-10', priority: 'high', project: 'Trip' },
  ],
  taskwarrior: [
    {
      descr: 'Rent',
      due: '2030-01-01',
      repeat: 'FREQ=MONTHLY',
      priority: 'high',
      labels: ['bank'],
    },
    { descr: 'File', notes: 'size: 3', waitsFor: ['Rent'], done: true, comments: ['Sent'] },
  ],
  todotxt: [
    {
      descr: 'Call bo@example.com at 10:30',
      due: '2030-01-05',
      repeat: 'FREQ=WEEKLY;INTERVAL=2',
      priority: 'urgent',
      labels: ['phone', 'Work'],
      project: 'Home',
    },
    { descr: 'Add 2+2', priority: 'high', done: true, project: 'Home' },
    {
      descr: 'xylophone (A)',
      notes: 'Due: soon',
      due: '2030-01-01',
      repeat: 'FREQ=DAILY from completion',
      project: 'Imported',
    },
  ],
  ics: [
    { descr: 'Rinse', due: '2030-06-01 17:00 Europe/Berlin', done: true, parent: 'Wash, dry' },
    {
      descr: 'Wash, dry',
      due: '2030-01-07 17:00 America/Chicago',
      repeat: 'FREQ=WEEKLY;BYDAY=MO',
      priority: 'medium',
      labels: ['a', 'b'],
      reminder: 15,
    },
    { descr: 'Stir', notes: 'Repeat: FREQ=HOURLY', due: '2030-05-10' },
  ],
  markdown: [
    { descr: 'Pack', notes: 'Only one bag.', due: '2030-05-10', section: 'Before' },
    { descr: 'Socks', done: true, section: 'Before', parent: 'Pack' },
    { descr: 'Leave', section: 'Before' },
  ],
};

const WARNED = {
  todoist: /^7: “4 Jan” was counted from today.*9: Date “irgendwann”/,
  jira: /left out: Assignee Id/,
  trello: /1 archived card/,
  'google-tasks': /1 deleted or empty task/,
  taskwarrior: /1 deleted task/,
  todotxt: /^4: Due “soon”/,
  ics: /1 single occurrence.*28: Repeat “FREQ=HOURLY”/,
};

describe('import formats', () => {
  for (const [name, content] of Object.entries(SAMPLES)) {
    it(`knows ${name} by its content, however it is saved`, async () => {
      for (const bytes of [
        content,
        Buffer.from(`\uFEFF${content.replaceAll('\n', '\r\n')}`, 'utf16le'),
      ]) {
        const { format, tasks, warnings, problem } = await read(bytes);
        expect({ format, tasks, problem }).to.deep.equal({
          format: name,
          tasks: EXPECTED[name],
          problem: undefined,
        });
        expect(warnings.join()).to.match(WARNED[name] ?? /^$/);
      }
    });
  }

  it('takes a project from each file of a Todoist backup, and the tasks from a Takeout', async () => {
    const backup = await read(
      await zipOf({
        'Home [6X7rM].csv': SAMPLES.todoist,
        'Work.csv': SAMPLES.todoist,
        'a.png': '',
      }),
    );
    expect(backup.projects.map(({ name, descr }) => [name, descr])).to.deep.equal([
      ['Home', 'Odd jobs'],
      ['Work', 'Odd jobs'],
    ]);
    expect([backup.format, backup.warnings[0]]).to.deep.equal([
      'todoist',
      'a.png: It is not a list of tasks, and was left out.',
    ]);

    const takeout = await read(
      await zipOf({
        'Takeout/Tasks/Tasks.json': SAMPLES['google-tasks'],
        'Takeout/Keep/a.json': '{}',
      }),
    );
    expect(takeout.tasks).to.deep.equal(EXPECTED['google-tasks']);
  });

  it('takes a project from each sheet that has a title column', async () => {
    const { format, tasks, warnings } = await read(
      await workbookOf({
        Home: [
          ['Our list'],
          [],
          ['Done', 'Task', 'Deadline'],
          [true, 'Café', 47613],
          [false, 'Call', 47613.7395833333],
          [false],
        ],
        Work: [['Name'], ['Plan']],
        Sums: [['Total', '3']],
      }),
    );
    expect([format, ...warnings]).to.deep.equal([
      'xlsx',
      'The sheet “Sums” has no title column, and was left out.',
      '6: 1 row had nothing in “Task”, and gave no task.',
    ]);
    expect(tasks).to.deep.equal([
      { descr: 'Café', due: '2030-05-10', done: true, project: 'Home' },
      { descr: 'Call', due: '2030-05-10 17:45 Europe/Berlin', project: 'Home' },
      { descr: 'Plan', project: 'Work' },
    ]);
  });

  it('names the cause of a refusal, and its line', async () => {
    const bomb = await zipOf({ 'a.csv': Buffer.alloc(101 * 1024 * 1024) });
    const lying = Buffer.from(bomb);
    lying.writeUInt32LE(100, lying.lastIndexOf('PK\x01\x02') + 24);
    const cases = [
      ['', /empty/],
      [Buffer.from(Array.from({ length: 500 }, (_, at) => (at * 37) % 256)), /not a text file/],
      ['<!doctype html><p>Hi', /web page/],
      ['{\n"kind": 1,\n}', /^Line 3: This is not valid JSON/],
      ['{"name": "x"}', /not an export of/],
      ['{"format": "lockstep-export", "version": 2}', /newer Lockstep/],
      ['Title,Due\na,\n"b,\nc,', /^Line 3: A quote is opened/],
      ['Colour,Size\nred,3\nblue,4', /No column is called Title.*“Colour”, “Size”/],
      [
        'BEGIN:VCALENDAR\nBEGIN:VTODO\nnonsense\nEND:VTODO\nEND:VCALENDAR',
        /^Line 3: This is not valid iCalendar/,
      ],
      [bomb, /unpacks to over the limit of 100 MB/],
      [lying, /cannot be unpacked: too many bytes/],
      [bomb.subarray(0, 200), /cannot be unpacked/],
      ['a\n'.repeat(200_001), /at most 200,000 tasks/],
    ];
    for (const [content, cause] of cases)
      expect((await read(content)).problem?.detail).to.match(cause);
  });
});
