import { Option, type Command } from 'commander';
import { SetupError } from '../base/errors';
import { valueOrFile } from '../base/secretFiles';
import { readSettings, SETTING_HELP, type SettingName, type Settings } from '../base/settings';

const NAMES = Object.keys(SETTING_HELP) as SettingName[];

/** Adds a flag for each named setting: `--data-dir` for `DATA_DIR`. A flag beats its variable. */
export function withSettings(command: Command, names = NAMES): Command {
  const isWanted = (name: SettingName) =>
    names.some((each) => [each, `${each}_FILE`].includes(name));
  for (const name of NAMES.filter(isWanted)) command.addOption(optionFor(name));
  return command;
}

export function settingsFrom(flags: object): Settings {
  const values = flags as Record<string, string | undefined>;
  return readSettings(
    Object.fromEntries(NAMES.map((name) => [name, values[optionFor(name).attributeName()]])),
  );
}

function optionFor(name: SettingName): Option {
  const flag = name.toLowerCase().replaceAll('_', '-');
  const option =
    name === 'METRICS'
      ? new Option(`--${flag} [value]`, SETTING_HELP[name]).preset('on')
      : new Option(`--${flag} <value>`, SETTING_HELP[name]);
  return option.env(name);
}

export function tokenFrom({ token }: { token?: string }): string | undefined {
  const given = valueOrFile('LOCKSTEP_TOKEN', token, process.env.LOCKSTEP_TOKEN_FILE);
  if (given === undefined || /^[!-~]+$/.test(given)) return given;
  throw new SetupError('That is not a token.');
}
