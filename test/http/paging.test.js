import { expect } from 'chai';
import { request, stateIn } from '../support/client.js';
import { describeOnEngines, startServer } from '../support/server.js';
import { times } from '../support/waiting.js';

const MOST_BYTES = 500_000;
const hrefOf = (html, text) =>
  new RegExp(`href="([^"]+)"[^>]*>(?:<bdi>)?${text}`).exec(html)?.[1].replaceAll('&amp;', '&');

describeOnEngines('without JavaScript, what has grown large', (engine) => {
  let api, url;
  beforeEach(async () => {
    ({ api, url } = await startServer(engine));
    await api.seed('1', 'Home', ['Move house']);
  });

  async function open(path) {
    const { status, text, bytes } = await request(url + path);
    expect([status, bytes.length < MOST_BYTES], path).to.deep.equal([200, true]);
    return text.slice(0, text.indexOf('<script id="initialState"'));
  }

  /** Follows a link for as long as there is one, and gives what a pattern finds on each page. */
  async function walk(start, link, pattern) {
    const pages = [];
    for (let path = start; path;) {
      const html = await open(path);
      pages.push(
        Array.from(html.slice(html.indexOf('<main')).matchAll(pattern), ([, found]) =>
          Number(found),
        ),
      );
      path = hrefOf(html, link);
    }
    return pages;
  }
  const upTo = (count) => times(count, Number);
  const comment = (index, more = '') => [
    'comment/create',
    { tid: '1t0', cid: `${1000 + index}`, body: `Remark ${index} ${more}` },
  ];

  it('has pages of comments, which are shorter where those are long', async () => {
    await api.run(...times(250, (index) => comment(index)));
    const walkBack = () =>
      walk('/projects/1/1t0', 'Show earlier comments', /<p[^>]*>Remark (\d+)/g);
    const pages = await walkBack();
    expect(pages.map(({ length }) => length)).to.deep.equal([50, 100, 100]);
    expect(pages.reverse().flat()).to.deep.equal(upTo(250));

    await api.run(...times(6, (index) => comment(250 + index, 'la '.repeat(30_000))));
    expect((await walkBack()).reverse().flat()).to.deep.equal(upTo(256));
    expect((await api.get('/projects/1/1t0/comments')).body).to.have.length(256);
  });

  it('leads from the first subtasks to a list of all', async () => {
    await api.run(
      ...times(130, (index) => [
        'task/create',
        { pid: '1', tid: `${index}s`, parent: '1t0', descr: `Box ${index}` },
      ]),
    );
    for (const path of ['/projects/1/1t0', '/projects/1?unfold=1t0']) {
      const html = await open(path);
      expect(html.match(/<bdi>Box /g)).to.have.length(100);
      const pages = await walk(
        hrefOf(html, 'List all 130 subtasks'),
        'More tasks',
        /<bdi>Box (\d+)/g,
      );
      expect(pages.flat()).to.deep.equal(upTo(130));
    }
  });

  it('says that an outline is cut short at any depth', async () => {
    const create = (tid, parent) => ['task/create', { pid: '1', tid, parent, descr: 'Box' }];
    await api.run(
      ...times(60, (index) => [
        create(`${index}a`, '1t0'),
        create(`${index}b`, `${index}a`),
      ]).flat(),
    );
    expect(await open('/projects/1/1t0')).to.include('List all 60 subtasks');
  });

  it('has pages of projects and labels, and opens a project beyond the sidebar', async () => {
    await api.run(
      ...times(130, (index) => [
        ['project/create', { pid: `${index}p`, name: `Client ${index}` }],
        ['task/create', { pid: '1', tid: `${index}l`, descr: 'Call', labels: [`tag ${index}`] }],
      ]).flat(),
      ['task/create', { pid: '129p', tid: '5', descr: 'Far away', due: '2020-01-01' }],
      ['project/delete', { pid: '128p' }],
    );
    const html = await open('/today');
    expect(html).to.include('Far away').and.not.include('Client 120');
    const projects = await walk(
      hrefOf(html, 'All projects'),
      'More projects',
      /<bdi>Client (\d+)/g,
    );
    expect(projects.flat()).to.deep.equal(upTo(130).filter((index) => index !== 128));
    expect(
      (await walk(hrefOf(html, 'All labels'), 'More labels', /<bdi>tag (\d+)/g)).flat(),
    ).to.deep.equal(upTo(130));

    for (const path of [
      '/projects/127p',
      '/projects/editProject/127p',
      '/projects/history/127p',
      '/search?q=127',
    ])
      expect(await open(path), path).to.include('Client 127');
    const { labelScope } = stateIn((await request(`${url}/tasks?label=tag+1`)).text).history;
    expect(labelScope.pids).to.have.length(130);
    expect(await open('/tasks?label=tag+1')).to.include('&quot;127p&quot;');
    expect(await open('/trash')).to.include('Client 128');
    await api.run(['settings/edit', { startPage: '/projects/126p' }]);
    expect(await open('/')).to.include('<title>Client 126');
  });

  it('links to long earlier notes from the history', async () => {
    const notes = (index) => `Draft ${index} ${'la '.repeat(33_000)}`;
    await api.run(...times(8, (index) => ['task/edit', { tid: '1t0', notes: notes(index) }]));
    const html = await open(
      hrefOf(await open('/projects/history/1/1t0'), 'Show the earlier notes'),
    );
    expect(html).to.include(notes(6)).and.include('Bring back these notes');
  });

  it('ends a page of long tasks early, though a pull that is not paged does not', async () => {
    const notes = 'la '.repeat(30_000);
    await api.run(
      ...times(8, (index) => [
        'task/create',
        { pid: '1', tid: `${index}n`, descr: `Box ${index}`, notes },
      ]),
    );
    expect((await walk('/projects/1', 'More tasks', /<bdi>Box (\d+)/g)).flat()).to.deep.equal(
      upTo(8),
    );

    const { epoch } = stateIn((await request(`${url}/projects/1`)).text).replica;
    const { updates } = (await api.post('/pull', { epoch, cursors: { 1: 0 }, wants: [] })).body;
    expect(updates[0].tasks).to.have.length(9);
  });
});
