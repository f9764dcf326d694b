import { once } from 'node:events';
import http from 'node:http';
import { percentile } from './harness.js';

const STREAMS = 1_000;
const WRITES = 30;

/** From sending a write until a stream tells of it, at the 99th percentile of all streams and writes. */
export async function measureStreams(servers, pid) {
  const streams = [];
  while (streams.length < STREAMS) {
    const { url, headers } = servers[streams.length % servers.length];
    const [stream] = await once(
      http.get(`${url}/data/v2/events`, { headers, agent: false }),
      'response',
    );
    streams.push({ stream, ready: heard(stream, 'event: ready') });
  }
  await Promise.all(streams.map(({ ready }) => ready));

  const waits = [];
  for (let count = 0; count < WRITES; count++) {
    const arrivals = Promise.all(streams.map(({ stream }) => heard(stream, `"pids":["${pid}"]`)));
    const sentAt = performance.now();
    await servers[0].call('POST', `/data/v2/projects/${pid}`, { descr: 'Tell everyone' });
    waits.push(...(await arrivals).map((time) => time - sentAt));
  }
  for (const { stream } of streams) stream.destroy();
  return percentile(waits, 0.99);
}

function heard(stream, text) {
  return new Promise((resolve) => {
    let received = '';
    stream.on('data', function listen(chunk) {
      if (!(received += chunk).includes(text)) return;
      stream.off('data', listen);
      resolve(performance.now());
    });
  });
}
