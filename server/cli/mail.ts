import type { Command } from 'commander';
import * as v from 'valibot';
import { ENGLISH } from '../../client/domain/messages/languages';
import { parse } from '../../client/domain/values/parse';
import { Email } from '../../client/domain/values/schemas';
import { SetupError } from '../base/errors';
import { hasMail, type Settings } from '../base/settings';
import { explainMailFault, sendLetter } from '../delivery/mail/smtp';
import { settingsFrom, withSettings } from './settingFlags';

const PATIENCE_MS = 30_000;

export function addMailCommands(program: Command): void {
  const test = program.command('mail').description('check the mail settings').command('test');
  withSettings(test, ['SMTP_URL', 'MAIL_FROM', 'BASE_URL'])
    .description('send a mail, or say why that fails')
    .argument('<address>')
    .action((address: string, flags: object) => testMail(settingsFrom(flags), address));
}

async function testMail(settings: Settings, address: string): Promise<void> {
  const { address: to } = parse(v.object({ address: Email }), { address });
  if (!hasMail(settings)) {
    const unset = settings.smtpUrl ? 'BASE_URL, from which its links are built,' : 'SMTP_URL';
    throw new SetupError(`Mail is off, because ${unset} is not set.`);
  }
  const paragraphs = [
    { text: 'Mail works. Links in it will lead here:' },
    { text: settings.baseUrl, url: settings.baseUrl },
  ];
  await sendLetter(
    settings,
    { to, language: ENGLISH, subject: 'A test from Lockstep', paragraphs },
    AbortSignal.timeout(PATIENCE_MS),
  ).catch((error: unknown) => Promise.reject(new SetupError(explainMailFault(settings, error))));
  console.log(`The mail server took a mail for ${to}.`);
}
