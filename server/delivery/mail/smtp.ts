import { once } from 'node:events';
import { isIPv4, Socket } from 'node:net';
import { codeOf, messageOf } from '../../base/errors';
import { isLoopbackHost, type MailSettings } from '../../base/settings';
import type { Outcome } from '../channel';
import { asHtml, asText, type Letter } from './letter';

const PATIENCE_MS = 10_000;

/** Resolves once the mail server has taken the letter. */
export async function sendLetter(
  settings: MailSettings,
  letter: Letter,
  signal: AbortSignal,
): Promise<void> {
  const { smtpUrl: url, mailFrom, baseUrl } = settings;
  const { createTransport } = await import('nodemailer');
  // Without TLS, the password and the links would cross the network in the clear. A relay on this
  // machine needs none, and seldom has a certificate that can be trusted.
  const { hostname, searchParams } = new URL(url);
  const requireTLS = searchParams.has('requireTLS')
    ? searchParams.get('requireTLS') !== 'false'
    : !isLoopbackHost(hostname);
  const socket = new Socket();
  const transport = createTransport({
    url,
    socket,
    name: searchParams.get('name') ?? greetingName(baseUrl),
    requireTLS,
    ignoreTLS: !requireTLS,
    connectionTimeout: PATIENCE_MS,
    greetingTimeout: PATIENCE_MS,
  });

  const { to, subject, unsubscribeUrl } = letter;
  const sending = transport.sendMail({
    from: mailFrom ?? { name: 'Lockstep', address: `lockstep@${new URL(baseUrl).hostname}` },
    // Given as text, an address with a comma would be read as two.
    to: { name: '', address: to },
    subject: subject.replace(/\s+/g, ' '),
    text: asText(letter),
    html: asHtml(letter),
    headers: {
      'Auto-Submitted': 'auto-generated',
      ...(unsubscribeUrl && { 'List-Unsubscribe-Post': 'List-Unsubscribe=One-Click' }),
    },
    ...(unsubscribeUrl && { list: { unsubscribe: unsubscribeUrl } }),
  });
  await Promise.race([sending, signal.aborted || once(signal, 'abort')]);
  if (signal.aborted) socket.destroy();
  signal.throwIfAborted();
}

/** Strict servers refuse a greeting with the library's default. RFC 5321 puts an address in brackets. */
function greetingName(baseUrl: string): string {
  const { hostname } = new URL(baseUrl);
  return isIPv4(hostname) ? `[${hostname}]` : hostname.replace('[', '[IPv6:');
}

/** A receiver that the server refuses for good is not tried again. Any other fault may be mended in time. */
export async function mail(
  settings: MailSettings,
  letter: Letter,
  signal: AbortSignal,
): Promise<Outcome> {
  try {
    await sendLetter(settings, letter, signal);
    return { state: 'sent', result: 'Sent', mailbox: letter.to };
  } catch (error) {
    if (signal.aborted) throw error;
    const { responseCode = 0, command } = error as { responseCode?: number; command?: string };
    const isFinal = responseCode >= 500 && (command === 'RCPT TO' || command === 'DATA');
    const result = explainMailFault(settings, error);
    return { state: isFinal ? 'failed' : 'retry', result, mailbox: letter.to };
  }
}

/** Names what went wrong, and what to do about it. */
export function explainMailFault({ smtpUrl }: MailSettings, error: unknown): string {
  const { host } = new URL(smtpUrl);
  const said = messageOf(error).replace(/\s+/g, ' ').trim().slice(0, 300);
  const remedies: [RegExp, string][] = [
    [/^EAUTH|^ENOAUTH|\b530 .*auth/i, `${host} refused the user name or the password in SMTP_URL`],
    [/ENOTFOUND|EAI_AGAIN|^EDNS/, `The name ${host} was not found`],
    [/ECONNREFUSED/, `Nothing listens at ${host}. Check the port in SMTP_URL`],
    [
      /wrong version number|packet length/,
      `${host} does not start with TLS. Use smtp:// and not smtps://`,
    ],
    [
      /certificate/,
      `The certificate of ${host} is not trusted. NODE_EXTRA_CA_CERTS can name its authority`,
    ],
    [/^ETLS/, `${host} offers no STARTTLS. To send unencrypted, add ?requireTLS=false to SMTP_URL`],
    [/Greeting never/, `${host} sent no greeting. Port 465 needs smtps:// and not smtp://`],
    [/^ETIMEDOUT|^23 /, `${host} did not answer in time. A firewall may block the port`],
    [
      /^EENVELOPE Mail command/,
      `${host} refused the sender. Set MAIL_FROM to an address that it allows`,
    ],
    [/^EENVELOPE/, `${host} refused the receiver`],
  ];
  const [, remedy = `${host} did not take the mail`] =
    remedies.find(([sign]) => sign.test(`${codeOf(error)} ${said}`)) ?? [];
  return `${remedy} (${said})`;
}
