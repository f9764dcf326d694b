import { TODAY_PATH } from '../paths';
import type { Color, Person } from '../rows';

export const SETTING_CHOICES = {
  weekStart: ['monday', 'sunday', 'saturday'],
  clock: ['24h', '12h'],
  dateFormat: ['dmy', 'mdy', 'ymd'],
  theme: ['system', 'light', 'dark'],
  singleKeys: ['on', 'off'],
  autoReminder: ['on', 'off'],
  mailNotifications: ['on', 'off'],
  mailReminders: ['on', 'off'],
  mailDigest: ['off', '05:00', '06:00', '07:00', '08:00', '09:00', '10:00'],
} as const;

/** Each of these settings turns one kind of mail off. */
export type MailKind = 'mailNotifications' | 'mailReminders' | 'mailDigest';

export type Choices = {
  -readonly [Name in keyof typeof SETTING_CHOICES]: (typeof SETTING_CHOICES)[Name][number];
};

export interface SavedFilter {
  fid: string;
  name: string;
  /** The address of the filtered page. */
  path: string;
}

/** What a rename did to the saved filters that held one of its two names. */
export interface FollowedRename {
  key: string;
  isMerge?: true;
  paths: [fid: string, before: string, after: string][];
}

/** A group of projects in one user's sidebar. A project is in at most one. */
export interface Folder {
  fid: string;
  name: string;
  /** These may name projects that the user has lost since. Their order means nothing. */
  pids: string[];
  isFolded: boolean;
}

export interface Preferences extends Choices {
  /** A BCP 47 tag, or null to follow the browser. */
  language: string | null;
  /** The language of the browser that last loaded a page, for mail and pushes. */
  browserLanguage?: string;
  /** Until this is true, the zone is the server's, and a browser may replace it with its own. */
  isZoneSet: boolean;
  /** The path of the page that the app opens on. */
  startPage: string;
  /** When an all-day task's reminder fires. */
  reminderTime: string;
  /** The notifications that are read: all up to this id, and some later ones. */
  readUpTo: number;
  readAlso: number[];
  labelColors: [name: string, color: Color][];
  filters: SavedFilter[];
  /** The latest is last. */
  followedRenames?: FollowedRename[];
  folders: Folder[];
  /** The query of each project's page as the user left it, the latest last. */
  views: [pid: string, query: string][];
  foldedSections: string[];
  /** The order that the user gave to the tasks of a day, or to the overdue ones. The latest is last. */
  dayOrders: [day: string, tids: string[]][];
}

/** One user's own things, which no other member of a project sees. */
export interface Profile extends Preferences, Person {
  zone: string;
  /** This counter rises with each change to the profile. */
  seq: number;
}

export const DEFAULT_PREFERENCES: Preferences = {
  weekStart: 'monday',
  clock: '24h',
  dateFormat: 'dmy',
  theme: 'system',
  singleKeys: 'on',
  autoReminder: 'on',
  mailNotifications: 'on',
  mailReminders: 'on',
  mailDigest: 'off',
  language: null,
  isZoneSet: false,
  startPage: TODAY_PATH,
  reminderTime: '09:00',
  readUpTo: 0,
  readAlso: [],
  labelColors: [],
  filters: [],
  folders: [],
  views: [],
  foldedSections: [],
  dayOrders: [],
};

export function colorOfLabel({ labelColors }: Profile, name: string): Color | undefined {
  return labelColors.find(([label]) => label === name)?.[1];
}

/** Upcoming's view is remembered under this id, as a project's is under its own. */
export const UPCOMING_ID = '0upcoming';

/** Returns the query of the view in which the user left a project, which is empty for the plain list. */
export function rememberedView({ views }: Profile, pid: string): string {
  return views.find(([each]) => each === pid)?.[1] ?? '';
}

export function folderOf({ folders }: Profile, pid: string): Folder | undefined {
  return folders.find(({ pids }) => pids.includes(pid));
}
