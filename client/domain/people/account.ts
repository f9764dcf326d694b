import type { Person, Project } from '../rows';

export const MIN_PASSWORD_LENGTH = 8;

/** A session or an API token, without its secret. */
export interface CredentialSummary {
  id: string;
  kind: 'session' | 'token';
  name: string;
  isReadOnly: boolean;
  isCurrent: boolean;
  lastUsedAt: string;
}

/** A webhook that still sends, though the token that made it has been revoked. */
export interface LeftWebhook {
  pid: string;
  wid: string;
  projectName: string;
  host: string;
}

export interface UserSummary extends Person {
  isAdmin: boolean;
  isDisabled: boolean;
}

/** What only an administrator is told. */
export interface Administration {
  /** `soleOwnerOf` counts the shared projects that nobody else can manage. */
  users: (UserSummary & { soleOwnerOf: number })[] | null;
  /** The shared projects whose owners are all disabled, with the members who could take over. */
  ownerless: Pick<Project, 'pid' | 'name' | 'members'>[];
}

/** `qr` is an SVG path, on a square of that size. */
export type SecondFactor =
  | { state: 'off' }
  | { state: 'pending'; secret: string; url: string; qr: { size: number; path: string } }
  | { state: 'on'; recoveryCodes: number };

export interface AccountDetails extends Administration {
  /** A user who signs in only by single sign-on has no password. */
  hasPassword: boolean;
  hasFeed: boolean;
  /** This is the address at which the user reaches the app. */
  appUrl: string;
  secondFactor: SecondFactor;
  /** This is null unless single sign-on is set up. */
  isSignOnLinked: boolean | null;
  hasMail: boolean;
  /** Names the user's ntfy server, without the topic, which is a secret. */
  ntfyHost: string | null;
  credentials: CredentialSummary[];
  leftWebhooks: LeftWebhook[];
}

/** These forms need the server, so they are not commands. */
export type AccountAction =
  | 'createFirst'
  | 'createFeed'
  | 'revokeFeed'
  | 'editDetails'
  | 'changePassword'
  | 'addToken'
  | 'connectDevice'
  | 'revoke'
  | 'stopWebhook'
  | 'addUser'
  | 'resetUser'
  | 'disableUser'
  | 'enableUser'
  | 'handOver'
  | SignInAction
  | PageAction;

export type SignInAction =
  | 'beginSecondFactor'
  | 'confirmSecondFactor'
  | 'changeSecondFactor'
  | 'linkSignOn'
  | 'unlinkSignOn';

/** These forms work without an account too. */
export type PageAction =
  | 'connectNtfy'
  | 'disconnectNtfy'
  | 'addWebhook'
  | 'changeWebhook'
  | 'deleteWebhook'
  | 'testWebhook'
  | 'resendDelivery'
  | 'revertEntry'
  | 'revertSource';

/** Tells the user what came of an account form. */
export interface Feedback {
  action?: AccountAction;
  isError: boolean;
  text: string;
  /** A token or a link goes here, and is shown only this once. */
  secret?: string;
}

/** This is all that a page may tell someone who is not signed in. */
export interface SignInOptions {
  hasSso: boolean;
  hasMail: boolean;
  /** The email address that the page's single-use link is for, or null if the link is not valid. */
  linkEmail: string | null;
}

/** Without accounts, the one user is the administrator. */
export function isAdministrator({ email }: Person, details: AccountDetails | null): boolean {
  return email === null || Boolean(details?.users);
}
