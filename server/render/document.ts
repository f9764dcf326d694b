import type { Language } from '../../client/domain/messages/languages';
import { BLANK_TASK } from '../../client/domain/tasks/fieldLists';
import { packState } from '../../client/store/packedState';
import type { State } from '../../client/store/reducer';
import { zoneCheckOf } from '../../client/store/session/zoneCheck';
import type { Site } from '../http/site';

/** React puts the `title` first in the markup of a tree that has no `head`. */
const LEADING_TITLE = /^<title>[^<]*<\/title>/;

export interface PageContent {
  markup: string;
  language: Language;
  /** Without a state the page loads no script, and with null the script brings its own state. */
  state?: State | null;
  startPage?: string | undefined;
}

/** Returns the whole page, in parts. With `styles`, the sheet goes last, so that no paint waits for it. */
export function documentFor(
  { entryFiles }: Site,
  base: string,
  { markup, language, state, startPage }: PageContent,
  styles: string,
): string[] {
  const title = LEADING_TITLE.exec(markup)?.[0] ?? '';
  const tagsFor = (extension: string, tag: (url: string) => string) =>
    entryFiles
      .filter((file) => file.endsWith(extension))
      .map((file) => tag(`${base}/assets/${file}`))
      .join('');
  const sheet = tagsFor('.css', (url) => `<link rel="stylesheet" href="${url}">`);
  const scripts =
    state === undefined ? '' : tagsFor('.js', (url) => `<script defer src="${url}"></script>`);
  const zoneCheck = state ? ` data-zone-check="${zoneCheckOf(state)}"` : '';
  const theme = state ? ` data-theme="${state.replica.profile.theme}"` : '';
  const shownPath = startPage ? ` data-start-page="${encodeURIComponent(startPage)}"` : '';
  const start = `<!doctype html>
<html lang="${language}" data-base="${base}"${theme}${zoneCheck}${shownPath}>
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1, interactive-widget=resizes-content">
${title}
<link rel="icon" href="${base}/favicon.svg" type="image/svg+xml">
<link rel="apple-touch-icon" href="${base}/icon-192.png">
<link rel="manifest" href="${base}/manifest.webmanifest">
<meta name="theme-color" content="#f7f7f5" media="(prefers-color-scheme: light)">
<meta name="theme-color" content="#121315" media="(prefers-color-scheme: dark)">
${styles ? `<style>${styles}</style>` : sheet}
${scripts}
</head>
<body>
<div id="contents">`;
  const script =
    state === undefined
      ? []
      : [
          '<script id="initialState" type="application/json">',
          embed(state && packState(state, BLANK_TASK)),
          '</script>',
        ];
  return [
    start,
    markup.slice(title.length),
    '</div>\n',
    ...script,
    styles && sheet,
    '\n</body>\n</html>\n',
  ];
}

/** Escapes every `<`, so that no text can end the script element or open a comment in it. */
function embed(state: unknown): string {
  return JSON.stringify(state).replaceAll('<', '\\u003c');
}
