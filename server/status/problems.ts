import { DAY_MS } from '../../client/domain/dates/days';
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

export function problemsOf(findings: Findings): Problem[] {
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

  const problems: (Problem | false | '' | undefined)[] = [
    isInsecureUrl(caller.appUrl) && {
      topic: 'Plain HTTP',
      text: 'Others on the network can read passwords and tasks. Browsers also allow neither opening Lockstep offline nor Web Push.',
      remedy: 'Put a proxy with HTTPS in front, and set BASE_URL to its address.',
    },
    ...(caller.arrival ? proxyProblems(caller.arrival, settings) : []),
    settings.smtpUrl &&
      !findings.hasMail && {
        topic: 'Mail is off',
        text: 'SMTP_URL is set, but the links in a mail need BASE_URL too.',
        remedy: 'Set BASE_URL to the address at which people open Lockstep.',
      },
    mailFault && {
      topic: 'Mail fails',
      text: `${mailFault}.`,
      remedy:
        'Mend the setting, check it with "lockstep mail test ADDRESS", and restart. Waiting mail is tried for three days. This note goes with the first that is sent.',
    },
    ...(findings.hasMail ? refusedMail(faults) : []),
    signOnFault && {
      topic: 'Single sign-on fails',
      text: signOnFault,
      remedy:
        'Mend the setting and restart. This note goes with the next single sign-on that works.',
    },
    freeBytes !== null &&
      freeBytes < needed && {
        topic: 'The disk is nearly full',
        text: 'Once it is full, no change can be saved.',
        remedy: `Keep ${formatBytes(needed)} free. Files named before-… in ${backupsIn(settings.dataDir)} can be moved elsewhere.`,
      },
    isBackupLate && {
      topic: 'No recent backup',
      text: settings.databaseUrl
        ? 'Lockstep takes no backups of PostgreSQL by itself, and cannot see those of other tools.'
        : 'The daily backup has not succeeded for two days.',
      remedy: settings.databaseUrl
        ? 'Run "lockstep backup FILE" each day, unless you back the database up in another way.'
        : 'The log names the cause, under "Could not take the daily backup".',
    },
  ];
  return problems.flatMap((problem) => problem || []);
}

/** Mail to others goes on, so a refusal is shown until its own mailbox takes one, or it is old. */
function refusedMail(faults: Schema['faults'][]): Problem[] {
  const since = Date.now() - REFUSALS.days * DAY_MS;
  return faults
    .filter(({ topic, at }) => topic.startsWith(MAILBOX_TOPIC) && Date.parse(at) > since)
    .sort((a, b) => Date.parse(b.at) - Date.parse(a.at))
    .slice(0, REFUSALS.most)
    .map(({ topic, message }) => ({
      topic: `Mail to ${topic.slice(MAILBOX_TOPIC.length)} was refused`,
      text: `${message}.`,
      remedy: `Check the address, and that the mail server may send there. That mail is not tried again. This note goes with the next one that is taken, or after ${REFUSALS.days} days.`,
    }));
}

function proxyProblems(arrival: Arrival, { baseUrl }: Settings): (Problem | false)[] {
  const { host, isProxied, hasClientAddress, untrustedProxy } = arrival;
  return [
    untrustedProxy !== undefined && {
      topic: 'Untrusted proxy',
      text: 'Requests come through a proxy whose headers are not believed. All users therefore share one limit on password guesses.',
      remedy: `If ${untrustedProxy} is your proxy, set TRUST_PROXY=${untrustedProxy}.`,
    },
    isProxied &&
      !hasClientAddress && {
        topic: 'The proxy hides who is calling',
        text: 'All users seem to come from the proxy, and so share one limit on password guesses.',
        remedy: 'Make the proxy send the header X-Forwarded-For.',
      },
    isProxied &&
      !baseUrl && {
        topic: 'No address is set',
        text: 'Links that the command line prints do not lead through the proxy.',
        remedy: 'Set BASE_URL to the address at which people open Lockstep.',
      },
    // A proxy may give its own name for the server, which says nothing of the browser's.
    baseUrl !== undefined &&
      host.includes('.') &&
      !isLoopbackHost(host) &&
      new URL(baseUrl).host !== host.toLowerCase() && {
        topic: 'Another address',
        text: `This request was for ${host}, but the links that Lockstep makes lead to ${baseUrl}.`,
        remedy:
          'Set BASE_URL to the address at which people open Lockstep, and have any proxy pass on the header Host.',
      },
  ];
}
