import { isIP } from 'node:net';
import path from 'node:path';
import envPaths from 'env-paths';
import { SetupError } from './errors';
import { valueOrFile } from './secretFiles';

export interface Settings {
  port: number;
  /** If no host is set, the server listens on both loopback addresses. */
  host: string | undefined;
  dataDir: string;
  /** Selects PostgreSQL. It may hold a password, so it is never shown or logged. */
  databaseUrl: string | undefined;
  /** The public address has no final slash. `basePath` is its path, which is empty at the root. */
  baseUrl: string | undefined;
  basePath: string;
  /** `X-Forwarded-For` and `X-Forwarded-Proto` are believed only from these addresses. */
  trustedProxies: string[];
  oidc: OidcSettings | undefined;
  /**
   * Pushes may go to these hosts as well as to the browsers' own services. Each includes its port,
   * if it has one.
   */
  pushHosts: string[];
  /** Webhooks and ntfy may reach these hosts, though they are private. One without a port stands for all. */
  webhookHosts: string[];
  corsOrigins: string[];
  /** Mail is on only if there is a `baseUrl` too. The address may hold a password, so it is never shown. */
  smtpUrl: string | undefined;
  mailFrom: string | undefined;
  logLevel: string;
  metrics: boolean;
}

export interface OidcSettings {
  issuer: string;
  clientId: string;
  clientSecret: string;
  authMethod: 'basic' | 'post' | undefined;
  trustsEmail: boolean;
  signsUp: boolean;
}

export type MailSettings = Settings & { smtpUrl: string; baseUrl: string };

const LOG_LEVELS = ['debug', 'info', 'warn', 'error', 'silent'];

/** Gives the help text for each environment variable. Each also has a flag of the same name. */
export const SETTING_HELP = {
  PORT: 'the port to listen on (default: 8080)',
  HOST: 'the address to listen on (default: loopback only)',
  DATA_DIR: 'the folder that holds the data (default: your data folder)',
  DATABASE_URL: 'a postgres:// address, to use PostgreSQL instead of the data folder',
  BASE_URL: 'the public address, which may have a path',
  TRUST_PROXY: 'the proxies to believe: addresses, subnets or "loopback", joined by commas',
  OIDC_ISSUER: 'the address of an OpenID Connect provider, for single sign-on',
  OIDC_CLIENT_ID: 'the client id at that provider',
  OIDC_CLIENT_SECRET: 'the client secret at that provider',
  OIDC_AUTH_METHOD: 'how the secret is sent: "basic" or "post" (default: what the provider offers)',
  OIDC_TRUST_EMAIL: '"on" takes all addresses from the provider as verified (default: off)',
  OIDC_SIGN_UP:
    '"on" makes an account for each new person that the provider lets in (default: off)',
  PUSH_HOSTS: "push services besides the browsers' own: hosts, joined by commas",
  WEBHOOK_HOSTS:
    'private hosts that webhooks and ntfy may reach: host or host:port, joined by commas',
  CORS_ORIGINS: 'origins whose pages may call the API with a token, joined by commas',
  SMTP_URL: 'an smtp:// or smtps:// address. With BASE_URL, it turns mail on',
  MAIL_FROM: 'the sender of mail (default: lockstep@ the host of BASE_URL)',
  METRICS: '"on" serves Prometheus metrics at /metrics (default: off)',
  LOG_LEVEL: `${LOG_LEVELS.join(', ')} (default: warn on a terminal, else info)`,
  DATABASE_URL_FILE: 'a file that holds DATABASE_URL',
  OIDC_CLIENT_SECRET_FILE: 'a file that holds OIDC_CLIENT_SECRET',
  SMTP_URL_FILE: 'a file that holds SMTP_URL',
};

export type SettingName = keyof typeof SETTING_HELP;

export function readSettings(values: Partial<Record<SettingName, string>>): Settings {
  const given = (name: SettingName) =>
    valueOrFile(name, values[name], values[`${name}_FILE` as SettingName]);
  return {
    port: readPort(given('PORT') ?? '8080'),
    host: given('HOST'),
    dataDir: path.resolve(given('DATA_DIR') ?? envPaths('lockstep', { suffix: '' }).data),
    databaseUrl: readDatabaseUrl(given('DATABASE_URL')),
    ...readBaseUrl(given('BASE_URL')),
    trustedProxies: given('TRUST_PROXY')?.split(',').map(readProxy) ?? [],
    oidc: readOidc(given),
    pushHosts: given('PUSH_HOSTS')?.split(',').map(readPushHost) ?? [],
    webhookHosts: given('WEBHOOK_HOSTS')?.split(',').map(readWebhookHost) ?? [],
    corsOrigins: given('CORS_ORIGINS')?.split(',').map(readOrigin) ?? [],
    smtpUrl: readSmtpUrl(given('SMTP_URL')),
    mailFrom: readMailFrom(given('MAIL_FROM')),
    metrics: readSwitch('METRICS', given('METRICS') ?? 'off'),
    logLevel: readLogLevel(given('LOG_LEVEL') ?? (process.stderr.isTTY ? 'warn' : 'info')),
  };
}

function readPort(value: string): number {
  if (/^\d+$/.test(value) && Number(value) <= 65535) return Number(value);
  throw new SetupError(`PORT must be a number from 0 to 65535, not "${value}".`);
}

