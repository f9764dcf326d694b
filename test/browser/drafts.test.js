import { expect } from 'chai';
import { LIMITS } from '../../client/domain/limits.ts';
import {
  addBox,
  button,
  checkbox,
  expectFocus,
  expectStatus,
  FAILED_REQUEST,
  hydrated,
  newProfile,
  openPage,
  pane,
  PHONE,
} from '../support/browser.js';
import { lateTeam } from '../support/lateTeam.js';
import { startServer } from '../support/server.js';
import { signInOn } from '../support/team.js';
import { startTeam } from '../support/teamServer.js';
import { eventually } from '../support/waiting.js';

const tray = (page) => page.getByRole('region', { name: 'Changes that need you' });
const commentBox = (page) => page.getByRole('textbox', { name: 'Write a comment' });
const expectValue = (box, value) =>
  eventually(async () => expect(await box.inputValue()).to.equal(value));
const expectKept = (page, texts) =>
  eventually(async () =>
    expect(await tray(page).locator('blockquote').allTextContents()).to.have.members(texts),
  );

async function pick(page, chip, choice) {
  await page.getByTitle(chip, { exact: true }).click();
  await page.getByRole('combobox').fill(choice);
  await page.keyboard.press('Enter');
}
const pickDate = (page, day) => pick(page, 'Date', day);

/** The parser of phrases waits for this file too, and so does every form that uses it. */
const LIBRARY = '**/repeats.*.js';

/** Holds back the matching requests, and returns a function that lets them go on or fail. */
async function holdRequests(context, pattern) {
  let release;
  const released = new Promise((resolve) => (release = resolve));
  await context.route(pattern, async (route) => route[await released]());
  return release;
}

describe('signing out', () => {
  it('warns of a draft, which it would remove', async () => {
    const [server, ana] = await startTeam('sqlite', 'ana');
    await ana.api.seed('1', 'Home', ['Stove']);
    const page = await openPage(`${server.url}/projects/1/1t0`, { extraHTTPHeaders: ana.headers });
    await commentBox(page).fill('Needs a seal');
    await page.goto(`${server.url}/settings`);
    await expectStatus(page, 'A draft waits');
    await button(page, 'Sign out').click();
    await page.getByText('You will lose 1 unsaved change.').waitFor();
  });
});

describe('a tab whose session has ended', () => {
  it('takes no more text while the sign-in page loads, and keeps what it had', async () => {
    const [{ url }, ana] = await startTeam('sqlite', 'ana');
    await ana.api.seed('1', 'Home', ['Stove']);
    const page = await openPage(`${url}/projects/1/1t0`, { allow: FAILED_REQUEST });
    await signInOn(page, 'ana');
    await page.waitForURL(`${url}/projects/1/1t0`);
    await hydrated(page);
    await commentBox(page).fill('Needs a seal');
    await addBox(page).fill('Report');
    await pickDate(page, '2040-05-10');
    // An answer of 204 keeps the page as it is while a slow one is awaited.
    await page.route('**/login*', (route) => route.fulfill({ status: 204 }), { times: 1 });
    const leaving = page.waitForRequest(/login\?next=/);
    await page.context().clearCookies();
    await ana.api.run(['task/edit', { tid: '1t0', notes: 'Gas' }]);
    await leaving;
    const shown = await page.evaluate(() => document.documentElement.innerText);
    expect(shown).to.include('Your session has ended').and.not.include('Stove');

    await page.reload();
    await signInOn(page, 'ana');
    await expectValue(commentBox(page), 'Needs a seal');
    await expectValue(addBox(page), 'Report');
    await addBox(page).press('Enter');
    await eventually(async () =>
      expect((await ana.api.get('/tasks')).body.items.at(-1)).to.include({
        descr: 'Report',
        pid: '1',
        due: '2040-05-10',
      }),
    );
  });
});

