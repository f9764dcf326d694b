import fs from 'node:fs';
import { root } from './run.js';

/** A file is left to `npm run test:slow` if its path under `test` matches one of these. */
const SLOW = [
  // All of the browser but its main flows.
  /^browser\/(?!(budgets|everyday|hydration|offline|releasedOutbox)\.)/,
  // Other programs, and installs.
  /^access\/(providers|secondFactor|singleSignOn)\./,
  /^(caldav\/realClients|delivery\/mailServers|package\/(install|generatedClient))\./,
  /^(deployment\/|cli\/(accounts|backups)\.)/,
  // Soaks, and failing machines.
  /^(year\/|late\/datePairs\.|transfer\/anyInput\.|storage\/(kill|fullDisk)\.)/,
];

/** These go last, because Playwright slows down every promise in a process that has used it. */
const BROWSER = /^browser\/|singleSignOn/;
/** These go first among their kind, so that no core idles while one of them finishes. */
const LONGEST = /install|datePairs|matrix|development|drafts|typedDates|accessibility|hydration/;

const files = fs
  .readdirSync(`${root}/test`, { recursive: true })
  .map((name) => name.replaceAll('\\', '/'))
  .filter((file) => file.endsWith('.test.js'))
  .sort(
    (a, b) =>
      BROWSER.test(a) - BROWSER.test(b) || LONGEST.test(b) - LONGEST.test(a) || a.localeCompare(b),
  );
const isSlow = (file) => SLOW.some((pattern) => pattern.test(file));

export const EVERYDAY_FILES = files.filter((file) => !isSlow(file)).map((file) => `test/${file}`);
export const SLOW_FILES = files.filter(isSlow).map((file) => `test/${file}`);
