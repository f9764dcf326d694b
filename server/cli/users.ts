import { text } from 'node:stream/consumers';
import type { Command } from 'commander';
import * as v from 'valibot';
import { parse } from '../../client/domain/values/parse';
import { runOperatorTask, type OperatorTask } from '../accounts/operatorTasks';
import { hashPassword, Password } from '../accounts/passwords';
import { requestOperatorTask } from '../app/control';
import type { Settings } from '../base/settings';
import { urlOf } from '../http/listen';
import { settingsFrom, withSettings } from './settingFlags';
import { withDatabase } from './withDatabase';

type Flags = Pick<OperatorTask, 'name' | 'admin' | 'readOnly'>;

const PASSWORD_HELP = 'The password is read from standard input. Without one, a link is printed.';

export function addAccountCommands(program: Command): void {
  const user = program.command('user').description('manage accounts, also while the server runs');
  const token = program.command('token').description('manage API tokens');
  const define = (
    parent: Command,
    usage: string,
    task: OperatorTask['task'],
    description: string,
  ) => {
    const command = withSettings(parent.command(usage), [
      'DATA_DIR',
      'DATABASE_URL',
      'BASE_URL',
      'PORT',
    ]);
    return command.description(description).action(async () => {
      const { name, admin, readOnly } = command.opts<Flags>();
      const settings = settingsFrom(command.opts());
      const passwordHash =
        task === 'add' || task === 'reset' ? await readPasswordHash() : undefined;
      const url = settings.baseUrl ?? urlOf(undefined, settings.port);
      const answer = await carryOut(settings, {
        task,
        email: command.args[0],
        name,
        admin,
        readOnly,
        passwordHash,
        url,
      });
      console.log(answer);
      if (task === 'list' && !answer) console.error('There are no accounts.');
    });
  };

  define(user, 'add <email>', 'add', `add an account. ${PASSWORD_HELP}`)
    .option('--admin', 'make it an administrator')
    .option('--name <name>', 'the name that others see');
  define(user, 'reset <email>', 'reset', `set a new password. ${PASSWORD_HELP}`);
  define(user, 'disable <email>', 'disable', 'bar an account, and revoke its sessions and tokens');
  define(user, 'enable <email>', 'enable', 'let a disabled account sign in again');
  define(
    user,
    'remove-second-factor <email>',
    'removeSecondFactor',
    'let an account sign in by its password alone',
  );
  define(user, 'list', 'list', 'list the accounts');
  define(token, 'add <email>', 'token', 'print a new token for that account')
    .option('--name <name>', 'the name that it has in Settings')
    .option('--read-only', 'let it change nothing');
}

async function readPasswordHash(): Promise<string | undefined> {
  const password = process.stdin.isTTY ? '' : (await text(process.stdin)).replace(/\r?\n$/, '');
  return password
    ? hashPassword(parse(v.object({ password: Password }), { password }).password)
    : undefined;
}

function carryOut(settings: Settings, task: OperatorTask): Promise<string> {
  return withDatabase(
    settings,
    (owner) => requestOperatorTask(owner, task),
    (database) => runOperatorTask(database, task),
  );
}
