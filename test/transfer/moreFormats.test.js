import { expect } from 'chai';
import { read, zipOf } from '../support/imports.js';
import { MORE_SAMPLES, NOTION_ENTRIES } from '../support/moreImportSamples.js';
import { describeOnEngines, startServer } from '../support/server.js';
import { team } from '../support/team.js';

describe("further apps' exports", () => {
  for (const [name, { content, tasks: expected, warning = /^$/ }] of Object.entries(MORE_SAMPLES)) {
    it(`knows ${name} by its content, however it is saved`, async () => {
      for (const bytes of [
        content,
        Buffer.from(`\uFEFF${content.replaceAll('\n', '\r\n')}`, 'utf16le'),
      ]) {
        const { format, tasks, warnings } = await read(bytes);
        expect({ format, tasks }).to.deep.equal({ format: name, tasks: expected });
        expect(warnings.join()).to.match(warning);
      }
    });
  }

  it("reads Notion's ZIP within a ZIP, with each row's page and files", async () => {
    const { tasks, warnings } = await read(
      await zipOf({ 'Export-Part-1.zip': await zipOf(NOTION_ENTRIES) }),
    );
    expect(tasks).to.deep.equal([
      {
        descr: 'Paint',
        notes: 'See ![it](Paint/my%20plan.txt)\n\nName: Bo',
        due: '2030-05-10',
        files: ['my plan.txt: Green'],
      },
    ]);
    expect(warnings.join()).to.match(/^Diary a+\.md: The page has no tasks/);
  });

  it("gives Kanboard's subtasks their tasks", async () => {
    const { tasks } = await read(
      'Subtask Id,Title,Status,Task Id,Task Title\n1,Tin,Done,7,Paint\n2,Brush,Todo,7,Paint',
    );
    expect(tasks).to.deep.equal([
      { descr: 'Paint' },
      { descr: 'Tin', done: true, parent: 'Paint' },
      { descr: 'Brush', parent: 'Paint' },
    ]);
  });

  it("turns Jira's markup into Markdown, and leaves out only its bookkeeping", async () => {
    const { tasks } = await read(
      'Summary,Issue key,Description,Votes,Custom field (Rank),Custom field (Team)\nPaint,A-1,"# One\n** [Two|https://example.com]",0,0|i1:,Blue',
    );
    expect(tasks[0].notes).to.equal(
      '1. One\n    - [Two](<https://example.com>)\n\nIssue key: A-1\nCustom field (Team): Blue',
    );
  });
});

describeOnEngines('an import with attachments and assignees', (engine) => {
  it('stores the files, and names those who have an account', async () => {
    const [ana, bo] = await team((await startServer(engine)).url, 'ana', 'bo', 'cy');
    const zip = await zipOf({
      'data.json': MORE_SAMPLES.vikunja.content,
      'filters.json': '[]',
      VERSION: 'v1.0.0',
      'files/7': 'Milk',
    });
    const { body } = await ana.api.upload('/imports', zip);
    expect(body).to.deep.include({ attachments: 1, warnings: [] });
    const { pid, tid } = (await ana.api.get('/tasks?q=Shop')).body.items[0];
    const path = `/projects/${pid}/${tid}/attachments`;
    const [file] = (await ana.api.get(path)).body;
    expect([file.name, String((await ana.api.get(`${path}/${file.aid}`)).bytes)]).to.deep.equal([
      'list.txt',
      'Milk',
    ]);

    const table = `Title,Assignee\nA,"CY, Di"\nB,${ana.email}`;
    const assigneesFor = async ({ api }) =>
      (await api.upload('/imports?dryRun=true', table)).body.assignees;
    expect([await assigneesFor(ana), await assigneesFor(bo)]).to.deep.equal([['CY'], [ana.email]]);
  });
});
