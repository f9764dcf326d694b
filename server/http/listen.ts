import { once } from 'node:events';
import http from 'node:http';
import { isIPv6, type AddressInfo } from 'node:net';
import { codeOf, messageOf, SetupError } from '../base/errors';
import type { Settings } from '../base/settings';

export interface Listener {
  url: string;
  /** Takes no more connections, and lets the requests in progress finish. */
  close(): Promise<void>;
}

const GRACE_MS = 3_000;
const NO_IPV6 = ['EADDRNOTAVAIL', 'EAFNOSUPPORT'];

export async function listen(
  handle: http.RequestListener,
  { host, port }: Settings,
): Promise<Listener> {
  const servers: http.Server[] = [];
  const close = async () => {
    await Promise.all(servers.map(closeGently));
  };
  const listenOn = async (address: string, at: number) => {
    const server = http.createServer({ keepAliveTimeout: 65_000 }, handle);
    await once(server.listen({ host: address, port: at, backlog: 2048 }), 'listening');
    servers.push(server);
    return (server.address() as AddressInfo).port;
  };

  try {
    // `localhost` may resolve to either loopback address.
    const bothLoopbacks = host === undefined || host === 'localhost';
    const actualPort = await listenOn(bothLoopbacks ? '127.0.0.1' : host, port);
    if (bothLoopbacks) {
      await listenOn('::1', actualPort).catch((error: unknown) => {
        if (!NO_IPV6.includes(codeOf(error))) throw error;
      });
    }
    return { url: urlOf(host, actualPort), close };
  } catch (error) {
    await close();
    throw new SetupError(
      codeOf(error) === 'EADDRINUSE'
        ? `Port ${port} is already in use. Choose another with PORT or --port.`
        : `Cannot listen on ${urlOf(host, port)}: ${messageOf(error)}`,
    );
  }
}

export function urlOf(host: string | undefined, port: number): string {
  if (host === undefined || host === '0.0.0.0' || host === '::') return `http://localhost:${port}`;
  return `http://${isIPv6(host) ? `[${host}]` : host}:${port}`;
}

async function closeGently(server: http.Server): Promise<void> {
  const sweep = setInterval(() => server.closeIdleConnections(), 20);
  const deadline = setTimeout(() => server.closeAllConnections(), GRACE_MS);
  await once(server.close(), 'close');
  clearInterval(sweep);
  clearTimeout(deadline);
}
