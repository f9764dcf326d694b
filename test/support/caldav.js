import { DOMParser, onWarningStopParsing } from '@xmldom/xmldom';
import { expect } from 'chai';
import { newId } from '../../client/domain/ids.ts';
import { request } from './client.js';
import { onFileEnd } from './hooks.js';
import { newDatabase, startServer } from './server.js';
import { team } from './team.js';

const NAMESPACES =
  'xmlns="DAV:" xmlns:C="urn:ietf:params:xml:ns:caldav" xmlns:CS="http://calendarserver.org/ns/" xmlns:A="http://apple.com/ns/ical/"';

export const xmlBody = (tag, content) => `<${tag} ${NAMESPACES}>${content}</${tag}>`;
export const props = (...tags) => `<prop>${tags.map((tag) => `<${tag}/>`).join('')}</prop>`;

export const calendar = (...lines) =>
  ['BEGIN:VCALENDAR', 'VERSION:2.0', 'PRODID:-//Test//EN', ...lines, 'END:VCALENDAR', ''].join(
    '\r\n',
  );
export const vtodo = (uid, ...lines) => ['BEGIN:VTODO', `UID:${uid}`, ...lines, 'END:VTODO'];
export const todo = (uid, ...lines) => calendar(...vtodo(uid, ...lines));
export const alarm = (...lines) => ['BEGIN:VALARM', 'ACTION:DISPLAY', ...lines, 'END:VALARM'];

/** The unfolded lines of a file's to-do. */
export function linesOf(text) {
  const lines = text.replace(/\r\n[ \t]/g, '').split('\r\n');
  return lines.slice(lines.indexOf('BEGIN:VTODO') + 1, lines.lastIndexOf('END:VTODO'));
}

export const valueIn = (text, name) =>
  linesOf(text)
    .find((line) => line.split(/[;:]/)[0] === name)
    ?.replace(/^[^:]*:/, '');

/** Replaces the to-do's properties of the same names, as a client does. A bare name removes one. */
export function edited(text, ...changes) {
  const nameOf = (line) => line.split(/[;:]/)[0];
  const lines = linesOf(text);
  const end = lines.includes('BEGIN:VALARM') ? lines.indexOf('BEGIN:VALARM') : lines.length;
  const kept = lines.slice(0, end).filter((line) => !changes.map(nameOf).includes(nameOf(line)));
  const all = [...kept, ...changes.filter((line) => line.includes(':')), ...lines.slice(end)];
  return text.replace(/(?<=BEGIN:VTODO\r\n).*(?=\r\nEND:VTODO)/s, () => all.join('\r\n'));
}

/** Each response has its `href` and `status`, the text of each `found` property, and the `failed` ones. */
function readMultistatus(text) {
  const root = new DOMParser({ onError: onWarningStopParsing }).parseFromString(
    text,
    'text/xml',
  ).documentElement;
  const under = (parent, name) =>
    [...parent.childNodes].filter((node) => node.tagName && (!name || node.localName === name));
  const statusOf = (parent) => Number(under(parent, 'status')[0]?.textContent.split(' ')[1] ?? 200);
  const responses = under(root, 'response').map((response) => {
    const [found, inside, failed] = [{}, {}, {}];
    for (const propstat of under(response, 'propstat')) {
      for (const property of under(under(propstat, 'prop')[0])) {
        const name = property.localName;
        if (statusOf(propstat) !== 200) failed[name] = statusOf(propstat);
        else found[name] = property.textContent;
        inside[name] = [...property.getElementsByTagName('*')].map(
          (each) => each.getAttribute('name') ?? each.localName,
        );
      }
    }
    return {
      href: under(response, 'href')[0].textContent,
      status: statusOf(response),
      found,
      inside,
      failed,
    };
  });
  return { responses, token: under(root, 'sync-token')[0]?.textContent };
}

export const basic = (user, password) => ({
  Authorization: `Basic ${btoa(`${user}:${password}`)}`,
});

