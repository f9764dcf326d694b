import { randomUUID } from 'node:crypto';
import { expect } from 'chai';
import fc from 'fast-check';
import { newId } from '../../client/domain/ids.ts';
import {
  connectDevice,
  describeCalDav,
  edited,
  newList,
  todo,
  valueIn,
} from '../support/caldav.js';

/** A client that edits offline. A careful one sends If-Match, and takes the server's side in a conflict. */
function offlineClient(dav, lists, isCareful) {
  const [files, tokens] = [new Map(), new Map()];
  const [dirty, deleted] = [new Set(), new Map()];
  const precondition = (etag) =>
    isCareful ? (etag ? { 'If-Match': etag } : { 'If-None-Match': '*' }) : {};
  const accepted = isCareful ? [201, 204, 412] : [201, 204];

  async function fetchFiles(list, hrefs) {
    for (const { href, found } of hrefs.length > 0
      ? (await dav.multiget(list, hrefs)).responses
      : []) {
      if (found.getetag) files.set(href, { etag: found.getetag, text: found['calendar-data'] });
      else files.delete(href);
    }
  }

  return {
    files,
    write(href, text) {
      files.set(href, { ...files.get(href), text });
      dirty.add(href);
    },
    remove(href) {
      if (files.get(href).etag) deleted.set(href, files.get(href).etag);
      files.delete(href);
      dirty.delete(href);
    },
    async sync() {
      const touched = [...deleted.keys(), ...dirty];
      for (const [href, etag] of deleted)
        expect((await dav.delete(href, precondition(etag))).status).to.be.oneOf(accepted);
      for (const href of dirty) {
        const { text, etag } = files.get(href);
        const reply = await dav.put(href, text, precondition(etag));
        expect(reply.status, reply.text).to.be.oneOf([...accepted, 409]);
      }
      deleted.clear();
      dirty.clear();
      for (const { href: list } of lists) {
        const { responses, token } = await dav.sync(list, tokens.get(list));
        tokens.set(list, token);
        for (const { href, status } of responses) if (status === 404) files.delete(href);
        const changed = responses.filter(
          ({ href, found }) => found.getetag && found.getetag !== files.get(href)?.etag,
        );
        await fetchFiles(list, [
          ...changed.map(({ href }) => href),
          ...touched.filter((href) => href.startsWith(list)),
        ]);
      }
    },
  };
}

const WEB_STEPS = [
  ({ pid, n }) => ['task/create', { pid, tid: newId(), descr: `Web ${n}` }],
  ({ tid, n }) => ['task/edit', { tid, descr: `Edited ${n}`, labels: [`l${n % 3}`] }],
  ({ tid, n }) => [
    'task/edit',
    { tid, due: `2090-05-1${n % 10}`, repeat: n % 2 ? 'FREQ=DAILY;COUNT=3' : null },
  ],
  ({ tid }) => ['task/complete', { tid }],
  ({ tid }) => ['task/reopen', { tid }],
  ({ tid, other }) => ['task/move', { tid, before: other }],
  ({ tid, other }) => ['task/move', { tid, parent: other }],
  ({ tid, pid }) => ['task/move', { tid, pid }],
  ({ tid, n }) => ['reminder/set', { tid, minutes: n % 60 }],
  ({ tid }) => ['task/delete', { tid }],
  ({ tid }) => ['task/restore', { tid }],
  ({ tid }) => ['task/purge', { tid }],
];

const edit =
  (change) =>
  (client, { href, ...choice }) =>
    client.write(href, edited(client.files.get(href).text, ...change(choice)));

const CLIENT_STEPS = [
  (client, { list, n }) =>
    client.write(
      `${list}${randomUUID()}.ics`,
      todo(randomUUID(), `SUMMARY:Phone ${n}`, `X-N:${n}`),
    ),
  edit(({ n }) => [`SUMMARY:Typed ${n}`, `PRIORITY:${n % 10}`]),
  edit(({ n }) => [`DUE:2090051${n % 10}T090000Z`, n % 2 ? 'RRULE:FREQ=WEEKLY' : 'RRULE']),
  edit(({ n }) => [n % 3 ? 'STATUS:COMPLETED' : 'STATUS:NEEDS-ACTION']),
  edit(({ n, otherUid }) => [n % 3 ? `RELATED-TO:${otherUid}` : 'RELATED-TO']),
  edit(({ n }) => [`X-APPLE-SORT-ORDER:${100_000_000 + n * 37}`]),
  (client, { href }) => client.remove(href),
  (client, { href, list }) => {
    const { text } = client.files.get(href);
    if (href.startsWith(list)) return;
    client.remove(href);
    client.write(list + href.split('/').at(-1), text);
  },
];

