import { isUtf8 } from 'node:buffer';
import { msg } from '@lingui/core/macro';
import iconv from 'iconv-lite';
import { chardet } from 'jschardet';
import { badValues, fault } from '../../../client/domain/refusal';
import { withPlainLineBreaks } from '../../../client/domain/values/text';
import type { Draft } from '../draft';
import { importRefusal } from '../refusals';

/** Matches text in one code fence, which a chat or a wiki puts around what is copied from it. */
const FENCED = /^```\w*\n(?![^]*\n```[^]*\n```)([^]*\n)```\s*$/;

/** Returns a file's text with plain line breaks, and without a byte-order or end-of-file mark. */
export function decode(bytes: Buffer, draft: Draft): string {
  const text = withPlainLineBreaks(textOf(bytes, draft)).replace(/^\uFEFF+/, '');
  const start = text.slice(0, 4_000);
  const controls = start.match(/[^\P{Cc}\t\n\f\v]/gu)?.length ?? 0;
  if (controls > 4 && controls > start.length / 25) throw importRefusal(400, 'import.notText');
  const whole = text.endsWith('\x1A') ? text.slice(0, -1) : text;
  return FENCED.exec(whole)?.[1] ?? whole;
}

/** The user's choice of encoding applies only to text that is not Unicode, since a ZIP may hold both. */
function textOf(bytes: Buffer, draft: Draft): string {
  const { encoding: chosen } = draft.options;
  if (chosen && !iconv.encodingExists(chosen)) throw badValues([fault('encoding', 'notEncoding')]);
  // English text in UTF-16 is valid UTF-8 too, but has zero bytes.
  if (isUtf8(bytes) && !bytes.includes(0)) return bytes.toString();

  // iCalendar may fold a line in the middle of a character.
  const raw = bytes.toString('latin1');
  const unfolded = Buffer.from(raw.replace(/\r?\n[ \t](?=[\x80-\xBF])/g, ''), 'latin1');
  if (unfolded.length < bytes.length && isUtf8(unfolded)) return unfolded.toString();

  const detected = detectEncoding(bytes);
  if (/^utf-(16|32)/.test(detected)) return iconv.decode(bytes, detected);
  if (chosen) return iconv.decode(bytes, chosen);

  const text = iconv.decode(bytes, detected);
  if (detected !== 'utf-8') {
    draft.warn(
      null,
      msg`The file is not Unicode, and was read as ${{ encoding: detected }}. If letters look wrong, name its encoding.`,
    );
  } else if (!isUtf8(bytes)) {
    const line = text.slice(0, text.indexOf('\uFFFD')).split('\n').length;
    draft.warn(line, msg`Some bytes are not valid UTF-8, and show as \uFFFD.`);
  }
  return text;
}

/** The detector names no encoding for binary data, which `decode` then refuses. */
function detectEncoding(bytes: Buffer): string {
  const { encoding } = chardet.detect(bytes, {
    encodingEra: chardet.EncodingEra.MODERN_WEB,
    maxBytes: bytes.length,
  });
  return encoding && iconv.encodingExists(encoding) ? encoding.toLowerCase() : 'utf-8';
}
