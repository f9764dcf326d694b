import { randomUUID } from 'node:crypto';

export const times = (count, make) => Array.from({ length: count }, (_, index) => make(index));
export const task = (tid, fields) => [
  'task/create',
  { pid: '1', tid, descr: `Task ${tid}`, ...fields },
];

/**
 * Each case fills project 1 up to a size, and then does more in `actions`. `api` runs commands and
 * uploads. The browser opens `pages`, if there are any. With `otherWrites`, the other user writes
 * during the actions, instead of reading.
 */
export const GROWTH_CASES = {
  comments: {
    size: 10_000,
    fill: (api, size) =>
      api.run([
        task('1'),
        ...times(size, (index) => [
          'comment/create',
          { tid: '1', cid: `${index}c`, body: `Comment ${index} about the invoice` },
        ]),
      ]),
    pages: ['/projects/1/1', '/projects/1/1?comments=1', '/search?q=invoice'],
    actions: { 'Read all by REST': (api) => api.get('/projects/1/1/comments') },
  },

  subtasks: {
    size: 10_000,
    fill: (api, size) =>
      api.run([task('1'), ...times(size, (index) => task(`${index}s`, { parent: '1' }))]),
    pages: ['/projects/1?unfold=1', '/projects/1?show=all&parent=1', '/projects/1/1'],
    ticks: 'Task 1',
    actions: {
      Reopen: (api) => api.run([['task/reopen', { tid: '1' }]]),
      Delete: (api) => api.run([['task/delete', { tid: '1' }]]),
      Purge: (api) => api.run([['task/purge', { tid: '1' }]]),
    },
  },

  labels: {
    size: 5_000,
    fill: (api, size) =>
      api.run(times(size, (index) => task(`${index}t`, { labels: [`label-${index}`] }))),
    pages: ['/projects/1', '/projects/1/0t', '/labels'],
  },

  projects: {
    size: 2_000,
    fill: (api, size) =>
      api.run(
        times(size, (index) => [
          ['project/create', { pid: `${index}p`, name: `Project ${index}` }],
          task(`${index}t`, { pid: `${index}p`, due: '2020-01-01' }),
        ]).flat(),
      ),
    pages: ['/projects/199p/199t', '/today', '/search?q=project', '/projects/allProjects'],
  },

  'edits of long notes': {
    size: 200,
    async fill(api, size) {
      const lines = times(2_000, (index) => `Line ${index} of the minutes`.padEnd(49, '.'));
      await api.run([task('1')]);
      for (let edit = 0; edit < size; edit++) {
        lines[(edit * 37) % lines.length] = `Edit ${edit}`.padEnd(49, '!');
        await api.run([['task/edit', { tid: '1', notes: lines.join('\n') }]]);
      }
    },
    pages: ['/projects/1/1', '/projects/1/1?edit=notes', '/projects/history/1/1'],
    actions: { 'Read the history by REST': (api) => api.get('/projects/1/1/history') },
  },

  files: {
    size: 3_000,
    async fill(api, size) {
      await api.run(times(size / 100, (index) => task(`${index}t`)));
      for (let index = 0; index < size; index++) {
        const tid = `${Math.floor(index / 100)}t`;
        await api.upload(`/projects/1/${tid}/attachments?filename=scan-${index}.txt`, 'Paid');
      }
    },
    pages: ['/projects/1', '/projects/1/0t', '/projects/history/1'],
  },

  tasks: {
    size: 20_000,
    fill: (api, size) =>
      api.run([
        ['section/create', { pid: '1', sid: '1', name: 'Soon' }],
        ...times(size, (index) => task(`${index}t`, { section: '1', labels: ['errand'] })),
      ]),
    pages: ['/projects/1', '/search?q=task'],
    actions: {
      Duplicate: (api) => api.run([['project/duplicate', { pid: '1', copy: '2' }]]),
      'Rename a label': (api) =>
        api.run([['label/rename', { name: 'errand', to: 'chore', projects: ['1'] }]]),
      'Delete a section': (api) => api.run([['section/delete', { pid: '1', sid: '1' }]]),
      'Open the project': (api) => api.page('/projects/1'),
    },
  },
};

export function growthApi(server) {
  return {
    page: (path) => server.call('GET', path),
    get: (path) => server.call('GET', `/data/v2${path}`),
    post: (path, body) => server.call('POST', `/data/v2${path}`, body),
    /** Gives the same calls for a script with a token of its own. */
    async withToken() {
      const body = new URLSearchParams({ _action: 'addToken', name: 'Script', access: 'write' });
      const form = { method: 'POST', headers: { Cookie: server.headers.Cookie }, body };
      const page = await (await fetch(`${server.url}/settings`, form)).text();
      const headers = { Authorization: `Bearer ${/lockstep_[\w-]{43}/.exec(page)[0]}` };
      const call = (method, path, body) => server.call(method, path, body, headers);
      return growthApi({ ...server, call });
    },
    async run(intents) {
      for (let start = 0; start < intents.length; start += 500) {
        const commands = intents
          .slice(start, start + 500)
          .map(([type, args]) => ({ id: randomUUID(), type, args }));
        const reply = await server.call('POST', '/data/v2/commands', { commands });
        if (reply.includes('"ok":false')) throw new Error(reply.slice(0, 500));
      }
    },
    async listByCalDav(pid) {
      const form = new URLSearchParams({ _action: 'connectDevice', name: 'Phone' });
      const { Cookie } = server.headers;
      const page = await fetch(`${server.url}/settings`, {
        method: 'POST',
        headers: { Cookie },
        body: form,
      });
      const [token] = /lockstep_[\w-]{43}/.exec(await page.text());
      const headers = { Authorization: `Bearer ${token}`, Depth: '1' };
      const reply = await fetch(`${server.url}/dav/lists/${pid}/`, { method: 'PROPFIND', headers });
      const text = await reply.text();
      if (!text.includes('.ics')) throw new Error(text);
    },
    async upload(path, body) {
      const headers = { ...server.headers, 'Content-Type': 'text/plain' };
      const reply = await fetch(`${server.url}/data/v2${path}`, { method: 'POST', headers, body });
      const text = await reply.text();
      if (!reply.ok) throw new Error(text);
    },
  };
}
