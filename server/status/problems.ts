import { msg, plural } from '@lingui/core/macro';
import { DAY_MS } from '../../client/domain/dates/days';
import { word, type Message } from '../../client/domain/messages/i18n';
import { ENGLISH, type Language } from '../../client/domain/messages/languages';
import { isInsecureUrl } from '../../client/domain/paths';
import type { Problem, ServerStatus } from '../../client/domain/serverStatus';
import { formatBytes } from '../../client/domain/values/text';
import type { Caller } from '../accounts/caller';
import { backupsIn } from '../backups/automatic';
import { isLoopbackHost, type Settings } from '../base/settings';
import { MAILBOX_TOPIC } from '../db/faults';
import type { Schema } from '../db/schema';
import type { Arrival } from '../http/origins';

export interface Findings extends Omit<ServerStatus, 'problems'> {
  settings: Settings;
  /** Some faults show in how the administrator's own request arrived. */
  caller: Pick<Caller, 'appUrl' | 'arrival'>;
  faults: Schema['faults'][];
  /** There is a project that is over a day old. */
  hasData: boolean;
}

const LEAST_FREE_BYTES = 500e6;
/** A checkpoint, a backup and the thinning of the last each write a whole copy before the old one goes. */
const COPIES_NEEDED = 3;
const REFUSALS = { most: 10, days: 7 };

/** A string is the fault as the mail server or the provider gave it. */
type Unworded = Record<keyof Problem, Message | string>;

export function problemsOf(findings: Findings, language: Language = ENGLISH): Problem[] {
  const { settings, caller, faults, freeBytes, lastBackupAt } = findings;
  const faultOf = (topic: string) => faults.find((each) => each.topic === topic)?.message;
  const [mailFault, signOnFault] = [
    findings.hasMail && faultOf('mail'),
    findings.hasSignOn && faultOf('signOn'),
  ];
  const needed = Math.max(
    LEAST_FREE_BYTES,
    COPIES_NEEDED * (findings.databaseBytes + findings.attachmentBytes),
  );
  const isBackupLate =
    findings.hasData && Date.now() - Date.parse(lastBackupAt ?? '1970') > 2 * DAY_MS;

  const problems: (Unworded | false | '' | undefined)[] = [
    isInsecureUrl(caller.appUrl) && {
      topic: msg`Plain HTTP`,
      text: msg`Others on the network can read passwords and tasks. Browsers also allow neither opening Lockstep offline nor Web Push.`,
      remedy: msg`Put a proxy with HTTPS in front, and set BASE_URL to its address.`,
    },
    ...(caller.arrival ? proxyProblems(caller.arrival, settings) : []),
    settings.smtpUrl &&
      !findings.hasMail && {
        topic: msg`Mail is off`,
        text: msg`SMTP_URL is set, but the links in a mail need BASE_URL too.`,
        remedy: msg`Set BASE_URL to the address at which people open Lockstep.`,
      },
    mailFault && {
      topic: msg`Mail fails`,
      text: `${mailFault}.`,
      remedy: msg`Mend the setting, check it with "lockstep mail test ADDRESS", and restart. Waiting mail is tried for three days. This note goes with the first that is sent.`,
    },
    ...(findings.hasMail ? refusedMail(faults) : []),
    signOnFault && {
      topic: msg`Single sign-on fails`,
      text: signOnFault,
      remedy: msg`Mend the setting and restart. This note goes with the next single sign-on that works.`,
    },
    freeBytes !== null &&
      freeBytes < needed && {
        topic: msg`The disk is nearly full`,
        text: msg`Once it is full, no change can be saved.`,
        remedy: msg`Keep ${{ size: formatBytes(needed, language) }} free. Files named before-… in ${{ folder: backupsIn(settings.dataDir) }} can be moved elsewhere.`,
      },
    isBackupLate && {
      topic: msg`No recent backup`,
      text: settings.databaseUrl
        ? msg`Lockstep takes no backups of PostgreSQL by itself, and cannot see those of other tools.`
        : msg`The daily backup has not succeeded for two days.`,
      remedy: settings.databaseUrl
        ? msg`Run "lockstep backup FILE" each day, unless you back the database up in another way.`
        : msg`The log names the cause, under "Could not take the daily backup".`,
    },
  ];
  const worded = (part: Message | string) =>
    typeof part === 'string' ? part : word(language, part);
  return problems
    .flatMap((problem) => problem || [])
    .map(({ topic, text, remedy }) => ({
      topic: worded(topic),
      text: worded(text),
      remedy: worded(remedy),
    }));
}

/** Mail to others goes on, so a refusal is shown until its own mailbox takes one, or it is old. */
function refusedMail(faults: Schema['faults'][]): Unworded[] {
  const { most, days } = REFUSALS;
  const since = Date.now() - days * DAY_MS;
  return faults
    .filter(({ topic, at }) => topic.startsWith(MAILBOX_TOPIC) && Date.parse(at) > since)
    .sort((a, b) => Date.parse(b.at) - Date.parse(a.at))
    .slice(0, most)
    .map(({ topic, message }) => ({
      topic: msg`Mail to ${{ address: topic.slice(MAILBOX_TOPIC.length) }} was refused`,
      text: `${message}.`,
      remedy: msg`Check the address, and that the mail server may send there. That mail is not tried again. This note goes with the next one that is taken, or after ${plural(days, { one: '# day', other: '# days' })}.`,
    }));
}

function proxyProblems(arrival: Arrival, { baseUrl }: Settings): (Unworded | false)[] {
  const { host, isProxied, hasClientAddress, untrustedProxy } = arrival;
  return [
    untrustedProxy !== undefined && {
      topic: msg`Untrusted proxy`,
      text: msg`Requests come through a proxy whose headers are not believed. All users therefore share one limit on password guesses.`,
      remedy: msg`If ${untrustedProxy} is your proxy, set TRUST_PROXY=${untrustedProxy}.`,
    },
    isProxied &&
      !hasClientAddress && {
        topic: msg`The proxy hides who is calling`,
        text: msg`All users seem to come from the proxy, and so share one limit on password guesses.`,
        remedy: msg`Make the proxy send the header X-Forwarded-For.`,
      },
    isProxied &&
      !baseUrl && {
        topic: msg`No address is set`,
        text: msg`Links that the command line prints do not lead through the proxy.`,
        remedy: msg`Set BASE_URL to the address at which people open Lockstep.`,
      },
    // A proxy may give its own name for the server, which says nothing of the browser's.
    baseUrl !== undefined &&
      host.includes('.') &&
      !isLoopbackHost(host) &&
      new URL(baseUrl).host !== host.toLowerCase() && {
        topic: msg`Another address`,
        text: msg`This request was for ${host}, but the links that Lockstep makes lead to ${baseUrl}.`,
        remedy: msg`Set BASE_URL to the address at which people open Lockstep, and have any proxy pass on the header Host.`,
      },
  ];
}