describe('a draft whose task moves to more readers', () => {
  for (const [name, save] of [
    ['Title', 'Enter'],
    ['Notes', 'Control+Enter'],
    ['Write a comment', 'Control+Enter'],
  ]) {
    it(`is saved from the box "${name}" only after a warning`, async () => {
      const { server, ana, bo } = await lateTeam('sqlite');
      const profile = await newProfile({ extraHTTPHeaders: ana.headers });
      const page = await profile.open(`${server.url}/projects/2/2t0`);
      const box = pane(page).getByRole('textbox', { name, exact: true });
      const warningIn = (tab) => tray(tab).getByText('where more people can read it');
      const readByBo = async () => (await bo.api.get('/export')).text;
      await box.fill('Secret');
      await ana.api.run(['task/move', { tid: '2t0', pid: '1' }]);
      // A second tab leaves the focus in the box, which would otherwise save itself.
      const other = await profile.open(`${server.url}/projects/1`);
      await button(other, 'A draft waits').click();
      await warningIn(other).waitFor();
      await other.close();

      await pane(page).getByText('Team', { exact: true }).first().waitFor();
      await box.press(save);
      await button(page, 'Save it anyway').waitFor();
      await warningIn(page).waitFor();
      expect(await readByBo()).not.to.include('Secret');
      await button(page, 'Save it anyway').click();
      await eventually(async () => expect(await readByBo()).to.include('Secret'));
    });
  }

  for (const [name, faulty, fault, save] of [
    ['Notes', 'Title', '', 'Save notes'],
    ['Write a comment', 'Write a comment', ' ', 'Comment'],
    ['Add subtask', 'Add subtask', 'Secret '.repeat(LIMITS.titleCharacters), 'Add'],
  ]) {
    it(`is warned of without JavaScript, though the box "${name}" came back for another fault`, async () => {
      const { server, ana, bo } = await lateTeam('sqlite');
      const url = `${server.url}/projects/2/2t0`;
      const page = await openPage(url, { javaScriptEnabled: false, allow: FAILED_REQUEST });
      await signInOn(page, 'ana');
      const box = (label) => pane(page).getByRole('textbox', { name: label, exact: true });
      const readByBo = async () => (await bo.api.get('/export')).text;
      await box(name).fill('Secret');
      await box(faulty).fill(fault);
      await ana.api.run(['task/move', { tid: '2t0', pid: '1' }]);
      await button(pane(page), save).click();
      await page.waitForURL(`${server.url}/projects/1/2t0`);

      await box(faulty).fill('Secret');
      await button(pane(page), save).click();
      await tray(page).getByText('where more people can read it').first().waitFor();
      expect(await readByBo()).not.to.include('Secret');
      await tray(page)
        .getByRole('button', { name: /^Save it anyway|^Add it again/ })
        .click();
      await eventually(async () => expect(await readByBo()).to.include('Secret'));
    });
  }

  for (const others of [[], ['cy']]) {
    it(`is warned of if it was typed on beside ${others[0] ?? 'nobody'} before its task moved back`, async () => {
      const team = await lateTeam('sqlite');
      const { server, ana, bo } = team;
      for (const name of others)
        await ana.api.run(['member/set', { pid: '2', email: team[name].email, role: 'editor' }]);
      const page = await openPage(`${server.url}/projects/1/1t0`, {
        extraHTTPHeaders: ana.headers,
      });
      const moveTo = async (pid, name) => {
        await ana.api.run(['task/move', { tid: '1t0', pid }]);
        await pane(page).getByText(name, { exact: true }).first().waitFor();
      };
      const readByBo = async () => (await bo.api.get('/export')).text;
      await commentBox(page).fill('Well');
      await moveTo('2', 'Private');
      await commentBox(page).fill('Well, a secret');
      await moveTo('1', 'Team');
      await commentBox(page).press('Control+Enter');
      await button(page, 'Save it anyway').waitFor();
      await tray(page).getByText('where more people can read it').waitFor();
      expect(await readByBo()).not.to.include('a secret');
      await button(page, 'Save it anyway').click();
      await eventually(async () => expect(await readByBo()).to.include('a secret'));
    });
  }

  it('is warned of when it clashes after a wait, while its box holds the next text', async () => {
    const { server, ana } = await lateTeam('sqlite');
    await ana.api.run(['task/edit', { tid: '2t0', notes: 'Gas', repeat: 'FREQ=DAILY' }]);
    const page = await openPage(`${server.url}/projects/2/2t0?edit=notes`, {
      extraHTTPHeaders: ana.headers,
    });
    const box = pane(page).getByRole('textbox', { name: 'Notes' });
    await box.fill('Secret');
    await page.goto('about:blank');
    await ana.api.run(
      ['task/edit', { tid: '2t0', notes: 'Oil' }],
      ['task/move', { tid: '2t0', pid: '1' }],
    );
    const release = await holdRequests(page, LIBRARY);
    await page.goto(`${server.url}/projects/1/2t0?edit=notes`, { waitUntil: 'commit' });
    await expectValue(box, 'Secret');
    await box.press('Control+Enter');
    await box.fill('Oil!');
    release('continue');
    await tray(page).getByText('where more people can read it').waitFor();
  });

  it('is added as a subtask only after a warning', async () => {
    const { server, ana, bo } = await lateTeam('sqlite');
    const page = await openPage(`${server.url}/projects/2/2t0`, { extraHTTPHeaders: ana.headers });
    const box = pane(page).getByRole('textbox', { name: 'Add subtask' });
    const readByBo = async () => (await bo.api.get('/export')).text;
    await box.fill('Secret');
    await ana.api.run(['task/move', { tid: '2t0', pid: '1' }]);
    await pane(page).getByText('Team', { exact: true }).first().waitFor();
    await box.press('Enter');
    await tray(page).getByText('where more people can read it').waitFor();
    expect(await readByBo()).not.to.include('Secret');
    await button(page, 'Add it again').click();
    await eventually(async () => expect(await readByBo()).to.include('Secret'));
  });
});

