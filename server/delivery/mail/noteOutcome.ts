import type { Database } from '../../db/database';
import { MAILBOX_TOPIC, noteFault } from '../../db/faults';
import type { Outcome } from '../channel';

/** Keeps for the administrator what stops all mail, and apart from that what one mailbox refused. */
export async function noteMailOutcome(
  database: Database,
  { state, result, mailbox }: Outcome,
): Promise<void> {
  const fault = state === 'sent' ? null : result;
  if (state === 'sent' || state === 'retry') await noteFault(database, 'mail', fault);
  if (mailbox && state !== 'retry') await noteFault(database, `${MAILBOX_TOPIC}${mailbox}`, fault);
}
