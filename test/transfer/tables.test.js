import { expect } from 'chai';
import iconv from 'iconv-lite';
import { read } from '../support/imports.js';
import { times } from '../support/waiting.js';

const CLEAN = 'Title,Done,Due\nCafé für Zoë,yes,2030-05-10\n"Say ""hi""; go",no,2030-05-31\n';
const TASKS = [
  { descr: 'Café für Zoë', due: '2030-05-10', done: true },
  { descr: 'Say "hi"; go', due: '2030-05-31' },
];
const withDates = (first, second) =>
  CLEAN.replace('2030-05-10', first).replace('2030-05-31', second);

describe('tables', () => {
  it('give the same tasks however they are spelled', async () => {
    const spellings = [
      ...['utf8', 'utf-16le', 'utf-16be'].flatMap((name) =>
        [true, false].map((addBOM) => iconv.encode(CLEAN, name, { addBOM })),
      ),
      iconv.encode(CLEAN, 'windows-1252'),
      ...[';', '\t'].map((separator) => CLEAN.replaceAll(',', separator)),
      `sep=;\r${CLEAN.replaceAll(',', ';').replaceAll('\n', '\r')}`,
      `Tasks,,\n,,\n\n${CLEAN}\n,,\n`,
      `\`\`\`csv\n${CLEAN}\`\`\`\n`,
      'DEADLINE, status, Task name\n2030-05-10, x, Café für Zoë\n2030-05-31, , "Say ""hi""; go"',
      ...[
        ['TRUE', 'FALSE'],
        ['1', '0'],
        ['Done', 'To do'],
      ].map(([yes, no]) => CLEAN.replace('yes', yes).replace('no', no)),
      withDates('10/05/2030', '31/05/2030'),
      withDates('5/10/30 12:00 AM', '5/31/30 0:00'),
      withDates('10.5.2030', '31.5.2030'),
      withDates('10. Mai 2030', '31. Mai 2030'),
      withDates('"Friday, May 10th, 2030"', '31-May-30'),
      withDates('47613', '2030/5/31'),
      withDates('20300510', '2030年5月31日'),
    ];
    for (const spelling of spellings)
      expect((await read(spelling)).tasks, String(spelling)).to.deep.equal(TASKS);
  });

  it('are read in a legacy code page with a warning, or in the one that is named', async () => {
    const titles = {
      'windows-1251': 'Купить молоко и хлеб',
      shift_jis: '明日の会議室を予約する',
      gbk: '明天上午我们要开一个会议，请大家准时到',
      'windows-1250': 'Zapłacić rachunek za prąd w Łodzi',
      'windows-1254': 'Süt ve ekmek al ve çamaşır yıka',
    };
    for (const [page, descr] of Object.entries(titles)) {
      const { tasks, warnings } = await read(iconv.encode(`Title,Done\n${descr},no`, page));
      expect([tasks, warnings.length]).to.deep.equal([[{ descr }], 1]);
    }
    const named = await read(iconv.encode('Title,Done\nŁódź,no', 'windows-1250'), {
      encoding: 'windows-1250',
    });
    expect([named.tasks, named.warnings]).to.deep.equal([[{ descr: 'Łódź' }], []]);
  });

  it('name the encoding that was detected, however late the first letter beyond ASCII comes', async () => {
    const notes = 'Ask whether the quote still holds. '.repeat(2_000);
    const table = `Title,Notes\n${`Call,${notes}\n`.repeat(5)}Café,`;
    const { tasks, warnings } = await read(iconv.encode(table, 'windows-1252'));
    expect(tasks.at(-1)).to.deep.equal({ descr: 'Café' });
    expect(warnings.join()).to.include('windows-1252');
  });

  it('stay Unicode when a code page is named, or when one byte is damaged', async () => {
    for (const form of ['utf8', 'utf16']) {
      const { tasks } = await read(iconv.encode(CLEAN, form), { encoding: 'windows-1251' });
      expect(tasks, form).to.deep.equal(TASKS);
    }
    for (const mark of ['', '\uFEFF']) {
      const whole = Buffer.from(
        `${mark}Title,Done\n${times(9, (at) => `Größe ${at},no\n`).join('')}`,
      );
      const { tasks, warnings } = await read(Buffer.concat([whole, Buffer.of(0x41, 0xe9, 0x0a)]));
      expect([tasks[0].descr, tasks.at(-1).descr]).to.deep.equal(['Größe 0', 'A\uFFFD']);
      expect(warnings.map((each) => parseInt(each))).to.deep.equal([11]);
    }
  });

  it('ask for the order of day and month where the column does not settle it', async () => {
    for (const dates of [
      ['03/04/2030', '05/06/2030'],
      ['13/04/2030', '04/13/2030'],
    ]) {
      const { problem } = await read(withDates(...dates));
      expect([problem.errors[0].field, problem.detail.slice(0, 7)]).to.deep.equal([
        'dateOrder',
        'Line 2:',
      ]);
    }
    const dueWith = async (dateOrder) =>
      (await read(withDates('03/04/2030', '04/04/2030'), { dateOrder })).tasks[0].due;
    expect([await dueWith('dmy'), await dueWith('mdy')]).to.deep.equal([
      '2030-04-03',
      '2030-03-04',
    ]);
  });

  it('link a child that comes first, and keep a row whose parent is unknown, in a circle or too deep', async () => {
    const chain = times(
      10,
      (index) => `n${index},Level ${index},${index > 0 ? `n${index - 1}` : ''}`,
    );
    const { tasks, warnings } = await read(
      ['Id,Title,Parent', '1,Child,2', '2,Top,', '3,Lost,9', '4,Hen,5', '5,Egg,4', ...chain].join(
        '\n',
      ),
    );
    expect(tasks.slice(0, 5)).to.deep.equal([
      { descr: 'Child', parent: 'Top' },
      { descr: 'Top' },
      { descr: 'Lost', notes: 'Parent: 9' },
      { descr: 'Hen', parent: 'Egg' },
      { descr: 'Egg' },
    ]);
    expect(tasks.at(-1).parent).to.equal('Level 7');
    expect(warnings.map((each) => parseInt(each))).to.deep.equal([4, 6, 16]);
  });

  it('keep in the notes what has no field, is not understood or is too long', async () => {
    const [title, notes] = ['word '.repeat(500).trim(), 'x'.repeat(150_000)];
    const { tasks, warnings } = await read(
      `Title,Notes,Due,Status,Priority,Cost\nA,,soonish,Blocked,meh,3,more\n${title},,,,,\nC,${notes},,,,`,
    );
    expect(tasks[0].notes).to.equal(
      'Due: soonish\nPriority: meh\nStatus: Blocked\nCost: 3\nColumn 7: more',
    );
    expect(tasks[1].descr + tasks[1].notes).to.equal(title);
    expect(tasks[2].notes + tasks[2].comments[0]).to.equal(notes);
    expect(warnings.map((each) => parseInt(each))).to.deep.equal([2, 2, 3, 4]);
  });

  it('take the uses of their columns from the user', async () => {
    const { tasks } = await read('What,Secret,By\nMilk,x,2030-05-10', {
      columns: ['title', 'skip', 'due'],
    });
    expect(tasks).to.deep.equal([{ descr: 'Milk', due: '2030-05-10' }]);
  });
});
