import { expect } from 'chai';
import fc from 'fast-check';
import { parseIntent } from '../../client/domain/commands/commandTypes.ts';
import { IMPORT_FORMATS } from '../../client/domain/transfer.ts';
import { read, workbookOf, zipOf } from '../support/imports.js';
import { SAMPLES } from '../support/importSamples.js';
import { MORE_SAMPLES, NOTION_ENTRIES } from '../support/moreImportSamples.js';

const SIGNS = [
  '"',
  ',',
  ';',
  ':',
  '\n',
  '\0',
  '\uFEFF',
  ' ',
  '-',
  '0',
  '99',
  '9999',
  'null',
  '{}',
  '[]',
  '😀',
  'T25:61',
  '__proto__',
];

const edit = fc.record({
  at: fc.nat(),
  removed: fc.nat(12),
  added: fc.oneof(fc.constantFrom(...SIGNS), fc.string({ unit: 'binary', maxLength: 4 })),
});
const edited = (bytes, edits) =>
  edits.reduce((sofar, { at, removed, added }) => {
    const start = at % (sofar.length + 1);
    return Buffer.concat([
      sofar.subarray(0, start),
      Buffer.from(added),
      sofar.subarray(start + removed),
    ]);
  }, Buffer.from(bytes));

/** Either a refusal with a message, or rows that the commands themselves would accept. */
async function expectSound(bytes, options) {
  const { problem, rows, comments } = await read(bytes, options);
  if (problem) expect([400, 413]).to.include(problem.status);
  for (const {
    tid,
    pid,
    descr,
    notes,
    labels,
    priority,
    due,
    dueTime,
    dueZone,
    repeat,
    repeatStart,
    start,
    duration,
    blockedBy,
    createdAt,
  } of rows) {
    const args = {
      tid,
      pid,
      descr,
      notes,
      labels,
      priority,
      due,
      dueTime,
      dueZone,
      repeat,
      repeatStart,
      start,
      duration,
      blockedBy,
    };
    expect(parseIntent({ type: 'task/create', args }).args).to.deep.equal(args);
    expect(new Date(createdAt).toISOString()).to.equal(createdAt);
  }
  for (const { tid, cid, body } of comments)
    parseIntent({ type: 'comment/create', args: { tid, cid, body } });
}

describe('any input to the import readers', () => {
  const format = fc.option(fc.constantFrom(...Object.keys(IMPORT_FORMATS)), {
    nil: undefined,
    freq: 2,
  });

  it('gives sound rows or a refusal, for a damaged file of any format', async () => {
    const files = [
      ...Object.values(SAMPLES),
      ...Object.values(MORE_SAMPLES).map(({ content }) => content),
      await zipOf(NOTION_ENTRIES),
      await workbookOf({
        A: [
          ['Title', 'Due'],
          ['a', 47613],
        ],
      }),
    ];
    const property = fc.asyncProperty(
      fc.constantFrom(...files),
      fc.array(edit, { maxLength: 4 }),
      format,
      (file, edits, format) => expectSound(edited(file, edits), { format }),
    );
    await fc.assert(property, { seed: 8, numRuns: 3_000 });
  });

  it('does so for any bytes and any JSON', async () => {
    const content = fc.oneof(fc.uint8Array({ maxLength: 200 }), fc.json());
    await fc.assert(
      fc.asyncProperty(content, format, (each, format) =>
        expectSound(Buffer.from(each), { format }),
      ),
      { seed: 8, numRuns: 500 },
    );
  });

  it("does so for a damaged page or table in Notion's ZIP", async () => {
    const property = fc.asyncProperty(
      fc.constantFrom(...Object.keys(NOTION_ENTRIES)),
      fc.array(edit, { maxLength: 4 }),
      async (name, edits) =>
        expectSound(
          await zipOf({ ...NOTION_ENTRIES, [name]: edited(NOTION_ENTRIES[name], edits) }),
        ),
    );
    await fc.assert(property, { seed: 8, numRuns: 100 });
  });

  it('does so for long runs of one sign, which stall a careless pattern', async () => {
    for (const run of [' ', '"', ', "', '[', '@a', '\t', '- [ ] ', '[[file {', '\n', '1']) {
      for (const start of [
        '',
        'Title,Due,Labels,Repeat\na,',
        'TYPE,CONTENT,INDENT\nnote,',
        'BEGIN:VCALENDAR\n',
        '* TODO a\n',
        'A:\n\t- a',
        '- [ ] a ⏫',
        'Summary,Issue key,Description\na,A-1,',
      ])
        await expectSound(`${start}${run.repeat(50_000)}x`);
    }
  });
});
