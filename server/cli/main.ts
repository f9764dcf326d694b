import fs from 'node:fs';
import path from 'node:path';
import { Command, Option } from 'commander';
import { lineFor } from '../base/errors';
import { adoptNewestZoneRules } from '../base/zoneRules';
import { urlOf } from '../http/listen';
import { backup } from './backup';
import { check } from './check';
import { addMailCommands } from './mail';
import { probe } from './probe';
import { restore } from './restore';
import { settingsFrom, tokenFrom, withSettings } from './settingFlags';
import { addTransferCommands } from './transfer';
import { addAccountCommands } from './users';

/** `root` is the package's folder. */
export async function main(argv: string[], root: string): Promise<void> {
  adoptNewestZoneRules();
  const manifest = fs.readFileSync(path.join(root, 'package.json'), 'utf8');
  const { version, description } = JSON.parse(manifest) as { version: string; description: string };
  const program = new Command('lockstep').description(description).version(version);

  // Only `serve` and `desktop` load React and Express, so the other commands start sooner.
  withSettings(program.command('serve'))
    .description('run the server')
    .option('--demo', 'add sample data to an empty database')
    .action(async (flags: { demo?: boolean }) =>
      (await import('./serve')).serve(settingsFrom(flags), root, flags),
    );

  withSettings(program.command('desktop'))
    .description('open the app in its own window, starting the server if need be')
    .action(async (flags: object) =>
      (await import('./desktop')).desktop(settingsFrom(flags), root),
    );

  const onData = (name: string) =>
    withSettings(program.command(name), ['DATA_DIR', 'DATABASE_URL']);

  onData('backup')
    .description('write all data to a ZIP file, also while the server runs')
    .argument('<file>')
    .action((file: string, flags: object) => backup(settingsFrom(flags), file));

  onData('restore')
    .description('replace all data with a backup, keeping what was there')
    .argument('<file>')
    .action((file: string, flags: object) => restore(settingsFrom(flags), file));

  onData('check')
    .description('verify the data without changing it')
    .action((flags: object) => check(settingsFrom(flags)));

  addTransferCommands(program);
  addAccountCommands(program);
  addMailCommands(program);

  withSettings(program.command('mcp'), ['BASE_URL', 'PORT'])
    .description("offer a running server's MCP tools on standard input and output")
    .addOption(
      new Option('--url <url>', 'its address (default: from BASE_URL or PORT)').env('LOCKSTEP_URL'),
    )
    .addOption(new Option('--token <token>', 'an API token').env('LOCKSTEP_TOKEN'))
    .action(async (flags: { url?: string; token?: string }) => {
      const { baseUrl, port } = settingsFrom(flags);
      await (
        await import('./mcp')
      ).serveMcp(flags.url ?? baseUrl ?? urlOf(undefined, port), tokenFrom(flags));
    });

  program
    .command('probe')
    .description('create, read, render and remove a scratch project, and print the timings')
    .argument('<url>')
    .addOption(new Option('--token <token>', 'a read-write API token').env('LOCKSTEP_TOKEN'))
    .action((url: string, flags: object) => probe(url, tokenFrom(flags)));

  try {
    await program.parseAsync(argv);
  } catch (error) {
    console.error(`lockstep: ${lineFor(error)}`);
    process.exitCode = 1;
  }
}