const steps = fc.array(
  fc.record({
    who: fc.constantFrom('web', 'web', 0, 1, 'sync 0', 'sync 1'),
    picks: fc.array(fc.noBias(fc.nat(999)), { minLength: 5, maxLength: 5 }),
  }),
  { minLength: 60, maxLength: 60 },
);

describeCalDav('edits on the web and on two devices', (scene) => {
  async function play(script) {
    const { api, dav } = scene;
    const lists = [await newList(scene, 3), await newList(scene, 2)];
    const clients = [offlineClient(dav, lists, true), offlineClient(scene.tablet, lists, false)];
    const tids = new Set();
    const allTasks = async () => (await Promise.all(lists.map((list) => list.tasks()))).flat();
    for (const client of clients) await client.sync();

    for (const {
      who,
      picks: [kind, first, second, where, n],
    } of script) {
      const pick = (items, at) => items[at % items.length];
      const { pid, href: list } = pick(lists, where);
      if (who === 'web') {
        for (const { tid } of await allTasks()) tids.add(tid);
        const [type, args] = pick(
          WEB_STEPS,
          kind,
        )({ pid, n, tid: pick([...tids], first), other: pick([...tids], second) });
        // A rule may refuse a random command, which is part of the play.
        expect(
          (await api.post('/commands', { commands: [{ id: newId(), type, args }] })).status,
        ).to.equal(200);
      } else if (typeof who === 'string') {
        await clients[who.at(-1)].sync();
      } else if (clients[who].files.size > 0) {
        const files = [...clients[who].files];
        const otherUid = valueIn(pick(files, second)[1].text, 'UID');
        pick(CLIENT_STEPS, kind)(clients[who], { href: pick(files, first)[0], list, n, otherUid });
      }
    }
    for (const client of [...clients, clients[0]]) await client.sync();

    const state = async () =>
      Object.assign({}, ...(await Promise.all(lists.map(({ href }) => dav.etags(href)))));
    const etags = await state();
    const tasks = await allTasks();
    const rowOf = ([href, { text }]) => {
      const value = (name) => valueIn(text, name);
      return [
        href.split('/').at(-2),
        value('SUMMARY'),
        value('STATUS') === 'COMPLETED',
        value('DUE')?.slice(0, 8),
        Boolean(value('RRULE') && value('DUE')),
      ].join();
    };
    for (const { files } of clients) {
      expect(Object.fromEntries([...files].map(([href, { etag }]) => [href, etag]))).to.deep.equal(
        etags,
      );
      expect([...files].map(rowOf).sort()).to.deep.equal(
        tasks
          .map(({ pid, descr, completed, due, repeat }) =>
            [pid, descr, completed, due?.replaceAll('-', ''), Boolean(repeat)].join(),
          )
          .sort(),
      );
      expect(new Set([...files.values()].map(({ text }) => valueIn(text, 'UID'))).size).to.equal(
        tasks.length,
      );
    }

    // Neither a sync nor sending everything back as it is changes anything.
    for (const client of clients) {
      const before = new Map(client.files);
      for (const [href, { text }] of before)
        client.write(href, text.replace('//Lockstep//', '//Test//'));
      await client.sync();
      for (const [href, { text }] of before) expect(client.files.get(href).text).to.equal(text);
    }
    expect(await state()).to.deep.equal(etags);
    expect(await allTasks()).to.deep.equal(tasks);
  }

  it('converge, and a sync with no change then changes no ETag', async () => {
    scene.tablet = await connectDevice(scene.url, scene, 'Tablet');
    for (const script of fc.sample(steps, { seed: 7, numRuns: 4 })) await play(script);
  });
});
