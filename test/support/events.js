import http from 'node:http';
import { onTestEnd } from './hooks.js';

/** An open event stream. `events` fills as they arrive. */
export async function openStream(url, { onEvent, headers } = {}) {
  const response = await new Promise((resolve, reject) =>
    http.get(`${url}/data/v2/events`, { agent: false, headers }, resolve).on('error', reject),
  );
  const stream = {
    response,
    events: [],
    ended: new Promise((resolve) => response.on('close', resolve).on('error', () => {})),
    close: () => response.destroy(),
  };
  onTestEnd(stream.close);

  if (response.statusCode !== 200) return stream;

  let unread = '';
  response.setEncoding('utf8').on('data', (chunk) => {
    const blocks = (unread + chunk).split('\n\n');
    unread = blocks.pop();
    for (const block of blocks) {
      const [, name, data] = /^event: (.*)\ndata: (.*)$/.exec(block);
      stream.events.push({ name, ...JSON.parse(data) });
      onEvent?.(stream.events.at(-1));
    }
  });
  return stream;
}
