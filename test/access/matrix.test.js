import { expect } from 'chai';
import { COMMAND_ARGS } from '../../client/domain/commands/commandTypes.ts';
import { newId } from '../../client/domain/ids.ts';
import { ACCOUNT_ACTIONS, FEED_ACTIONS } from '../../server/accounts/actions.ts';
import { CALDAV_METHODS } from '../../server/caldav/router.ts';
import { TOOLS } from '../../server/mcp/server.ts';
import { PAGE_ACTIONS } from '../../server/render/pageActions.ts';
import { connectDevice, davClient } from '../support/caldav.js';
import { postForm, request, restClient } from '../support/client.js';
import { openStream } from '../support/events.js';
import { assistantAt } from '../support/mcp.js';
import { httpReceiver } from '../support/receivers.js';
import { expressRoutes, pagePatterns } from '../support/routeLists.js';
import { describeOnEngines, newDatabase, startServer } from '../support/server.js';
import { team } from '../support/team.js';
import {
  ACCOUNT_FORMS,
  API,
  CALDAV,
  COMMANDS,
  MCP_TOOLS,
  OTHER_ROUTES,
  PAGES,
} from './expectations.js';

const SECRET = 'Zebra';
/** What can be done only once to the same rows. */
const USES_UP =
  /MOVE of|trash_|history\/revert|revertEntry|delete|empty|purge|remove|(?<!label\/)restore|label\/rename/i;

describe('the table of access', () => {
  it('has an expectation for every route, page, command, tool and form', () => {
    expect({ ...API, ...OTHER_ROUTES }).to.have.all.keys(expressRoutes());
    expect(PAGES).to.have.all.keys(pagePatterns());
    const methods = new Set(Object.values(CALDAV).map(([, method]) => method));
    expect([...methods]).to.have.members(['OPTIONS', ...Object.keys(CALDAV_METHODS)]);
    expect(MCP_TOOLS).to.have.all.keys(Object.keys(TOOLS));
    expect(COMMANDS).to.have.all.keys(Object.keys(COMMAND_ARGS));
    expect(ACCOUNT_FORMS).to.have.all.keys(
      Object.keys({ ...ACCOUNT_ACTIONS, ...FEED_ACTIONS, ...PAGE_ACTIONS }),
    );
  });
});

describeOnEngines('access', (engine) => {
  it('is as the table says, and a refusal changes and reveals nothing', async function () {
    this.timeout(180_000);
    const receiver = await httpReceiver();
    const { url } = await startServer(engine, {
      ...(await newDatabase(engine)),
      METRICS: 'on',
      WEBHOOK_HOSTS: receiver.host,
    });
    const [stranger, viewer, editor, owner, guest] = await team(
      url,
      'stranger',
      'viewer',
      'editor',
      'owner',
      'guest',
    );
    const anonymous = { api: restClient(url), headers: {} };
    const callers = [anonymous, stranger, viewer, editor, owner, await owner.token('read')];
    const guestSession = (await guest.api.get('/me/account')).body.credentials[0].id;
    const contents = async ({ pid, tid }) => {
      const paths = [`/projects/${pid}?view=full`, `/projects/${pid}/${tid}/comments`];
      return (await Promise.all(paths.map((path) => owner.api.get(path))))
        .map(({ text }) => text)
        .join();
    };
    const { iid } = (await owner.api.upload(`/imports?filename=${SECRET}`, SECRET)).body;
    const script = await owner.token();
    await script.api.seed(newId(), SECRET);
    const [{ id: via }] = (await owner.api.get('/sources')).body;
    const fixture = async () => ({
      ...(await share(owner, { viewer, editor, guest }, receiver.url)),
      guestSession,
      iid,
      via,
      future: '2999-01-01T00:00:00Z',
    });

    let f = await fixture();
    async function check(name, expected, attempt, { isWrite = true } = {}) {
      const outcomes = [];
      let before = await contents(f);
      for (const caller of callers) {
        const { status, text = '' } = await attempt(caller, { ...f, newId: newId() });
        const isAccepted = status >= 200 && status < 300;
        outcomes.push(isAccepted ? 'ok' : status);
        if ([anonymous, stranger].includes(caller)) expect(text, name).not.to.include(SECRET);
        if (!isWrite) continue;
        if (!isAccepted || [stranger, viewer].includes(caller))
          expect(await contents(f), name).to.equal(before);
        if (!isAccepted || caller === stranger) continue;
        if (USES_UP.test(name)) f = await fixture();
        before = await contents(f);
      }
      expect(outcomes.join(' '), name).to.equal(expected);
    }
    const filled = (pattern, ids) => pattern.replace(/:(\w+)\??/g, (_, name) => ids[name]);

    for (const [pattern, expected] of Object.entries(PAGES)) {
      const attempt = ({ headers }, ids) =>
        request(`${url}${filled(pattern, ids)}?q=zeb`, { headers });
      await check(pattern, expected, attempt, { isWrite: false });
    }
    for (const [route, [expected, body, otherIds]] of Object.entries(API)) {
      const [method, pattern] = route.split(' ');
      const query = route === 'GET /sources/:via/revert' ? '?since=2000-01-01T00:00:00Z' : '';
      const attempt = async ({ api, headers }, ids) =>
        pattern === '/events'
          ? { status: (await openStream(url, { headers })).response.statusCode }
          : api.call(method, filled(pattern, { ...ids, ...otherIds?.(ids) }) + query, body?.(ids));
      await check(route, expected, attempt, { isWrite: method !== 'GET' });
    }
    for (const [type, [expected, args]] of Object.entries(COMMANDS)) {
      await check(type, expected, async ({ api }, ids) => {
        const reply = await api.post('/commands', {
          commands: [{ id: newId(), type, args: args(ids) }],
        });
        return { ...reply, status: reply.body.results?.[0].error?.status ?? reply.status };
      });
    }
    const devices = new Map(
      [anonymous, callers.at(-1)].map((each) => [each, davClient(url, each.headers)]),
    );
    for (const person of [stranger, viewer, editor, owner])
      devices.set(person, await connectDevice(url, person));
    for (const [name, [expected, method, target, body]] of Object.entries(CALDAV)) {
      const attempt = (caller, ids) => {
        const dav = devices.get(caller);
        const list = `${dav.home}${ids.pid}/`;
        const hrefs = {
          home: dav.home,
          list,
          file: `${list}${ids.tid}.ics`,
          newFile: `${list}new-${ids.newId}.ics`,
          newList: `${dav.home}${ids.newId}/`,
        };
        const Destination = `${dav.home}0inbox${caller.uid}/${ids.tid}.ics`;
        return dav.send(method, hrefs[target], body?.(ids), { Destination });
      };
      await check(name, expected, attempt, {
        isWrite: !/^(OPTIONS|GET|HEAD|PROPFIND|REPORT)/.test(method),
      });
    }

    const assistants = new Map([[callers.at(-1), await assistantAt(url, callers.at(-1).headers)]]);
    for (const person of [stranger, viewer, editor, owner])
      assistants.set(person, await assistantAt(url, (await person.token()).headers));
    for (const [name, [expected, args]] of Object.entries(MCP_TOOLS)) {
      await check(name, expected, async (caller, ids) => {
        if (caller === anonymous) return request(`${url}/mcp`, { method: 'POST' });
        const calling = assistants.get(caller).client.callTool({ name, arguments: args(ids) });
        const result = await calling.catch(({ message }) => ({ isError: true, message }));
        return { status: result.isError ? 'no' : 200, text: JSON.stringify(result) };
      });
    }

    await check('a plain form', '401 404 403 303 303 403', ({ headers }, { tid }) =>
      postForm(`${url}/today`, { _command: 'task/label', tid, remove: 'none' }, headers),
    );
    await check(
      'a form with a file',
      '401 404 403 303 303 403',
      async ({ headers }, { tid }) => {
        const body = new FormData();
        body.set('tid', tid);
        body.set('file', new Blob(['x']), 'x.txt');
        const reply = await fetch(`${url}/today`, {
          method: 'POST',
          headers,
          body,
          redirect: 'manual',
        });
        return { status: reply.status, text: await reply.text() };
      },
      { isWrite: false },
    );
    for (const [_action, [expected, fields]] of Object.entries(ACCOUNT_FORMS)) {
      const attempt = ({ headers }, ids) =>
        postForm(`${url}/settings`, { _action, ...fields?.(ids) }, headers);
      await check(_action, expected, attempt, { isWrite: _action === 'revertEntry' });
    }
    for (const [route, expected] of Object.entries(OTHER_ROUTES)) {
      const [method, path] = route.replace('ALL', 'GET').split(' ');
      await check(route, expected, ({ headers }) => request(url + path, { method, headers }), {
        isWrite: false,
      });
    }
  });
});

