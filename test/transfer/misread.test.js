import fs from 'node:fs';
import { expect } from 'chai';
import { read, zipOf } from '../support/imports.js';
import { startServer } from '../support/server.js';
import { times } from '../support/waiting.js';

const FOLDER = new URL('../fixtures/misread/', import.meta.url);
const readFixture = (filename, options) =>
  read(
    fs.readFileSync(new URL(filename, FOLDER)),
    { filename, ...options },
    { zone: 'America/Los_Angeles', now: Date.parse('2026-12-23T20:00:00Z') },
  );

const [FENCE, BENCH] = [{ descr: 'Paint fence' }, { descr: 'Oil bench' }];
const AT_FIVE = '2027-03-14 05:00 America/Los_Angeles';
const GARDEN = [
  { ...FENCE, due: '2027-03-14' },
  { ...BENCH, done: true },
];

/** Each file stands for a kind that a guess would read wrongly. This has its format, its project and its tasks. */
const RIGHT = {
  'boxes.md': [
    'markdown',
    'boxes',
    [
      FENCE,
      { descr: 'Sand gate', notes: 'Status: In progress' },
      { ...BENCH, labels: ['cancelled'] },
    ],
  ],
  'counted-repeat.csv': [
    'csv',
    'counted-repeat',
    [{ descr: 'Water plants', due: '2027-03-08', repeat: 'FREQ=WEEKLY;COUNT=3' }],
  ],
  'done-occurrence.ics': [
    'ics',
    'done-occurrence',
    [{ descr: 'Water plants', due: '2027-03-08 01:00 America/Los_Angeles', repeat: 'FREQ=WEEKLY' }],
  ],
  'done.txt': ['todotxt', 'done', [{ ...BENCH, priority: 'high', done: true }]],
  'garden.org': ['org', 'garden', GARDEN],
  'garden.taskpaper': ['taskpaper', 'Garden', GARDEN],
  'german-title.csv': [
    'csv',
    'german-title',
    [{ descr: 'Zaun streichen', notes: 'Zwei Anstriche' }],
  ],
  'jira-epic.csv': [
    'jira',
    'G',
    [
      { descr: 'Garden', notes: 'Issue key: G-1', done: true, section: 'Done' },
      {
        ...FENCE,
        notes: 'Status Category: In Progress\nIssue key: G-2\nEpic: Garden',
        section: 'In Progress',
      },
    ],
  ],
  'jira-portuguese.csv': [
    'jira',
    'CA',
    ['Pintar a cerca', 'Comprar sementes'].map((descr, index) => ({
      descr,
      notes: `Chave da item: CA-${index + 1}\nTipo de item: Tarefa`,
      done: true,
      section: 'Concluído',
    })),
  ],
  'linear.csv': [
    'linear',
    'linear',
    [
      { ...FENCE, done: true, section: 'Done' },
      { descr: 'Buy brush', due: '2027-03-14', section: 'Todo', parent: 'Oil bench' },
      { ...BENCH, section: 'Todo' },
    ],
  ],
  'no-break-space.txt': ['todotxt', 'no-break-space', [{ ...FENCE, priority: 'urgent' }]],
  'notion.zip': ['notion', 'Tasks', [{ ...FENCE, notes: 'Two coats are needed.', done: true }]],
  'obsidian.md': [
    'markdown',
    'obsidian',
    [
      {
        descr: 'Water plants',
        due: '2027-03-14',
        repeat: 'FREQ=WEEKLY',
        priority: 'high',
        labels: ['home'],
      },
      { ...BENCH, done: true },
    ],
  ],
  'omnifocus.csv': ['omnifocus', 'Garden', [FENCE, { descr: 'Buy brush', parent: 'Paint fence' }]],
  'ticktick-no-zone.csv': [
    'ticktick',
    'Garden',
    [FENCE, BENCH].map((task) => ({ ...task, due: '2027-06-14' })),
  ],
  'todoist-dates.csv': [
    'todoist',
    'todoist-dates',
    [
      { ...FENCE, due: '2026-12-20' },
      { descr: 'File tax return', due: '2027-03-14' },
    ],
  ],
  'trello.csv': [
    'trello-csv',
    'Garden',
    [{ ...FENCE, notes: 'Two coats', due: AT_FIVE, done: true, section: 'Soon' }],
  ],
  'two-statuses.csv': ['csv', 'two-statuses', [{ ...FENCE, done: true }]],
  'utc-midnight.csv': [
    'csv',
    'utc-midnight',
    [
      { ...FENCE, due: '2027-03-14 17:00 America/Los_Angeles' },
      { ...BENCH, due: '2027-03-14 18:00 America/Los_Angeles' },
    ],
  ],
  'wekan.json': ['wekan', 'Garden', [{ ...FENCE, due: AT_FIVE, section: 'Soon' }]],
};

