import fs from 'node:fs';
import { expect } from 'chai';
import { button, expectTitles, link } from '../support/browser.js';
import { describePlanning } from '../support/planning.js';
import { startServer } from '../support/server.js';
import { eventually } from '../support/waiting.js';

const FILE = {
  name: 'Garden.csv',
  mimeType: 'text/csv',
  buffer: Buffer.from('Job;Due;Cost\nDig;03/04/2037;5\nSow;soonish;\n'),
};

describePlanning('the import page', (scene) => {
  const names = async () => (await scene.api.get('/projects')).body.map(({ name }) => name);

  it('asks what it must, previews, imports and undoes', async () => {
    const page = await scene.open('/import');
    await page.getByLabel('Choose a file').setInputFiles(FILE);
    await scene.apply(page, 'Preview');
    await page.getByRole('alert').getByText('No column is called Title').waitFor();
    await page.getByLabel('Column “Job”').selectOption('Title');
    await scene.apply(page, 'Update the preview');
    await page.getByRole('alert').getByText('Choose the date order below').waitFor();
    await page.getByLabel('Date order').selectOption('dmy');
    await scene.apply(page, 'Update the preview');

    await page.getByText('CSV or TSV: 2 tasks, 0 of them completed, for 1 new project.').waitFor();
    await page.getByRole('row', { name: 'Dig 3 Apr 2037 Cost: 5' }).waitFor();
    await page.getByText('Line 3: Due “soonish”').waitFor();
    await button(page, 'Import 2 tasks').click();
    await link(page, 'Open').click();
    await expectTitles(page, ['Dig', 'Sow']);

    await link(page, 'Import and export').click();
    if (scene.javaScriptEnabled) await page.keyboard.press('Control+z');
    else await button(page, 'Undo import').click();
    await page.getByText('· Undone').waitFor();
    await eventually(async () => expect(await names()).to.deep.equal(['Home']));
  });

  it("offers to restore the account of Lockstep's own export", async () => {
    const { api } = await startServer();
    await api.post('/tasks/quick', { text: 'A thought' });
    await api.seed('2', 'Garden', ['Dig']);
    await api.run(['folder/create', { fid: '1', name: 'Outdoors', projects: ['2'] }]);
    const buffer = (await api.get('/export')).bytes;

    const page = await scene.open('/import');
    await page.getByLabel('Choose a file').setInputFiles({ ...FILE, name: 'all.json', buffer });
    await scene.apply(page, 'Preview');
    await page.getByText('for 2 new projects.').waitFor();
    await page.getByLabel('Also restore my Inbox').check();
    await scene.apply(page, 'Apply this choice');
    await page.getByText('Your account gets 1 task in the Inbox, 1 folder').waitFor();
    await button(page, 'Import 2 tasks').click();
    await page.getByRole('navigation').getByText('Outdoors').first().waitFor();
    expect(await names()).to.deep.equal(['Inbox', 'Home', 'Garden']);

    await button(page, scene.javaScriptEnabled ? 'Undo' : 'Undo import').click();
    await eventually(async () => expect(await names()).to.deep.equal(['Inbox', 'Home']));
  });

  it('exports a project from its menu', async () => {
    const page = await scene.open('/projects/1');
    await button(page, 'Project actions').click();
    await link(page, 'Export').click();
    const [download] = await Promise.all([
      page.waitForEvent('download'),
      link(page, 'Download CSV').click(),
    ]);
    expect(download.suggestedFilename()).to.equal('Home.csv');
    expect(fs.readFileSync(await download.path(), 'utf8')).to.include('Home,,Milk');
  });
});
