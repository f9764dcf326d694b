import fs from 'node:fs';
import path from 'node:path';
import { expect } from 'chai';
import {
  button,
  expectFocus,
  expectStatus,
  expectStored,
  expectTitles,
  FAILED_REQUEST,
  hydrated,
  link,
  newProfile,
  openPage,
  pane,
} from '../support/browser.js';
import { root } from '../support/files.js';
import { choose, describePlanning } from '../support/planning.js';
import { startServer } from '../support/server.js';
import { signInOn, team } from '../support/team.js';
import { eventually } from '../support/waiting.js';

const PICTURE = {
  name: '見積 é.png',
  mimeType: 'image/png',
  buffer: fs.readFileSync(path.join(root, 'public/icon-192.png')),
};

const box = (page) => page.getByRole('textbox', { name: 'Write a comment' });
const activity = (page) => page.getByRole('list', { name: 'Activity' });
const files = (page) => page.getByRole('list', { name: 'Files' });

async function comment(page, text) {
  await box(page).fill(text);
  await button(page, 'Comment').click();
}

describe('working together', () => {
  it('shows one person, live, what another assigns, writes and attaches', async () => {
    const { api, url } = await startServer();
    await api.seed('1', 'Home', ['Milk']);
    const [owner, member] = await team(url, 'ana', 'bo');
    await owner.api.run(['member/set', { pid: '1', email: member.email, role: 'editor' }]);
    const [ana, bo] = await Promise.all(
      ['ana', 'bo'].map(async (name) => {
        const page = await openPage(`${url}/projects/1/1t0`);
        await signInOn(page, name);
        await pane(page).waitFor();
        await hydrated(page);
        return page;
      }),
    );

    await choose(ana, 'Assignee', 'bo@example.com');
    await activity(bo).getByText('ana set the assignee to bo').waitFor();
    await link(bo, 'Notifications 2').waitFor();

    await box(ana).pressSequentially('Which, @b');
    await box(ana).press('Enter');
    await box(ana).pressSequentially('?');
    await box(ana).press('Control+Enter');
    await activity(bo).locator('p', { hasText: 'Which, @bo ?' }).locator('mark').waitFor();

    await ana.getByLabel('Attach a file').setInputFiles(PICTURE);
    await eventually(async () =>
      expect(
        await files(bo)
          .locator('img')
          .evaluate((img) => img.naturalWidth),
      ).to.equal(192),
    );

    await link(bo, 'Notifications 2').click();
    await bo.getByRole('button', { name: 'ana assigned “Milk” to you, and mentioned you' }).click();
    await pane(bo).waitFor();
    await link(bo, 'Notifications 1').click();
    await owner.api.delete(`/projects/1/members/${member.uid}`);
    await link(bo, 'Notifications').waitFor();
    await bo.getByText('Nothing yet').waitFor();
  });

  it('keeps a draft, and takes and finds comments offline', async () => {
    const server = await startServer();
    await server.api.seed('1', 'Home', ['Milk', 'Eggs']);
    await server.api.post('/projects/1/1t1/comments', { body: 'From the farm' });
    const page = await openPage(`${server.url}/projects/1/1t0`, {
      allow: FAILED_REQUEST,
      serviceWorkers: 'allow',
    });
    await box(page).fill('Half a thought');
    await page.keyboard.press('Escape');
    await expectStored(page, { tasks: 2, comments: 1 });
    await server.stop();

    await page.goto(`${server.url}/search?q=farm`);
    await expectTitles(page, ['Eggs']);
    await page.goto(`${server.url}/projects/1/1t0`);
    await eventually(async () => expect(await box(page).inputValue()).to.equal('Half a thought'));
    await box(page).press('Control+Enter');
    await activity(page).getByText('Half a thought').waitFor();
    await page.getByLabel('Attach a file').setInputFiles(PICTURE);
    await page
      .getByRole('alert')
      .getByText('was not attached. The server cannot be reached')
      .waitFor();

    await server.start();
    await expectStatus(page, 'Saved');
    expect((await server.api.get('/projects/1/1t0/comments')).body).to.have.length(1);
  });

  it('attaches what is dropped or pasted, showing its progress', async () => {
    const { api, url } = await startServer();
    await api.seed('1', 'Home', ['Milk']);
    const page = await openPage(`${url}/projects/1/1t0`);
    const held = [];
    await page.route('**/attachments?*', (route) => held.push(route));
    await box(page).evaluate((element) => {
      const carrying = (name) => {
        const data = new DataTransfer();
        data.items.add(new File(['x'], name));
        return data;
      };
      element.dispatchEvent(
        new DragEvent('drop', { bubbles: true, dataTransfer: carrying('dropped') }),
      );
      element.dispatchEvent(
        new ClipboardEvent('paste', { bubbles: true, clipboardData: carrying('pasted') }),
      );
    });
    await page.getByRole('progressbar', { name: 'Uploading dropped' }).waitFor();
    await eventually(() => expect(held).to.have.length(2));
    for (const route of held) await route.continue();
    for (const name of ['dropped', 'pasted'])
      await files(page).getByRole('link', { name }).waitFor();
  });

  it('runs nothing and loads nothing for hostile Markdown, and renders 100,000 brackets', async () => {
    const { api, url } = await startServer();
    await api.seed('1', 'Home', ['Milk']);
    const other = `http://127.0.0.1:${new URL(url).port}/favicon.svg`;
    const hostile = `<script>alert(1)</script><img src="${other}" onerror="alert(1)"> ![a](${other}) [b](javascript:alert(1)) [c](JAVA&#x53;CRIPT:alert(1)) <javascript:alert(1)> [d](data:text/html,x)`;
    for (const body of [hostile, '['.repeat(50_000) + ']'.repeat(50_000), '[a]('.repeat(25_000)])
      await api.post('/projects/1/1t0/comments', { body });

    const profile = await newProfile();
    const hosts = new Set();
    profile.context.on('request', (request) => hosts.add(new URL(request.url()).origin));
    const page = await profile.open(`${url}/projects/1/1t0`);
    // Each of the long comments fills a page.
    for (const [index, text] of ['[a]([a](', '[[[]]]', '<script>alert(1)</script>'].entries()) {
      if (index > 0) await page.getByRole('link', { name: 'Show earlier comments' }).click();
      await eventually(async () => expect(await activity(page).textContent()).to.include(text));
      expect(await activity(page).locator('img, script').count()).to.equal(0);
    }
    const links = await activity(page)
      .locator('a')
      .evaluateAll((all) => all.map(({ protocol }) => protocol));
    expect([...new Set(links)]).to.deep.equal(['http:']);
    expect([...hosts]).to.deep.equal([url]);
  });

  it('shows a pushed reminder through the service worker', async () => {
    const { url } = await startServer();
    const page = await openPage(url, { serviceWorkers: 'allow' });
    await expectStored(page, { commands: 0 });
    const [worker] = page.context().serviceWorkers();
    const shown = await worker.evaluate(
      (message) =>
        new Promise((resolve) => {
          // A headless browser has no place to show one.
          self.registration.showNotification = (title, { body, data }) =>
            resolve({ title, body, path: data });
          const push = new self.PushEvent('push', { data: JSON.stringify(message) });
          self.dispatchEvent(Object.assign(push, { waitUntil() {} }));
        }),
      { title: 'Milk', body: 'Due', path: '/projects/1/1t0' },
    );
    expect(shown).to.deep.equal({ title: 'Milk', body: 'Due', path: '/projects/1/1t0' });
  });
});

