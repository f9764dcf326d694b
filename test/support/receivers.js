import { once } from 'node:events';
import http from 'node:http';
import { buffer } from 'node:stream/consumers';
import { expect } from 'chai';
import { simpleParser } from 'mailparser';
import { SMTPServer } from 'smtp-server';
import { onTestEnd } from './hooks.js';
import { eventually } from './waiting.js';

/** A server on loopback that notes each request. `answers` maps a path to its status, or to null for silence. */
export async function httpReceiver(answers = {}, port = 0) {
  const received = [];
  const server = http.createServer(async (request, response) => {
    const { pathname: path, searchParams: query } = new URL(request.url, 'http://localhost');
    const bytes = await buffer(request);
    received.push({ path, query, headers: request.headers, bytes, body: bytes.toString() });
    const [status, headers] = [path in answers ? answers[path] : 200].flat();
    if (status) response.writeHead(status, headers).end();
  });
  onTestEnd(() => server.close().closeAllConnections());
  await once(server.listen(port, '127.0.0.1'), 'listening');
  const host = `127.0.0.1:${server.address().port}`;
  const at = (path) => received.filter((each) => each.path === path);
  return {
    host,
    url: `http://${host}`,
    answers,
    at,
    waitFor: (path, count) => waitFor(() => at(path), count),
  };
}

export async function mailbox(options) {
  const mails = [];
  const server = new SMTPServer({
    authOptional: true,
    disabledCommands: ['STARTTLS'],
    disableReverseLookup: true,
    closeTimeout: 1,
    async onData(stream, { envelope }, done) {
      mails.push(
        Object.assign(await simpleParser(stream), {
          receivers: envelope.rcptTo.map(({ address }) => address),
        }),
      );
      done();
    },
    ...options,
  });
  onTestEnd(() => new Promise((resolve) => server.on('error', () => {}).close(resolve)));
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const host = `127.0.0.1:${server.server.address().port}`;
  const to = (name) => mails.filter(({ receivers }) => receivers.includes(`${name}@example.com`));
  return {
    host,
    url: `smtp://${host}`,
    mails,
    to,
    waitFor: (name, count) => waitFor(() => to(name), count),
  };
}

function waitFor(list, count) {
  return eventually(() => {
    expect(list()).to.have.length(count);
    return list();
  });
}