describe('a box that goes while it is typed in', () => {
  for (const [name, path, change] of [
    ['Write a comment', '/1t1', ['task/delete', { tid: '1t1' }]],
    ['Title', '?rename=1t1', ['task/delete', { tid: '1t1' }]],
    ['Add to Now', '?add=50', ['section/delete', { pid: '1', sid: '50' }]],
  ]) {
    it(`leaves the rest of the text for "${name}" to no shortcut`, async () => {
      const { server, ana, bo } = await lateTeam('sqlite');
      await ana.api.run(['section/create', { pid: '1', sid: '50', name: 'Now' }]);
      const page = await openPage(`${server.url}/projects/1${path}`, {
        extraHTTPHeaders: ana.headers,
      });
      const box = page.getByRole('textbox', { name, exact: true });
      await box.pressSequentially('We ');
      await bo.api.run(change);
      await box.waitFor({ state: 'detached' });
      const listTasks = async () => (await bo.api.get('/tasks')).body.items;
      const before = await listTasks();
      await page.keyboard.type('k1 check it tomorrow\n');

      await page.keyboard.press('Escape');
      await page.keyboard.press('q');
      await page.getByRole('dialog', { name: 'Quick add' }).getByRole('textbox').fill('Last');
      await page.keyboard.press('Enter');
      await eventually(async () => expect((await listTasks()).at(-1).descr).to.equal('Last'));
      expect((await listTasks()).slice(0, -1)).to.deep.equal(before);
    });
  }
});

