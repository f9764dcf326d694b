import { msg, plural } from '@lingui/core/macro';
import { LIMITS } from '../../client/domain/limits';
import type { Message, With } from '../../client/domain/messages/i18n';
import { refusalsOf, type Refuse } from '../../client/domain/refusal';

/** Why the server refuses a person something other than a command, such as signing in. */
const SERVER_REFUSALS = {
  'access.crossSite': msg`This request came from another site, so nothing was changed.`,
  'access.needsAdministrator': msg`Only an administrator can do that.`,
  'access.needsBrowser': msg`Sign in with a browser to do that.`,
  'access.needsSignIn': msg`Sign in, or send an API token.`,
  'address.notFound': msg`There is nothing at this address.`,
  'attachment.lost': msg`The server has lost that file. A backup may hold it.`,
  'credential.notFound': msg`That session or token does not exist.`,
  'delivery.notFound': msg`That delivery does not exist, or has been deleted.`,
  'feed.notFound': msg`There is no such feed. It may have been revoked.`,
  'form.damaged': msg`The field _seen of the form is damaged. Load the page again.`,
  'form.tooManyCommands': msg`A form may hold at most ${{ limit: LIMITS.batchCommands }} commands.`,
  'import.doneAlready': msg`That file has just been imported.`,
  'import.fileExpired': msg`That file has been imported, or has waited for over an hour. Choose it again.`,
  'import.heldUp': msg`The import was held up for too long. Try again.`,
  'mail.linkBroken': msg`This link is not whole. You can also turn mail off in Settings.`,
  'mail.notSetUp': msg`This Lockstep sends no mail. Ask an administrator for a link.`,
  'ntfy.notDelivered': ({ cause }: With<'cause'>): Message =>
    msg`The test message did not arrive: ${cause}.`,
  'revert.doneAlready': msg`That has been taken back already.`,
  'revert.moveElsewhere': msg`Take the move back in the history of the task.`,
  'revert.refused': ({ cause }: With<'cause'>): Message => msg`Nothing was taken back. ${cause}`,
  'secondFactor.onAlready': msg`The second factor is on already.`,
  'secondFactor.setUpExpired': msg`The set-up took too long. Begin it again.`,
  'server.databaseUnavailable': msg`The database is not available. Try again shortly.`,
  'server.diskFull': msg`The disk is full, so the change was not saved.`,
  'server.fault': msg`The server met an unexpected fault. Its log has the details.`,
  'signIn.disabled': msg`This account is disabled. An administrator can enable it again.`,
  'signIn.expired': msg`That took too long. Go back, and sign in again.`,
  'signIn.linkExpired': msg`This link has been used, or has expired. Ask for a new one.`,
  'signIn.needsHttps': ({ url }: With<'url'>): Message =>
    msg`Sign in at ${url}. This address has no HTTPS, so your browser would not keep you signed in.`,
  'signIn.needsPassword': msg`Choose a password first.`,
  'signIn.noAccountYet': msg`Lockstep has no account yet, so it shows nothing at this address. To create the first, open the link that the server prints on its console.`,
  'signIn.setUpAlready': msg`There is an account already.`,
  'signIn.waitHours': ({ hours }: With<'hours'>): Message =>
    msg`Too many attempts. Try again in ${plural(hours, { one: '# hour', other: '# hours' })}.`,
  'signIn.waitMinutes': ({ minutes }: With<'minutes'>): Message =>
    msg`Too many attempts. Try again in ${plural(minutes, { one: '# minute', other: '# minutes' })}.`,
  'signIn.wrong': msg`The email or the password is wrong.`,
  'signOn.disabled': msg`Your account here is disabled.`,
  'signOn.expired': ({ url }: With<'url'>): Message =>
    msg`That sign-in took too long, or began at another address than ${url}. Try again.`,
  'signOn.failed': ({ cause }: With<'cause'>): Message =>
    msg`Single sign-on did not succeed. ${cause}`,
  'signOn.linkedElsewhere': msg`That sign-in is linked to another account.`,
  'signOn.linkingExpired': msg`Linking took too long. Begin it again in Settings.`,
  'signOn.needsLinking': msg`The account with your address cannot be linked by that alone. Sign in with your password, and link single sign-on in Settings.`,
  'signOn.noAccount': msg`No account here has your address. An administrator can add one, or the operator can set OIDC_SIGN_UP.`,
  'signOn.noEmail': msg`The provider sent no email address. Sign in with your password, and link single sign-on in Settings.`,
  'signOn.notSetUp': msg`Single sign-on is not set up.`,
  'signOn.notVerified': msg`The provider does not say that your address is verified. Sign in with your password, and link single sign-on in Settings. Or the operator can set OIDC_TRUST_EMAIL.`,
  'status.needsAdministrator': msg`Only an administrator can see the state of the server.`,
  'upload.cutOff': msg`The upload was cut off or malformed, so nothing was kept.`,
  'upload.noFile': msg`No file was sent. Choose one first.`,
  'user.lastAdministrator': msg`The last administrator cannot be disabled.`,
  'user.notFound': msg`That user does not exist.`,
  'webhook.notFound': msg`That webhook does not exist, or has been deleted.`,
  'webhook.notYours': msg`That webhook does not exist, or another owner has taken it over.`,
  'webhook.paused': msg`The webhook is stopped. An owner paused it.`,
  'webhook.gone': msg`The webhook is stopped. Its receiver answered 410 Gone.`,
  'webhook.lostAccess': msg`The webhook is stopped. Its maker is no longer an owner of the project.`,
  'webhook.tooMany': msg`A project may have at most ${{ limit: LIMITS.projectWebhooks }} webhooks.`,
};

export const serverRefusal: Refuse<typeof SERVER_REFUSALS> = refusalsOf(SERVER_REFUSALS);
