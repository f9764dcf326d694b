import { randomUUID } from 'node:crypto';
import http from 'node:http';
import { unpackState } from '../../client/store/packedState.ts';
import { buffer } from 'node:stream/consumers';
import { times } from './waiting.js';

/** One request, with exactly the headers given: `fetch` would add some and forbid others. */
export async function request(url, { body, ...options } = {}) {
  const response = await new Promise((resolve, reject) =>
    http.request(url, options, resolve).on('error', reject).end(body),
  );
  const bytes = await buffer(response);
  const content = bytes.toString();
  const isJson = content && response.headers['content-type']?.includes('json');
  return {
    status: response.statusCode,
    headers: response.headers,
    bytes,
    text: content,
    body: isJson ? JSON.parse(content) : undefined,
  };
}

export function restClient(url, usualHeaders) {
  const call = (method, path, body, headers) =>
    request(`${url}/data/v2${path}`, {
      method,
      headers: {
        ...(body !== undefined && { 'Content-Type': 'application/json' }),
        ...usualHeaders,
        ...headers,
      },
      body: JSON.stringify(body),
    });

  const api = {
    call,
    get: (path, headers) => call('GET', path, undefined, headers),
    delete: (path, headers) => call('DELETE', path, undefined, headers),
    post: (...args) => call('POST', ...args),
    put: (...args) => call('PUT', ...args),
    patch: (...args) => call('PATCH', ...args),

    /** Posts bytes as they are. */
    upload: (path, body, headers) =>
      request(`${url}/data/v2${path}`, {
        method: 'POST',
        headers: { ...usualHeaders, ...headers },
        body,
      }),

    /** Runs `[type, args]` pairs, and fails unless all are accepted. */
    async run(...intents) {
      for (let start = 0; start < intents.length; start += 500) {
        const commands = intents
          .slice(start, start + 500)
          .map(([type, args]) => ({ id: randomUUID(), type, args }));
        const reply = await api.post('/commands', { commands });
        if (!reply.body.results?.every(({ ok }) => ok)) throw new Error(reply.text.slice(0, 500));
      }
    },

    /** A project whose tasks have the ids `${pid}t0`, `${pid}t1` and so on. A number gives "Task N" titles. */
    async seed(pid, name, tasks = []) {
      const titles = Array.isArray(tasks) ? tasks : times(tasks, (index) => `Task ${index}`);
      await api.run(
        ['project/create', { pid, name }],
        ...titles.map((descr, index) => ['task/create', { pid, tid: `${pid}t${index}`, descr }]),
      );
    },

    titles: async (pid) => (await api.get(`/projects/${pid}`)).body.tasks.map(({ descr }) => descr),
  };
  return api;
}

export function postForm(url, fields, headers, options) {
  return request(url, {
    ...options,
    method: 'POST',
    headers: { 'Content-Type': 'application/x-www-form-urlencoded', ...headers },
    body: new URLSearchParams(fields).toString(),
  });
}

export function stateIn(html) {
  const packed = JSON.parse(
    /<script id="initialState" type="application\/json">(.*?)<\/script>/s.exec(html)[1],
  );
  return packed && unpackState(packed);
}