describe('a draft', () => {
  let url, api;
  beforeEach(async () => {
    ({ url, api } = await startServer());
    await api.seed('1', 'Home', ['Stove']);
  });
  const expectTask = (descr, fields) =>
    eventually(async () =>
      expect((await api.get('/tasks')).body.items.find((task) => task.descr === descr)).to.include(
        fields,
      ),
    );

  it('shows in a tab that was open already, which therefore does not type over it', async () => {
    const profile = await newProfile();
    const first = await profile.open(`${url}/projects/1/1t0`);
    const second = await profile.open(`${url}/projects/1/1t0`);
    await commentBox(first).fill('Needs a seal');
    await expectValue(commentBox(second), 'Needs a seal');
    await commentBox(second).fill('Needs a seal, and gas');
    await expectValue(commentBox(first), 'Needs a seal, and gas');
  });

  for (const [name, query] of [
    ['Notes', 'edit=notes'],
    ['Edit your comment', 'comment=70'],
  ]) {
    it(`keeps the box "${name}" open when it is typed back to the saved text`, async () => {
      await api.run(
        ['task/edit', { tid: '1t0', notes: 'Gas' }],
        ['comment/create', { tid: '1t0', cid: '70', body: 'Gas' }],
      );
      const page = await openPage(`${url}/projects/1/1t0?${query}`);
      const box = pane(page).getByRole('textbox', { name, exact: true });
      await box.fill('Gas!');
      await page.goto(`${url}/projects/1/1t0`);
      await expectValue(box, 'Gas!');
      await box.press('End');
      await page.keyboard.press('Backspace');
      await page.keyboard.press('Backspace');
      await expectValue(box, 'Ga');
      await box.press('Control+Enter');
      await box.waitFor({ state: 'hidden' });
    });
  }

  it('can be begun in empty notes that someone else fills under the caret', async () => {
    const page = await openPage(`${url}/projects/1/1t0`);
    const box = pane(page).getByRole('textbox', { name: 'Notes' });
    await box.click();
    await api.run(['task/edit', { tid: '1t0', notes: 'Gas' }]);
    await expectValue(box, 'Gas');
    await expectFocus(box);
    await commentBox(page).click();
    await box.waitFor({ state: 'hidden' });
  });

  it('is set aside if its box is typed into before the scripts have run', async () => {
    const page = await openPage(`${url}/projects/1/1t0`);
    await commentBox(page).fill('Needs a seal');
    const release = await holdRequests(page, '**/*.js');
    await page.reload({ waitUntil: 'commit' });
    await commentBox(page).fill('And gas');
    release('continue');
    await hydrated(page);
    await button(page, 'A draft waits').click();
    await expectKept(page, ['Needs a seal', 'And gas']);
  });

  it('is typed on in a page that is drawn afresh for other zone rules', async () => {
    const page = await (await newProfile()).context.newPage();
    const release = await holdRequests(page, '**/*.js');
    await page.goto(`${url}/projects/1/1t0`, { waitUntil: 'commit' });
    await addBox(page).fill('Report');
    await commentBox(page).fill('Needs a');
    await page.evaluate(() => (document.documentElement.dataset.zoneCheck = 'other'));
    release('continue');
    await hydrated(page);
    await page.keyboard.type(' seal');
    await expectValue(commentBox(page), 'Needs a seal');
    await expectValue(addBox(page), 'Report');
    await expectValue(pane(page).getByRole('textbox', { name: 'Add subtask' }), '');
  });

  for (const when of ['before', 'after']) {
    it(`takes a date that was picked ${when} its text to a tab that was open already`, async () => {
      const profile = await newProfile();
      const second = await profile.open(`${url}/add`);
      const first = await profile.open(`${url}/add`);
      if (when === 'after') await addBox(first).fill('Rep');
      await pickDate(first, '2040-05-10');
      await addBox(first).fill('Report');
      await expectValue(addBox(second), 'Report');
      await addBox(second).press('Enter');
      await expectTask('Report', { due: '2040-05-10' });
    });
  }

  it('gets nothing that another tab had picked for no text', async () => {
    await api.seed('2', 'Team');
    const profile = await newProfile();
    const page = await profile.open(`${url}/add`);
    const other = await profile.open(`${url}/add`);
    await pickDate(other, '2040-05-10');
    await pick(other, 'Project', 'Team');
    await addBox(page).fill('Milk');
    await expectValue(addBox(other), 'Milk');
    await page.reload();
    await expectValue(addBox(page), 'Milk');
    await addBox(page).press('Enter');
    await expectTask('Milk', { due: null });
    expect((await api.get('/tasks')).body.items.map(({ pid }) => pid)).not.to.include('2');
  });

  it('keeps a date that is picked before its text while the page has its box twice', async () => {
    const page = await openPage(`${url}/projects/1/1t0?parent=1t0`, PHONE);
    const box = pane(page).getByRole('textbox', { name: 'Add subtask' });
    await box.click();
    await pickDate(page, '2040-05-10');
    await box.fill('Report');
    await box.press('Enter');
    await expectTask('Report', { due: '2040-05-10' });
  });

  it('loses its picks when its text is cleared', async () => {
    const page = await openPage(`${url}/add`);
    await pickDate(page, '2040-05-10');
    for (const text of ['Report', '', 'Milk']) await addBox(page).fill(text);
    await addBox(page).press('Enter');
    await expectTask('Milk', { due: null });
  });

  it('on a shared link shows its pick in another tab, though its text is untouched', async () => {
    const profile = await newProfile();
    const page = await profile.open(`${url}/add?text=Article`);
    await pickDate(await profile.open(`${url}/add?text=Article`), '2040-05-10');
    await page.getByRole('button', { name: /10 May 2040/ }).waitFor();
    await addBox(page).press('Enter');
    await expectTask('Article', { due: '2040-05-10' });
  });

  for (const how of ['hydrated', 'drawn afresh']) {
    it(`of a calendar gives up its picked date on a page that is ${how} at another day`, async () => {
      const at = (day) => `${url}/projects/1?view=calendar&month=2040-05&add=${day}`;
      const page = await openPage(at('2040-05-08'));
      const box = page.getByRole('textbox', { name: /^Add to / });
      await box.fill('Dentist');
      await pickDate(page, '2040-05-10');
      const release = await holdRequests(page, '**/*.js');
      await page.goto(at('2040-05-11'), { waitUntil: 'commit' });
      await box.waitFor();
      if (how !== 'hydrated')
        await page.evaluate(() => (document.documentElement.dataset.zoneCheck = 'other'));
      release('continue');
      await expectValue(box, 'Dentist');
      await page.goto(at('2040-05-08'));
      await expectValue(box, 'Dentist');
      await box.press('Enter');
      await expectTask('Dentist', { due: '2040-05-08' });
    });
  }

  it('gives its picked date to no text that is typed before the scripts have run', async () => {
    const page = await openPage(`${url}/projects/1`);
    await addBox(page).fill('Report');
    await pickDate(page, '2040-05-10');
    const release = await holdRequests(page, '**/*.js');
    await page.reload({ waitUntil: 'commit' });
    await addBox(page).fill('Milk');
    release('continue');
    await expectStatus(page, 'A draft waits');
    await addBox(page).press('Enter');
    await expectTask('Milk', { due: null });
  });

  it('is typed on at its caret once a picker has closed', async () => {
    const page = await openPage(`${url}/projects/1`);
    await addBox(page).fill('Report!');
    await page.keyboard.press('ArrowLeft');
    await pickDate(page, '2040-05-10');
    await expectFocus(addBox(page));
    await page.keyboard.type(' back');
    await expectValue(addBox(page), 'Report back!');
  });

  for (const [text, chip, choice, descr, fields] of [
    ['today', 'Date', '2040-05-10', 'today Bob', { due: '2040-05-10' }],
    ['Today show 2040-01-02', 'Date', 'no date', 'Today show Bob', { due: null }],
    ['Ask #Home #Home #Inbox', 'Project', 'Private', 'Ask #Home #Home Bob', { pid: '2' }],
    ['on 2040-01-02', 'Date', '5pm', 'Bob', { due: '2040-01-02', dueTime: '17:00' }],
  ]) {
    it(`keeps “${choice}” that was picked over “${text}”`, async () => {
      await api.seed('2', 'Private');
      const page = await openPage(`${url}/projects/1`);
      await addBox(page).fill(text);
      await pick(page, chip, choice);
      await expectFocus(addBox(page));
      await addBox(page).fill(`${(await addBox(page).inputValue()).trim()} Bob`);
      await page.keyboard.press('Enter');
      await expectTask(descr, fields);
    });
  }

  it('comes back with its picks if the code that its form waits for does not come', async () => {
    await api.seed('2', 'Private');
    const page = await openPage(`${url}/projects/1`, { allow: FAILED_REQUEST });
    await addBox(page).fill('Report');
    await pickDate(page, '2040-05-10');
    await pick(page, 'Project', 'Private');
    await page.goto('about:blank');
    const release = await holdRequests(page, LIBRARY);
    await page.goto(`${url}/projects/1`, { waitUntil: 'commit' });
    await expectValue(addBox(page), 'Report');
    await addBox(page).press('Enter');
    await expectValue(addBox(page), '');
    release('abort');
    await expectValue(addBox(page), 'Report');
    await page.unroute(LIBRARY);
    await addBox(page).press('Enter');
    await expectTask('Report', { pid: '2', due: '2040-05-10' });
  });

  it('keeps its picks beside a second tab when an earlier text has waited for code', async () => {
    await api.seed('2', 'Private');
    const profile = await newProfile();
    const other = await profile.open(`${url}/projects/1`);
    const page = await profile.context.newPage();
    const release = await holdRequests(page, LIBRARY);
    await page.goto(`${url}/projects/1`, { waitUntil: 'commit' });
    await hydrated(page);
    await addBox(page).fill('Milk');
    await addBox(page).press('Enter');
    await addBox(page).fill('Report');
    // The pickers wait for the same code, so the picks come from the other tab.
    await expectValue(addBox(other), 'Report');
    await addBox(other).click();
    await pickDate(other, '2040-05-10');
    await pick(other, 'Project', 'Private');
    release('continue');
    await checkbox(other, 'Milk').waitFor();
    await addBox(page).press('Enter');
    await expectTask('Report', { pid: '2', due: '2040-05-10' });
  });

  it('keeps its day in Upcoming when the last task of that day goes', async () => {
    await api.patch('/projects/1/1t0', { due: '2040-05-10' });
    const page = await openPage(`${url}/upcoming?add=2040-05-10`);
    const box = page.getByRole('textbox', { name: /^Add to/ });
    await box.fill('Report');
    await api.delete('/projects/1/1t0');
    await page.getByText('Stove').waitFor({ state: 'detached' });
    await expectFocus(box);
    await page.goto(`${url}/upcoming`);
    await page.getByRole('link', { name: /^Add to .*2040/ }).click();
    await box.press('Enter');
    await expectTask('Report', { due: '2040-05-10' });
  });

  it('keeps its day in Upcoming when that day has come', async () => {
    const profile = await newProfile({ timezoneId: 'UTC' });
    await profile.context.clock.install({ time: new Date('2040-05-09T22:00:00Z') });
    const page = await profile.open(`${url}/upcoming?add=2040-05-10`);
    const box = page.getByRole('textbox', { name: /^Add to/ });
    await page.getByRole('link', { name: /^Add to .*16 May/ }).waitFor();
    await box.fill('Report');
    await profile.context.clock.fastForward('03:00:00');
    await page.getByRole('link', { name: /^Add to .*17 May/ }).waitFor();
    await box.press('Enter');
    await expectTask('Report', { due: '2040-05-10' });
  });

  it('of a template’s day comes back with the choices that say what it means', async () => {
    await api.patch('/projects/1/1t0', { due: '2030-01-07' });
    const page = await openPage(`${url}/projects/copyProject/1`);
    await page.getByLabel('The plan ends on this day').check();
    await page.getByLabel('Keep to working days').check();
    await page.getByLabel('Day', { exact: true }).fill('2031-05-04');
    await page.getByRole('textbox', { name: 'Name', exact: true }).fill('Flat');
    await page.reload();
    await hydrated(page);
    await page.getByRole('checkbox', { name: 'Keep to working days', checked: true }).waitFor();
    await button(page, 'Create project').click();
    // The day is a Sunday, so the plan ends on the Friday before.
    await page.locator('[data-task]').getByText('2 May 2031').waitFor();
  });

  it('of a title still keeps a phrase in it after a reload', async () => {
    const page = await openPage(`${url}/projects/1/1t0`);
    await pane(page).getByRole('textbox', { name: 'Title' }).fill('Stove 2040-05-10');
    await page.getByTitle('Keep “2040-05-10” in the title').click();
    await page.reload();
    await expectStatus(page, 'A draft waits');
    await pane(page).getByRole('textbox', { name: 'Title' }).fill('Stove 2040-05-10 @gas');
    await page.getByText('Label: @gas').waitFor();
    await page.keyboard.press('Enter');
    await expectTask('Stove 2040-05-10', { due: null });
  });

  it('of a title keeps its phrases if it is saved before the parser has come', async () => {
    await api.seed('2', 'Private');
    const page = await openPage(`${url}/projects/1/1t0`);
    await pane(page).getByRole('textbox', { name: 'Title' }).fill('Secret #Private 2040-05-10');
    await page.getByText('Project: #Private').waitFor();
    await page.goto('about:blank');
    const release = await holdRequests(page, LIBRARY);
    await page.goto(`${url}/projects/1/1t0`, { waitUntil: 'commit' });
    await button(pane(page), 'Discard').waitFor();
    await button(pane(page), 'Save').click();
    release('continue');
    await expectTask('Secret', { pid: '2', due: '2040-05-10' });
  });

  for (const way of ['Save', 'Restore it and save']) {
    it(`of a title does what its box showed when the tray says "${way}"`, async () => {
      await api.seed('2', 'Private');
      const page = await openPage(`${url}/projects/1/1t0`);
      await pane(page)
        .getByRole('textbox', { name: 'Title' })
        .fill('Stove 2040-05-10 #Private @gas');
      await page.getByTitle('Keep “@gas” in the title').click();
      await page.goto('about:blank');
      if (way !== 'Save') await api.delete('/projects/1/1t0');
      await page.goto(`${url}/projects/1`);
      await button(page, 'A draft waits').click();
      await tray(page).getByText('The title becomes “Stove @gas”').waitFor();
      await button(tray(page), way).click();
      await expectTask('Stove @gas', { pid: '2', due: '2040-05-10' });
      await expectStatus(page, 'Saved');
    });
  }

  it('on a shared link waits in the tray with its date, once its page is left', async () => {
    const page = await openPage(`${url}/add?text=Article`);
    await addBox(page).fill('Article, for the call');
    await pickDate(page, '2040-05-10');
    await page.goto(`${url}/projects/1`);
    await button(page, 'A draft waits').click();
    await expectKept(page, ['Article, for the call']);
    await button(page, 'Add to the Inbox').click();
    await expectTask('Article, for the call', { due: '2040-05-10' });
    await expectStatus(page, 'Saved');
    expect(await page.evaluate(() => Object.keys(localStorage).join())).not.to.include('/draft/');
  });

  for (const [due, start] of [
    ['2040-05-10', '2040-05-08'],
    ['2040-05-06', '2040-05-06'],
  ]) {
    it(`on a shared link that is due on ${due} takes its start from the tray`, async () => {
      const page = await openPage(`${url}/add?text=Article`);
      await addBox(page).fill('Article starting 2040-05-08');
      await pickDate(page, due);
      await addBox(page).fill('Read it');
      await page.goto(`${url}/projects/1`);
      await button(page, 'A draft waits').click();
      await button(page, 'Add to the Inbox').click();
      await expectTask('Read it', { due, start });
    });
  }

  it('can be saved from the tray though the same text was saved there before', async () => {
    const page = await openPage(`${url}/projects/1`);
    for (let turn = 0; turn < 2; turn++) {
      await page.goto(`${url}/add?text=Article`);
      await hydrated(page);
      await addBox(page).fill('Article, again');
      await page.goto(`${url}/projects/1/1t0`);
      await button(page, 'A draft waits').waitFor();
      await commentBox(page).fill('Needs a seal');
      await pane(page).getByRole('textbox', { name: 'Add subtask' }).fill('Buy a seal');
      await button(page, 'A draft waits').click();
      await button(tray(page), 'Add to the Inbox').click();
      await button(tray(page), 'Save').click();
      await expectStatus(page, 'Saved');
      const [{ cid }] = (await api.get('/projects/1/1t0/comments')).body;
      await api.run(['comment/delete', { tid: '1t0', cid }], ['task/delete', { tid: '1t0' }]);
      await expectKept(page, ['Buy a seal']);
      await button(tray(page), 'Add to the Inbox').click();
      await expectStatus(page, 'Saved');
      await api.run(['task/restore', { tid: '1t0' }]);
    }
    expect((await api.get('/tasks')).body.items).to.have.length(5);
  });

  it('outlasts a form that waits for code which never comes', async () => {
    const { context } = await newProfile({ allow: FAILED_REQUEST });
    const page = await context.newPage();
    const release = await holdRequests(page, LIBRARY);
    await page.goto(`${url}/projects/1`, { waitUntil: 'commit' });
    await hydrated(page);
    for (const title of ['One', 'Two']) {
      await addBox(page).fill(title);
      await addBox(page).press('Enter');
    }
    await addBox(page).fill('Three');
    await expectStatus(page, 'A draft waits');
    release('abort');
    await expectKept(page, ['One', 'Two']);
    await expectValue(addBox(page), 'Three');
  });

  it('outlasts its tab when its form waits for code', async () => {
    const profile = await newProfile({ allow: FAILED_REQUEST });
    const page = await profile.context.newPage();
    await holdRequests(page, LIBRARY);
    await page.goto(`${url}/projects/1`, { waitUntil: 'commit' });
    await hydrated(page);
    await addBox(page).fill('Needs a seal');
    await addBox(page).press('Enter');
    await expectValue(addBox(page), '');
    await page.close();
    const next = await profile.open(`${url}/projects/1`);
    await button(next, 'A draft waits').click();
    await expectKept(next, ['Needs a seal']);
  });

  it('is listed once when its form is refused without JavaScript', async () => {
    const page = await openPage(`${url}/projects/1/1t0`, {
      javaScriptEnabled: false,
      allow: FAILED_REQUEST,
    });
    await commentBox(page).fill('Needs a seal');
    await api.delete('/projects/1/1t0');
    await button(page, 'Comment').click();
    await expectKept(page, ['Needs a seal']);
  });

  it('of a subtask whose parent is deleted can be added to the Inbox, by keyboard', async () => {
    const page = await openPage(`${url}/projects/1/1t0`);
    await pane(page)
      .getByRole('textbox', { name: /subtask/i })
      .fill('Buy a seal');
    await pickDate(page, '2040-05-10');
    await api.delete('/projects/1/1t0');
    await button(page, 'A draft waits').press('Enter');
    await expectFocus(button(tray(page), 'Close'));
    await button(page, 'Add to the Inbox').press('Enter');
    await expectStatus(page, 'Saved');
    expect((await api.get('/export')).text).to.include('Buy a seal');
    expect(await page.evaluate(() => Object.keys(localStorage).join())).not.to.include('/draft/');
  });

  it('of a subtask is set aside if its parent goes while no tab is open', async () => {
    const page = await openPage(`${url}/projects/1/1t0`);
    await pane(page)
      .getByRole('textbox', { name: /subtask/i })
      .fill('Buy a seal');
    await page.goto('about:blank');
    await api.delete('/projects/1/1t0');
    await page.goto(`${url}/projects/1`);
    await button(page, 'A draft waits').click();
    await expectKept(page, ['Buy a seal']);
  });

  it('that the browser forbids to store brings a warning until it is saved', async () => {
    const { context, open } = await newProfile();
    await context.addInitScript(() =>
      Object.defineProperty(window, 'localStorage', {
        get() {
          throw new DOMException('Denied', 'SecurityError');
        },
      }),
    );
    const page = await open(`${url}/projects/1/1t0`);
    const warning = page.getByText('Keep this tab open');
    await commentBox(page).fill('Needs a seal');
    await warning.waitFor();
    await button(page, 'Comment').click();
    await warning.waitFor({ state: 'hidden' });
    await expectStatus(page, 'Saved');
  });

  it('that the browser has no room for brings a warning, and leaves no older text behind', async () => {
    const page = await openPage(`${url}/projects/1/1t0`);
    const warning = page.getByText('Keep this tab open');
    await commentBox(page).fill('Needs');
    await page.evaluate(() => {
      for (let size = 2 ** 23; size >= 1; size /= 2) {
        try {
          localStorage.setItem(`filler${size}`, 'x'.repeat(size));
        } catch {
          continue;
        }
      }
    });
    await commentBox(page).fill('Needs a seal. '.repeat(10));
    await warning.waitFor();
    await button(page, 'Comment').click();
    await warning.waitFor({ state: 'hidden' });
    await expectStatus(page, 'Saved');
    expect(await page.evaluate(() => Object.keys(localStorage).join())).not.to.include('/draft/');
  });
});