/** A CalDAV client that sends exactly what a test says. Addresses are paths, as a server's hrefs are. */
export function davClient(url, usualHeaders) {
  const { origin, pathname } = new URL(url);
  const root = `${pathname.replace(/\/$/, '')}/dav/`;

  async function send(method, href, body, headers) {
    const length = body && { 'Content-Length': Buffer.byteLength(body) };
    const reply = await request(origin + href, {
      method,
      body,
      headers: { ...usualHeaders, ...length, ...headers },
    });
    const isPlain = reply.status === 207 && !reply.headers['content-encoding'];
    return { ...reply, etag: reply.headers.etag, ...(isPlain && readMultistatus(reply.text)) };
  }

  const dav = {
    root,
    home: `${root}lists/`,
    send,
    get: (href, headers) => send('GET', href, undefined, headers),
    delete: (href, headers) => send('DELETE', href, undefined, headers),
    put: (href, body, headers) =>
      send('PUT', href, body, { 'Content-Type': 'text/calendar', ...headers }),
    propfind: (href, Depth, ...tags) =>
      send('PROPFIND', href, xmlBody('propfind', props(...tags)), { Depth }),
    proppatch: (href, content) =>
      send('PROPPATCH', href, xmlBody('propertyupdate', `<set><prop>${content}</prop></set>`)),
    sync: (list, token = '', more = '') =>
      send(
        'REPORT',
        list,
        xmlBody(
          'sync-collection',
          `<sync-token>${token}</sync-token><sync-level>1</sync-level>${more}${props('getetag')}`,
        ),
        { Depth: 1 },
      ),
    multiget: (list, hrefs) =>
      send(
        'REPORT',
        list,
        xmlBody(
          'C:calendar-multiget',
          props('getetag', 'C:calendar-data') +
            hrefs.map((href) => `<href>${href}</href>`).join(''),
        ),
      ),
    query: (list, filter = '<C:comp-filter name="VTODO"/>') =>
      send(
        'REPORT',
        list,
        xmlBody(
          'C:calendar-query',
          `${props('getetag')}<C:filter><C:comp-filter name="VCALENDAR">${filter}</C:comp-filter></C:filter>`,
        ),
        { Depth: 1 },
      ),

    /** The ETag of each file of a list, by its address. */
    async etags(list) {
      const { responses } = await dav.propfind(list, 1, 'getetag');
      return Object.fromEntries(responses.slice(1).map(({ href, found }) => [href, found.getetag]));
    },
    lines: async (href) => linesOf((await dav.get(href)).text),

    /** Puts a file, and fails unless it is accepted. */
    async save(href, body, headers) {
      const reply = await dav.put(href, body, headers);
      expect(reply.status, reply.text).to.be.oneOf([201, 204]);
      return reply;
    },
    async edit(href, ...changes) {
      const { text, etag } = await dav.get(href);
      return dav.save(href, edited(text, ...changes), { 'If-Match': etag });
    },
  };
  return dav;
}

export async function connectDevice(url, person, name = 'Phone') {
  return davClient(url, basic(person.email, await person.secretOf('connectDevice', { name })));
}

/** Makes a project, and gives its address with ways to look at its tasks through the REST API. */
export async function newList({ api, dav }, titles = []) {
  const pid = newId();
  await api.seed(pid, 'List', titles);
  const tasks = async () => (await api.get(`/projects/${pid}?view=full`)).body.tasks;
  const href = `${dav.home}${pid}/`;
  return {
    pid,
    href,
    tasks,
    task: async (descr) => (await tasks()).find((each) => !descr || each.descr === descr),
    titles: () => api.titles(pid),
    tid: (index) => `${pid}t${index}`,
    file: (index) => `${href}${pid}t${index}.ics`,
  };
}

/**
 * Declares a suite whose tests share one server, and each make their own lists. `scene` is Ana, in
 * Berlin, and has her colleague as `bo`. Each has an `api` and a `dav` client.
 */
export function describeCalDav(
  title,
  suite,
  setUps = [
    ['embedded', ''],
    ['postgres', '/apps/tasks'],
  ],
) {
  for (const [engine, basePath] of setUps) {
    describe(`${title} (${engine}${basePath && ', under a base path'})`, () => {
      const scene = { basePath };
      before(async () => {
        const server = await startServer(engine, await newDatabase(engine, onFileEnd), onFileEnd);
        const [ana, bo] = await team(server.url, 'ana', 'bo');
        const url = server.url + basePath;
        if (basePath) {
          server.env.BASE_URL = url;
          await server.restart();
        }
        await ana.api.patch('/me', { zone: 'Europe/Berlin' });
        Object.assign(scene, ana, { server, url, dav: await connectDevice(url, ana) });
        scene.bo = { ...bo, dav: await connectDevice(url, bo) };
      });
      suite(scene);
    });
  }
}