async function share(owner, { viewer, editor, guest }, receiver) {
  const [pid, trashedPid, tid, trashedTid, sid, deletedSid, label, cid, deletedCid] = Array.from(
    { length: 9 },
    newId,
  );
  const members = [
    [viewer, 'viewer'],
    [editor, 'editor'],
    [guest, 'viewer'],
  ];
  await owner.api.run(
    ...[pid, trashedPid].flatMap((each) => [
      ['project/create', { pid: each, name: SECRET }],
      ...members.map(([{ email }, role]) => ['member/set', { pid: each, email, role }]),
    ]),
    ...[sid, deletedSid].map((each) => ['section/create', { pid, sid: each, name: SECRET }]),
    ...[tid, trashedTid].map((each) => [
      'task/create',
      { pid, tid: each, descr: SECRET, due: '2020-01-01', labels: [label] },
    ]),
    ['project/delete', { pid: trashedPid }],
    ['task/delete', { tid: trashedTid }],
    ['section/delete', { pid, sid: deletedSid }],
    ['filter/create', { fid: pid, name: SECRET, path: '/' }],
    ['folder/create', { fid: pid, name: SECRET }],
    ...[cid, deletedCid].map((each) => ['comment/create', { tid, cid: each, body: SECRET }]),
    ['comment/delete', { tid, cid: deletedCid }],
  );
  await owner.api.run(['project/edit', { pid, color: 'red' }]);
  const [{ id: entry }] = (await owner.api.get(`/projects/${pid}/history`)).body.items;
  const file = await owner.api.upload(
    `/projects/${pid}/${tid}/attachments?filename=${SECRET}`,
    SECRET,
  );
  const webhooks = `/projects/${pid}/webhooks`;
  const { wid } = (
    await owner.api.post(webhooks, { url: `${receiver}/${SECRET}`, events: ['task.reopened'] })
  ).body;
  await owner.api.post(`${webhooks}/${wid}/test`);
  const [{ did }] = (await owner.api.get(`${webhooks}?deliveries=true`)).body[0].deliveries;
  return {
    entry,
    receiver,
    wid,
    did,
    aid: file.body.aid,
    cid,
    deletedCid,
    pid,
    trashedPid,
    tid,
    trashedTid,
    sid,
    deletedSid,
    label,
    uid: guest.uid,
    guest: guest.email,
  };
}
