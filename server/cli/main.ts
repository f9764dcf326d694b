import fs from 'node:fs';
import path from 'node:path';
import { Command } from 'commander';
import { SetupError } from '../errors';
import { serve } from './serve';
import { settingsFrom, withSettings } from './settingFlags';

/** `root` is the package's folder. */
export async function main(argv: string[], root: string): Promise<void> {
  const manifest = fs.readFileSync(path.join(root, 'package.json'), 'utf8');
  const { version, description } = JSON.parse(manifest) as { version: string; description: string };
  const program = new Command('lockstep').description(description).version(version);

  withSettings(program.command('serve'))
    .description('run the server')
    .option('--demo', 'add sample data to an empty database')
    .action((flags: { demo?: boolean }) => serve(settingsFrom(flags), root, flags));

  try {
    await program.parseAsync(argv);
  } catch (error) {
    if (!(error instanceof SetupError)) throw error;
    console.error(`lockstep: ${error.message}`);
    process.exitCode = 1;
  }
}
