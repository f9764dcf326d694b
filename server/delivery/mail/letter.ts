import { msg } from '@lingui/core/macro';
import { word } from '../../../client/domain/messages/i18n';
import type { Language } from '../../../client/domain/messages/languages';

/** Holds a mail as plain text and links. Nothing in it is markup. */
export interface Letter {
  to: string;
  language: Language;
  subject: string;
  paragraphs: Paragraph[];
  /** Opening this address stops such mail. */
  unsubscribeUrl?: string;
}

export interface Paragraph {
  text: string;
  url?: string;
  detail?: string;
}

const UNSUBSCRIBE = msg`Stop these mails`;

export function asText({ language, paragraphs, unsubscribeUrl }: Letter): string {
  const footer = unsubscribeUrl ? [`-- \n${word(language, UNSUBSCRIBE)}: ${unsubscribeUrl}`] : [];
  const parts = paragraphs.map(({ text, detail, url }) =>
    [text, detail, url].filter(Boolean).join('\n'),
  );
  return `${[...parts, ...footer].join('\n\n')}\n`;
}

export function asHtml({ language, paragraphs, unsubscribeUrl }: Letter): string {
  const parts = paragraphs.map(({ text, url, detail }) => {
    const more = detail
      ? `<br><span style="color:#666;white-space:pre-wrap">${escaped(detail)}</span>`
      : '';
    return `<p dir="auto">${linked(text, url)}${more}</p>`;
  });
  const footer = unsubscribeUrl
    ? `<p style="margin-top:2em;font-size:13px">${linked(word(language, UNSUBSCRIBE), unsubscribeUrl)}</p>`
    : '';
  return `<!doctype html><body lang="${language}" style="font:15px/1.5 system-ui,sans-serif">${parts.join('\n')}${footer}</body>`;
}

function linked(text: string, url: string | undefined): string {
  return url ? `<a href="${escaped(url)}">${escaped(text)}</a>` : escaped(text);
}

function escaped(text: string): string {
  return text.replace(/[&<>"]/g, (character) => `&#${character.charCodeAt(0)};`);
}