describePlanning('the talk on a task', (scene) => {
  it('comments, reacts, edits and deletes', async () => {
    const page = await scene.open('/projects/1/1t0');
    await comment(page, 'Oat or **soy**?');
    await activity(page).locator('strong').waitFor();
    for (const subject of ['the comment', 'the task']) {
      await button(page, `React to ${subject}`).click();
      await button(page, '🎉').click();
    }
    await eventually(async () => expect(await button(page, '🎉 1').count()).to.equal(2));
    await link(page, 'Edit comment').click();
    await page.getByLabel('Edit your comment').fill('Soy');
    await button(page, 'Save comment').click();
    await activity(page).getByText('edited').waitFor();
    await eventually(async () =>
      expect((await scene.api.get('/projects/1/1t0/comments')).body[0]?.body).to.equal('Soy'),
    );
    await button(page, 'Delete comment').click();
    await eventually(async () =>
      expect((await scene.api.get('/projects/1/1t0/comments')).body).to.deep.equal([]),
    );
  });

  it('attaches, downloads and deletes a file', async () => {
    const page = await scene.open('/projects/1/1t0');
    await page
      .getByLabel('Attach a file')
      .setInputFiles({ name: '見積 é.pdf', mimeType: 'text/html', buffer: Buffer.from('<p>Hi') });
    await scene.apply(page, 'Upload');
    const [download] = await Promise.all([
      page.waitForEvent('download'),
      files(page).getByRole('link').click(),
    ]);
    expect(fs.readFileSync(await download.path(), 'utf8')).to.equal('<p>Hi');
    await button(page, 'Delete 見積 é.pdf').click();
    await button(page, 'Delete for good').click();
    await activity(page).getByText('deleted the file “見積 é.pdf”').waitFor();
  });

  it('stays with the comments as it turns their pages', async () => {
    // Each of the long comments fills a page.
    for (const body of ['First', 'Second '.repeat(7_200), 'Third '.repeat(8_400)])
      await scene.api.post('/projects/1/1t0/comments', { body });
    const page = await scene.open('/projects/1/1t0', { viewport: { width: 1280, height: 400 } });
    for (const text of ['Second', 'First']) {
      await link(page, 'Show earlier comments').click();
      await activity(page).getByText(text).waitFor();
    }
    if (scene.javaScriptEnabled) {
      await expectFocus(activity(page));
      await link(page, 'Edit comment').click();
      await activity(page).getByRole('link', { name: 'Cancel' }).click();
      await expectFocus(link(page, 'Edit comment'));
    } else {
      await page.waitForLoadState();
      expect((await activity(page).boundingBox()).y).to.be.within(0, 400);
    }

    await page.goBack();
    await activity(page).getByText('Second').waitFor();
  });

  it('sets a reminder, and brings back an earlier title and notes', async () => {
    await scene.api.patch('/projects/1/1t0', { due: '2037-01-01', notes: 'One\nTwo' });
    await scene.api.patch('/projects/1/1t0', { descr: 'Tea', notes: 'Three' });
    const page = await scene.open('/projects/1/1t0');
    await choose(page, 'Reminder', '1 day before, at 09:00');
    await scene.saved('/projects/1/1t0/reminder', { minutes: 1440 });

    await link(page, 'Full history').click();
    await button(page, 'Bring back the earlier title').click();
    await page.getByText('renamed “Tea” to “Milk”').waitFor();
    await page.getByText('Earlier notes').click();
    await button(page, 'Bring back these notes').click();
    await scene.saved('/projects/1/1t0', { descr: 'Milk', notes: 'One\nTwo' });
  });
});
