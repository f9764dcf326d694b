import path from 'node:path';
import envPaths from 'env-paths';
import { SetupError } from './errors';

export interface Settings {
  port: number;
  /** Without one, both loopback addresses. */
  host: string | undefined;
  dataDir: string;
  logLevel: string;
}

const LOG_LEVELS = ['debug', 'info', 'warn', 'error', 'silent'];

/** Each setting's environment variable, with its help text. Its flag has the same name. */
export const SETTING_HELP = {
  PORT: 'the port to listen on (default: 8080)',
  HOST: 'the address to listen on (default: loopback only)',
  DATA_DIR: 'the folder that holds the data (default: your data folder)',
  LOG_LEVEL: `${LOG_LEVELS.join(', ')} (default: warn on a terminal, else info)`,
};

export type SettingName = keyof typeof SETTING_HELP;

export function readSettings(values: Partial<Record<SettingName, string>>): Settings {
  const given = (name: SettingName) => (values[name] === '' ? undefined : values[name]);
  return {
    port: readPort(given('PORT') ?? '8080'),
    host: given('HOST'),
    dataDir: path.resolve(given('DATA_DIR') ?? envPaths('lockstep', { suffix: '' }).data),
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
