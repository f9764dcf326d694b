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

export interface AccountDetails extends Administration {
  /** One who signs in only by single sign-on has none. */
  hasPassword: boolean;
  hasFeed: boolean;
  credentials: CredentialSummary[];
}

/** The forms of the settings page that are not about tasks. They need the server, so they are no commands. */
export type AccountAction =
  | 'createFirst'
  | 'createFeed'
  | 'revokeFeed'
  | 'editDetails'
  | 'changePassword'
  | 'addToken'
  | 'revoke'
  | 'addUser'
  | 'resetUser'
  | 'disableUser'
  | 'enableUser'
  | 'handOver';

/** What came of such a form. */
export interface Feedback {
  action?: AccountAction;
  isError: boolean;
  text: string;
  /** A token or a link, which is shown this once. */
  secret?: string;
  /** What was typed, but for passwords. */
  values?: Record<string, string>;
}

/** What a page for someone who is not signed in may say. */
export interface SignInOptions {
  hasSso: boolean;
  /** The address that the page's link is for, or null if it is not a good link. */
  linkEmail: string | null;
}
