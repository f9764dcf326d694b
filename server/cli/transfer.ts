import fs from 'node:fs';
import path from 'node:path';
import { pipeline } from 'node:stream/promises';
import { Option, type Command } from 'commander';
import { LIMITS } from '../../client/domain/limits';
import { ENGLISH } from '../../client/domain/messages/languages';
import {
  describeAccount,
  EXPORT_FORMATS,
  IMPORT_FORMATS,
  nameFormat,
  sharingAdvice,
} from '../../client/domain/transfer';
import { countOf, formatBytes, formatCount } from '../../client/domain/values/text';
import { requestExport, requestImport } from '../app/control';
import { messageOf, SetupError } from '../base/errors';
import { Folder } from '../db/sqljs/folder';
import { exportForOperator, importForOperator, type Flags } from '../transfer/operatorTransfers';
import { refuseTarget } from './backup';
import { settingsFrom, withSettings } from './settingFlags';
import { withDatabase } from './withDatabase';

export function addTransferCommands(program: Command): void {
  const define = (usage: string, formats: object) =>
    withSettings(program.command(usage), ['DATA_DIR', 'DATABASE_URL'])
      .addOption(new Option('--format <format>').choices(Object.keys(formats)))
      .option('--user <email>', 'whose tasks, where there are several accounts');

  define('import <file>', IMPORT_FORMATS)
    .description("add the tasks in another app's file or a spreadsheet, also while the server runs")
    .option('--dry-run', 'say what would be imported, and change nothing')
    .addOption(
      new Option('--date-order <order>', 'whether 03/04 has the day or the month first').choices([
        'dmy',
        'mdy',
      ]),
    )
    .option(
      '--account',
      "with Lockstep's export, also restore the Inbox, folders, filters and views",
    )
    .option('--encoding <name>', 'that of a file which is not Unicode, such as windows-1250')
    .option('--columns <uses>', 'the use of each column, such as title,skip,due')
    .action(importFrom);

  define('export [file]', EXPORT_FORMATS)
    .description('write the tasks to a file, or to standard output (default format: json)')
    .option('--pid <id>', 'only this project')
    .action(exportTo);
}

async function importFrom(file: string, given: Flags): Promise<void> {
  if (fs.statSync(file).size > LIMITS.importBytes)
    throw new SetupError(`The file is over the limit of ${formatBytes(LIMITS.importBytes)}.`);
  const bytes = fs.readFileSync(file);
  const flags = {
    ...given,
    ...(given.account && { account: 'true' }),
    filename: path.basename(file),
  };
  const { format, projects, counts, account, assignees, warnings } = await withDatabase(
    settingsFrom(given),
    (owner) => requestImport(owner, flags, bytes),
    (_database, stores) => importForOperator(stores, flags, bytes),
  ).catch((error: unknown) => {
    throw error instanceof Error
      ? Object.assign(error, {
          message: printable(messageOf(error)).replace('dateOrder:', '--date-order'),
        })
      : error;
  });

  for (const { line, message } of warnings)
    console.error(printable(`Warning: ${line ? `line ${line}: ` : ''}${message}`));
  const what = `${countOf(counts.tasks, 'task')} (${formatCount(counts.completed)} completed) from ${nameFormat(format, ENGLISH)}`;
  console.log(
    `${given.dryRun ? 'Would import' : 'Imported'} ${what} into ${countOf(counts.projects, 'project')}:`,
  );
  for (const { name } of projects) console.log(`  ${printable(name)}`);
  if (account) console.log(describeAccount(account, ENGLISH));
  if (assignees.length > 0) console.log(printable(sharingAdvice(assignees, ENGLISH)));
}

async function exportTo(file: string | undefined, flags: Flags): Promise<void> {
  if (file) refuseTarget(path.resolve(file));
  const content = await withDatabase<AsyncIterable<string>>(
    settingsFrom(flags),
    (owner) => requestExport(owner, flags),
    (database) => exportForOperator(database, flags),
  );
  if (file) await new Folder(path.dirname(file)).replace(path.basename(file), content);
  else await pipeline(content, process.stdout);
}

/** Blanks control characters, so that text from a file cannot steer the terminal. */
function printable(text: string): string {
  return text.replace(/\p{Cc}/gu, ' ');
}