describe('files that are easy to misread', () => {
  for (const [filename, right] of Object.entries(RIGHT)) {
    it(`reads ${filename}`, async () => {
      const { format, projects, tasks } = await readFixture(filename);
      expect([format, projects.map(({ name }) => name).join(), tasks]).to.deep.equal(right);
    });
  }

  it('keeps the dates of creation and completion, and warns of a year that it chose', async () => {
    expect((await readFixture('done.txt')).rows[0].createdAt).to.match(/^2026-03-01/);
    expect((await readFixture('obsidian.md')).rows[1].completedAt).to.match(/^2026-03-01/);
    expect((await readFixture('todoist-dates.csv')).warnings.join()).to.match(
      /^2: “20 Dec”.*2026-12-20/,
    );
  });

  it('asks for the titles, and takes no row of data for a header', async () => {
    const { problem } = await readFixture('unknown-header.csv');
    expect([problem.errors[0].field, problem.detail]).to.match(
      /^columns,.*The likeliest is “What”/,
    );
    const tables = [
      fs.readFileSync(new URL('unknown-header.csv', FOLDER)),
      'What,Kind,Who\nPaint fence,Bug,Sam\nBuy seeds,Task,Kim',
      'What,Kind,How\nPaint fence,Task,Done\nBuy seeds,Bug,Open',
      'Paint fence,Task\nBuy seeds,Task',
      'Paint fence,2030-05-10\nBuy seeds,',
      'What,Description\nPaint fence,\nBuy seeds,',
    ];
    for (const table of tables) {
      expect((await read(table)).problem?.errors[0].field, String(table)).to.equal('columns');
      const { tasks } = await read(table, { columns: ['title', 'extra'] });
      expect(tasks.map(({ descr }) => descr)).to.deep.equal(['Paint fence', 'Buy seeds']);
    }
  });

  it('asks before it takes prose, settings or code for a list', async () => {
    const prose =
      'The fence was last painted long ago. It needs two coats this year.\nThe bench is in a better state, although it would not be harmed by\nsome oil.';
    for (const text of [
      prose,
      '[garden]\nfence = 2\nbench = 1',
      'garden:\n  fence: 2',
      'if (a) {\n  run(a);\n}',
      '# Notes\nThe fence\n## Later\nThe bench',
    ]) {
      expect((await read(text)).problem?.errors[0].field, text).to.equal('format');
      expect((await read(text, { format: 'todotxt' })).tasks).to.have.length(
        text.split('\n').length,
      );
    }
    for (const text of [
      'Milk\nCall Dr. Lee.',
      '- Milk\n- Call Dr. Lee.',
      '# Shop\n1. Milk\n2. Call Dr. Lee.',
    ])
      expect((await read(text)).tasks).to.deep.equal([
        { descr: 'Milk' },
        { descr: 'Call Dr. Lee.' },
      ]);
    const { tasks, warnings } = await read(
      await zipOf({ 'a.csv': 'Title,Done\nMilk,no', 'README.txt': prose }),
    );
    expect([tasks, warnings]).to.deep.equal([
      [{ descr: 'Milk' }],
      ['README.txt: It is not a list of tasks, and was left out.'],
    ]);
  });

  it('warns of each sign of a misreading, and names the column', async () => {
    const cases = {
      [`Name,Job\n${times(6, (index) => `Sam,Job ${index}`).join('\n')}`]:
        /6 tasks have only 1 title.*“Name”/,
      'Title,Cost\nMilk,1\n,2\n,3': /2 of 3 tasks have no title.*“Title”/,
      'Title,Cost\n1,a\n2,b\n3,c\n4,d': /No title has a word.*“Title”/,
      'Title,Done\nMilk,no\n,no': /3: 1 row had nothing in “Title”/,
      'Title,Wanted by\nMilk,10 May 2030': /“Wanted by” holds dates/,
      'Title,Phase\nMilk,Done\nEggs,Soon': /“Phase” may say which tasks are done/,
      'Title,Status\nMilk,Valmis': /“Status” were not taken to mean done: “Valmis”/,
      'Title,Priority\nMilk,3': /“Priority”, 1 was taken for the highest/,
      'Was,Description\nMilch,Kalt\nEier,Zehn': /taken from “Description”, but “Was” may hold them/,
      'TYPE,CONTENT,INDENT,PRIORITY\ntask,Milk,1,top': /2: Priority “top”/,
    };
    for (const [content, warning] of Object.entries(cases))
      expect((await read(content)).warnings.join(), content).to.match(warning);
  });

  it('reads states, shares, ranges and long dates', async () => {
    const doneIn = async (...cells) =>
      (
        await read(
          `Aufgabe;Fortschritt\n${cells.map((cell, at) => `Nr. ${at};${cell}`).join('\n')}`,
        )
      ).tasks.map(({ done }) => done === true);
    for (const cells of [
      ['100%', '1%'],
      ['100', '1'],
      ['1', '0,5'],
      ['100,0 %', '0 %'],
      ['Abgeschlossen', 'In Arbeit'],
      ['完了', '未完了'],
      ['✅ Done', 'Not done'],
    ])
      expect(await doneIn(...cells), cells.join()).to.deep.equal([true, false]);

    const dates = {
      'May 10, 2030 → May 12, 2030': { start: '2030-05-10', due: '2030-05-12' },
      '10.05.2030 - 13.05.2030': { start: '2030-05-10', due: '2030-05-13' },
      'May 10, 2030 5:00 PM → 6:30 PM': { due: '2030-05-10 17:00 Europe/Berlin', duration: 90 },
      'May 10, 2030 5:00 PM (GMT+1)': { due: '2030-05-10 18:00 Europe/Berlin' },
      'Fri May 10 2030 08:00:00 GMT-0700 (Pacific Daylight Time)': {
        due: '2030-05-10 17:00 Europe/Berlin',
      },
      '07/févr./30 5:58 PM': { due: '2030-02-07 17:58 Europe/Berlin' },
      '10 Mayıs 2030': { due: '2030-05-10' },
    };
    for (const [date, fields] of Object.entries(dates))
      expect((await read(`Title,Date\nMilk,"${date}"`)).tasks, date).to.deep.equal([
        { descr: 'Milk', ...fields },
      ]);
  });

  it("reads Todoist's dates in other languages", async () => {
    const phrases = [
      ['jeden Montag', 'de', '2030-01-07', 'FREQ=WEEKLY;BYDAY=MO'],
      ['tous les lundis', 'fr', '2030-01-07', 'FREQ=WEEKLY;BYDAY=MO'],
      ['cada lunes', 'es', '2030-01-07', 'FREQ=WEEKLY;BYDAY=MO'],
      ['elke maandag', 'nl', '2030-01-07', 'FREQ=WEEKLY;BYDAY=MO'],
      ['alle 2 Wochen', 'de', '2030-01-01', 'FREQ=WEEKLY;INTERVAL=2'],
      ['jeden Tag um 9:00', 'de', '2030-01-01 09:00 Europe/Berlin', 'FREQ=DAILY'],
      ['jährlich'.normalize('NFD'), 'de', '2030-01-01', 'FREQ=YEARLY'],
      ['14 Mär', 'de', '2030-03-14'],
      ['demain', 'fr', '2030-01-02'],
      ['every May 1', 'en', '2030-05-01', 'FREQ=YEARLY'],
      ['yearly 1st May', 'en', '2030-05-01', 'FREQ=YEARLY'],
      ['after 10 days', 'en', '2030-01-01', 'FREQ=DAILY;INTERVAL=10 from completion'],
      ['joka maanantai', 'fi'],
    ];
    for (const [phrase, language, due, repeat] of phrases) {
      const {
        tasks: [task],
        warnings,
      } = await read(`TYPE,CONTENT,INDENT,DATE,DATE_LANG\ntask,Milk,1,${phrase},${language}`);
      expect([task.due, task.repeat], phrase).to.deep.equal([due, repeat]);
      if (!due) expect(warnings.join()).to.include('was not understood');
    }
  });

  it('makes one project of both spellings of a name, and names the line of a fault in JSON', async () => {
    const { projects } = await read(
      `Title,Project,Section\nA,Café,Été\n${'B,Café,Été'.normalize('NFD')}`,
    );
    expect(projects.map(({ sections }) => sections.length)).to.deep.equal([1]);
    for (const json of ['{\n"a": 1,\n"b": nope,\n"c": 2}', '{\n"a": 1,\n"b":\n'])
      expect((await read(json)).problem.detail).to.match(/^Line 3: This is not valid JSON/);
  });

  it('exports what remains of a series, short lines, and a title with a +word', async () => {
    const { api } = await startServer();
    const more = `Rent +house ${'é'.repeat(90)},2027-02-28,FREQ=MONTHLY,2027-01-31\n`;
    await api.upload(
      '/imports?filename=Home.csv',
      fs.readFileSync(new URL('counted-repeat.csv', FOLDER)) + more,
    );
    const exported = async (format) => (await api.get(`/export?format=${format}`)).bytes;
    const ics = String(await exported('ics'));
    expect(ics.match(/^RRULE:.*/gm)).to.deep.equal([
      'RRULE:FREQ=WEEKLY;COUNT=2',
      'RRULE:FREQ=MONTHLY;BYMONTHDAY=-1',
    ]);
    expect(Math.max(...ics.split('\r\n').map((line) => Buffer.byteLength(line)))).to.be.at.most(75);
    expect((await read(ics)).tasks.map(({ repeat }) => repeat)).to.deep.equal([
      'FREQ=WEEKLY;COUNT=3',
      'FREQ=MONTHLY',
    ]);
    expect((await read(await exported('todotxt'))).projects.map(({ name }) => name)).to.deep.equal([
      'Home',
    ]);
  });
});
