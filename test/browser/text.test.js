import { expect } from 'chai';
import { button, expectTitles, FAILED_REQUEST, link, pane } from '../support/browser.js';
import { row } from '../support/hands.js';
import { describePlanning, describeWithScript } from '../support/planning.js';

describePlanning('text and labels', (scene) => {
  const { open, saved } = scene;

  it('ticks a checklist in the notes and in a comment', async () => {
    await scene.api.patch('/projects/1/1t0', {
      notes: 'Buy:\n\n- [ ] flour\n- [ ] **flour**\n  - [x] salt',
    });
    await scene.api.run(['comment/create', { tid: '1t0', cid: '1', body: '1. [ ] ask' }]);
    const page = await open('/projects/1/1t0');
    const box = (name, checked) => pane(page).getByRole('checkbox', { name, exact: true, checked });
    for (const [name, was] of [
      ['**flour**', false],
      ['salt', true],
      ['ask', false],
    ]) {
      await box(name, was).click();
      await box(name, !was).waitFor();
    }
    await saved('/projects/1/1t0', { notes: 'Buy:\n\n- [ ] flour\n- [x] **flour**\n  - [ ] salt' });
  });

  it('offers to merge a label into one that has its new name', async () => {
    await scene.api.run(
      ['task/label', { tid: '1t0', add: 'yard' }],
      ['task/label', { tid: '1t1', add: 'Garden' }],
    );
    const page = await open('/tasks?label=yard', { allow: FAILED_REQUEST });
    await button(page, 'Label actions').click();
    await page.getByLabel('Name', { exact: true }).fill('garden');
    if (!scene.javaScriptEnabled) {
      await page.keyboard.press('Enter');
      await page.getByText('There is a label with that name already.').waitFor();
      await button(page, 'Label actions').click();
    }
    await button(page, 'Merge into “Garden”').click();
    await expectTitles(page, ['Milk', 'Eggs']);
  });
});

describeWithScript('text', (scene) => {
  it('has links, a table that scrolls, and a direction for each paragraph', async () => {
    const cells = `${'|Extraordinarily'.repeat(8)}|`;
    const notes = [
      'See www.example.com, tel:+4930123 or obsidian://open?vault=a, not javascript://x%0Aalert(1) or [b](data:text/html,b).',
      'שלום עולם',
      `${cells}\n${'|-'.repeat(8)}|\n${cells}`,
    ].join('\n\n');
    await scene.api.patch('/projects/1/1t0', {
      notes,
      descr: 'Read [the post](https://example.com/a_(b)) at https://example.org.',
    });
    const page = await scene.open('/projects/1/1t0');
    const hrefs = (scope) =>
      scope
        .locator('a[target]')
        .evaluateAll((links) => links.map((each) => each.getAttribute('href')));
    const inTitle = ['https://example.com/a_(b)', 'https://example.org'];
    expect(await hrefs(page.locator('[data-task="1t0"]'))).to.deep.equal(inTitle);
    expect(await hrefs(pane(page))).to.deep.equal([
      ...inTitle,
      'https://www.example.com',
      'tel:+4930123',
      'obsidian://open?vault=a',
    ]);

    const directionOf = (text) =>
      page.getByText(text).evaluate((each) => getComputedStyle(each).direction);
    expect([await directionOf(/^See/), await directionOf('שלום')]).to.deep.equal(['ltr', 'rtl']);
    const table = page.getByRole('group', { name: 'Table' });
    expect(await table.evaluate((each) => each.scrollWidth > each.clientWidth)).to.equal(true);
    expect((await table.getByRole('cell').first().boundingBox()).height).to.be.below(30);
    await page.getByText('You added this task').waitFor();
  });

  it('names a subtask’s parent, finds a label’s tasks, and sorts numbers by their value', async () => {
    const titles = [
      'zoo',
      'Äpfel',
      ...[10, 2].map((step) => `${'A long start '.repeat(6)}step ${step}`),
    ];
    await scene.api.run(
      ...titles.map((descr, index) => [
        'task/create',
        { pid: '1', tid: `9${index}`, descr, parent: '1t0', labels: ['garden'] },
      ]),
      ['project/archive', { pid: '1', archived: true }],
    );
    const page = await scene.open('/search?q=garden&sort=title');
    await expectTitles(page, titles.toReversed());
    await row(page, 'zoo').getByText('in Milk').waitFor();
    expect(await link(page, 'garden').count()).to.equal(0);
  });
});
