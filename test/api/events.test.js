import { once } from 'node:events';
import http from 'node:http';
import { setImmediate } from 'node:timers/promises';
import { expect } from 'chai';
import { streamEvents } from '../../server/live/eventStream.ts';
import { postForm } from '../support/client.js';
import { openStream } from '../support/events.js';
import { onTestEnd } from '../support/hooks.js';
import { query } from '../support/postgres.js';
import { describeOnEngines, startServer } from '../support/server.js';
import { eventually, times } from '../support/waiting.js';

/** Sooner than the timed poll could have found it. */
const hears = (stream, fields) =>
  eventually(() => expect(stream.events.at(-1)).to.deep.include(fields), 4_000);

describeOnEngines('the event stream', (engine) => {
  let server, api, url;
  beforeEach(async () => {
    ({ api, url } = server = await startServer(engine));
    await api.seed('1', 'Home');
    await api.seed('2', 'Work');
  });

  it('starts with every version, uncompressed, and then names what changed', async () => {
    const stream = await openStream(url, { headers: { 'Accept-Encoding': 'gzip, br' } });
    await hears(stream, { name: 'ready', seqs: { 1: 1, 2: 1 } });

    await api.post('/projects/2', { descr: 'By REST' });
    await hears(stream, { name: 'changed', pids: ['2'], seqs: { 1: 1, 2: 2 } });
    await postForm(`${url}/projects/1`, { _command: 'project/delete', pid: '1' });
    await hears(stream, { pids: ['1'], seqs: { 1: 2, 2: 2 } });
    await api.delete('/trash/projects/1');
    await hears(stream, { pids: ['1'], seqs: { 2: 2 } });
    expect(stream.events).to.have.length(4);
  });

  it('ends cleanly when the server stops', async () => {
    const stream = await openStream(url);
    await server.stop();
    await stream.ended;
    expect(stream.response.complete).to.equal(true);
  });

  it('reaches 1,000 streams', async function () {
    this.timeout(60_000);
    const streams = [];
    while (streams.length < 1000)
      streams.push(...(await Promise.all(times(100, () => openStream(url)))));
    await api.post('/projects/1', { descr: 'For all' });
    await eventually(() =>
      expect(streams.filter(({ events }) => events.at(-1).seqs[1] === 2)).to.have.length(1000),
    );
  });
});

describe('the event stream of another process', () => {
  it('hears of a write, also after its connection to PostgreSQL was cut', async () => {
    const writer = await startServer('postgres');
    const { url } = await startServer('postgres', { ...writer.env, PORT: '0' });
    const stream = await openStream(url);
    await writer.api.seed('1', 'Home');
    await hears(stream, { seqs: { 1: 1 } });

    const listeners = `from pg_stat_activity where datname = current_database() and query like 'notify%'`;
    const cut = await query(
      writer.env.DATABASE_URL,
      `select pg_terminate_backend(pid) ${listeners}`,
    );
    expect(cut).to.have.length(2);
    await writer.api.post('/projects/1', { descr: 'Meanwhile' });
    await hears(stream, { seqs: { 1: 2 } });
  });
});

describe('a client that stops reading its stream', () => {
  it('has at most one event queued, and gets the latest when it reads again', async () => {
    let subscriber, outgoing;
    const changeHub = { subscribe: (each) => ((subscriber = each), () => {}) };
    const server = http.createServer((request, response) => {
      streamEvents(changeHub, '1', (outgoing = response));
      subscriber.onVersions({ epoch: 'e', seqs: {} });
    });
    await once(server.listen(0, '127.0.0.1'), 'listening');
    onTestEnd(() => server.close());
    const stream = await openStream(`http://127.0.0.1:${server.address().port}`);
    stream.response.pause();

    // 40 MB in all, which is more than the system's own buffers take.
    const epoch = 'e'.repeat(20_000);
    for (let seq = 1; seq <= 2000; seq++) {
      subscriber.onVersions({ epoch, seqs: { 1: seq } });
      expect(outgoing.writableLength).to.be.below(
        2 * epoch.length + outgoing.writableHighWaterMark,
      );
      await setImmediate();
    }
    stream.response.resume();
    await hears(stream, { seqs: { 1: 2000 } });
    expect(stream.events.length).to.be.below(1000);
  });
});
