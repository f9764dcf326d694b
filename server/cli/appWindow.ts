import { spawn } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import open from 'open';

const ON_PATH = [
  'google-chrome',
  'google-chrome-stable',
  'chromium',
  'chromium-browser',
  'microsoft-edge',
  'microsoft-edge-stable',
];
const ON_MAC = ['Google Chrome', 'Chromium', 'Microsoft Edge'];
const ON_WINDOWS = [
  'Google/Chrome/Application/chrome.exe',
  'Chromium/Application/chrome.exe',
  'Microsoft/Edge/Application/msedge.exe',
];

/** Uses the browser's usual profile, so the window shares its offline copy with any tabs. */
export async function openAppWindow(url: string): Promise<void> {
  const complain = () => console.error(`Could not open a window. Open ${url} in a browser.`);
  const browser = candidates().find((file) => fs.existsSync(file));
  // Chromium does not start as root with its sandbox.
  const asRoot = process.getuid?.() === 0 ? ['--no-sandbox'] : [];
  const child = browser
    ? spawn(browser, [`--app=${url}`, '--no-first-run', ...asRoot], {
        detached: true,
        stdio: 'ignore',
      })
    : await open(url).catch(complain);
  child?.on('error', complain).on('exit', (code) => code && complain());
  child?.unref();
}

function candidates(): string[] {
  const { PATH = '', PROGRAMFILES, LOCALAPPDATA, 'PROGRAMFILES(X86)': programs32 } = process.env;
  const inEach = (folders: (string | undefined)[], names: string[]) =>
    names.flatMap((name) => folders.flatMap((folder) => (folder ? path.join(folder, name) : [])));

  if (process.platform === 'win32')
    return inEach([PROGRAMFILES, programs32, LOCALAPPDATA], ON_WINDOWS);
  if (process.platform !== 'darwin') return inEach(PATH.split(path.delimiter), ON_PATH);
  return ON_MAC.map((name) => `/Applications/${name}.app/Contents/MacOS/${name}`);
}