function readBaseUrl(value: string | undefined): Pick<Settings, 'baseUrl' | 'basePath'> {
  if (value === undefined) return { baseUrl: undefined, basePath: '' };
  if (!/^https?:\/\/[^/?#@]+(\/[\w.~-]+)*\/?$/.test(value) || !URL.canParse(value)) {
    throw new SetupError(
      `BASE_URL must be an address such as https://example.com/tasks, not "${value}".`,
    );
  }
  const { origin, pathname } = new URL(value);
  const basePath = pathname.replace(/\/$/, '');
  return { baseUrl: origin + basePath, basePath };
}

function readProxy(entry: string): string {
  const [, address = '', bits = '1'] = /^(.*?)(?:\/(\d+))?$/.exec(entry.trim()) ?? [];
  const isSubnet = Number(bits) > 0 && Number(bits) <= (isIP(address) === 4 ? 32 : 128);
  if (entry.trim() === 'loopback' || (isIP(address) && isSubnet)) return entry.trim();
  throw new SetupError(`TRUST_PROXY must list addresses, subnets or "loopback", not "${entry}".`);
}

function readPushHost(entry: string): string {
  const host = entry.trim().toLowerCase();
  if (URL.canParse(`https://${host}`) && new URL(`https://${host}`).host === host) return host;
  throw new SetupError(`PUSH_HOSTS must list hosts such as push.example.com:8443, not "${entry}".`);
}

function readWebhookHost(entry: string): string {
  const [, host = '', port = ''] = /^(\[.*\]|[\w.-]+)(:\d{1,5})?$/.exec(entry.trim()) ?? [];
  const hostname = URL.parse(`http://${host}`)?.hostname;
  if (hostname) return hostname + port;
  throw new SetupError(
    `WEBHOOK_HOSTS must list hosts such as nas.local or [::1]:8123, not "${entry}".`,
  );
}

function readOrigin(entry: string): string {
  const origin = entry.trim().toLowerCase().replace(/\/$/, '');
  if (origin === '*' || /^[a-z][a-z-]*:\/\/[^/?#@*\s]+$/.test(origin)) return origin;
  throw new SetupError(
    `CORS_ORIGINS must list origins such as https://example.com, or be *, not "${entry}".`,
  );
}

function readSmtpUrl(value: string | undefined): string | undefined {
  if (value === undefined || (/^smtps?:\/\/./.test(value) && URL.canParse(value))) return value;
  throw new SetupError(
    'SMTP_URL must be an address such as smtp://user:password@mail.example.com:587. Percent-encode any / ? # or % in the password.',
  );
}

function readMailFrom(value: string | undefined): string | undefined {
  if (value === undefined || /^([^\s@<>]+@[^\s@<>]+|[^<>\r\n]*<[^\s@<>]+@[^\s@<>]+>)$/.test(value))
    return value;
  throw new SetupError(`MAIL_FROM must be such as "Tasks <tasks@example.com>", not "${value}".`);
}

export function hasMail(settings: Settings): settings is MailSettings {
  return settings.smtpUrl !== undefined && settings.baseUrl !== undefined;
}

function readOidc(given: (name: SettingName) => string | undefined): Settings['oidc'] {
  const [issuer, clientId, clientSecret] = (
    ['OIDC_ISSUER', 'OIDC_CLIENT_ID', 'OIDC_CLIENT_SECRET'] as const
  ).map(given);
  if (!issuer && !clientId && !clientSecret) return undefined;
  if (!issuer || !clientId || !clientSecret) {
    throw new SetupError(
      'Single sign-on needs all of OIDC_ISSUER, OIDC_CLIENT_ID and OIDC_CLIENT_SECRET.',
    );
  }
  if (
    !URL.canParse(issuer) ||
    !(issuer.startsWith('https://') || isLoopbackHost(new URL(issuer).host))
  ) {
    throw new SetupError('OIDC_ISSUER must be an https:// address.');
  }
  const authMethod = given('OIDC_AUTH_METHOD');
  if (authMethod !== undefined && authMethod !== 'basic' && authMethod !== 'post')
    throw new SetupError(`OIDC_AUTH_METHOD must be "basic" or "post", not "${authMethod}".`);
  const isOn = (name: SettingName) => readSwitch(name, given(name) ?? 'off');
  return {
    issuer,
    clientId,
    clientSecret,
    authMethod,
    trustsEmail: isOn('OIDC_TRUST_EMAIL'),
    signsUp: isOn('OIDC_SIGN_UP'),
  };
}

export function isLoopbackHost(host: string): boolean {
  return /^((localhost\.?|127(\.\d{1,3}){3}|\[::1\])(:\d+)?|::1)$/i.test(host);
}

function readLogLevel(value: string): string {
  if (LOG_LEVELS.includes(value)) return value;
  throw new SetupError(`LOG_LEVEL must be one of ${LOG_LEVELS.join(', ')}, not "${value}".`);
}

function readDatabaseUrl(value: string | undefined): string | undefined {
  if (value === undefined || /^postgres(ql)?:\/\//.test(value)) return value;
  throw new SetupError('DATABASE_URL must start with postgres://.');
}

function readSwitch(name: SettingName, value: string): boolean {
  if (/^(on|true|1)$/i.test(value)) return true;
  if (/^(off|false|0)$/i.test(value)) return false;
  throw new SetupError(`${name} must be "on" or "off", not "${value}".`);
}
