import path from 'node:path';
import envPaths from 'env-paths';
import { SetupError } from './errors';

export interface Settings {
  port: number;
  /** Without one, both loopback addresses. */
  host: string | undefined;
  dataDir: string;
  /** Selects PostgreSQL. It may hold a password, so it is never shown or logged. */
  databaseUrl: string | undefined;
  logLevel: string;
  metrics: boolean;
}

const LOG_LEVELS = ['debug', 'info', 'warn', 'error', 'silent'];

/** Each setting's environment variable, with its help text. Its flag has the same name. */
export const SETTING_HELP = {
  PORT: 'the port to listen on (default: 8080)',
  HOST: 'the address to listen on (default: loopback only)',
  DATA_DIR: 'the folder that holds the data (default: your data folder)',
  DATABASE_URL: 'a postgres:// address, to use PostgreSQL instead of the data folder',
  METRICS: '"on" serves Prometheus metrics at /metrics (default: off)',
  LOG_LEVEL: `${LOG_LEVELS.join(', ')} (default: warn on a terminal, else info)`,
};

export type SettingName = keyof typeof SETTING_HELP;

export function readSettings(values: Partial<Record<SettingName, string>>): Settings {
  const given = (name: SettingName) => (values[name] === '' ? undefined : values[name]);
  return {
    port: readPort(given('PORT') ?? '8080'),
    host: given('HOST'),
    dataDir: path.resolve(given('DATA_DIR') ?? envPaths('lockstep', { suffix: '' }).data),
    databaseUrl: readDatabaseUrl(given('DATABASE_URL')),
    metrics: readSwitch('METRICS', given('METRICS') ?? 'off'),
    logLevel: readLogLevel(given('LOG_LEVEL') ?? (process.stderr.isTTY ? 'warn' : 'info')),
  };
}

function readPort(value: string): number {
  if (/^\d+$/.test(value) && Number(value) <= 65535) return Number(value);
  throw new SetupError(`PORT must be a number from 0 to 65535, not "${value}".`);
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
