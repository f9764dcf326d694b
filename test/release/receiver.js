import { httpReceiver } from '../support/receivers.js';
import { eventually } from '../support/waiting.js';

/** The recorded addresses hold this port. It is below those that a system hands out by itself. */
const PORT = 24_817;

/** The recorded deliveries were told to wait this long. */
export const RETRY_SECONDS = 3_600;

/**
 * The loopback receiver of the fixtures' webhooks, ntfy messages and pushes. It waits while another
 * run has the port. A server may send there only if it is given these `settings`.
 */
export async function startReceiver() {
  const receiver = await eventually(() => httpReceiver({}, PORT), 40_000);
  return { ...receiver, settings: { WEBHOOK_HOSTS: receiver.host, PUSH_HOSTS: receiver.host } };
}
