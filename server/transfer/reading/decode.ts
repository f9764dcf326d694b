import { isUtf8 } from 'node:buffer';
import iconv from 'iconv-lite';
import { badValues } from '../../../client/domain/refusal';
import { withPlainLineBreaks } from '../../../client/domain/values/text';
import { unreadable, type Draft } from '../draft';
import { guessCodePage } from './codePages';

const SAMPLE_BYTES = 64 * 1024;
/** Matches text in one code fence, which a chat or a wiki puts around what is copied from it. */
const FENCED = /^```\w*\n(?![^]*\n```[^]*\n```)([^]*\n)```\s*$/;

/** Returns a file's text with plain line breaks, and without a byte-order or end-of-file mark. */
export function decode(bytes: Buffer, draft: Draft): string {
  const text = withPlainLineBreaks(textOf(bytes, draft)).replace(/^\uFEFF+/, '');
  const start = text.slice(0, 4_000);
  const controls = start.match(/[^\P{Cc}\t\n\f\v]/gu)?.length ?? 0;
  if (controls > 4 && controls > start.length / 25)
    throw unreadable('This is not a text file, an xlsx workbook or a ZIP of such files.');
  const whole = text.endsWith('\x1A') ? text.slice(0, -1) : text;
  return FENCED.exec(whole)?.[1] ?? whole;
}

function textOf(bytes: Buffer, draft: Draft): string {
  const { encoding } = draft.options;
  const wide = wideEncodingOf(bytes);
  if (wide) return iconv.decode(bytes, wide);
  if (encoding && !iconv.encodingExists(encoding))
    throw badValues([
      { field: 'encoding', message: 'must be the name of one, such as windows-1250' },
    ]);
  if (isUtf8(bytes)) return bytes.toString();
  if (encoding) return iconv.decode(bytes, encoding);

  // iCalendar may fold a line in the middle of a character.
  const raw = bytes.toString('latin1');
  const unfolded = Buffer.from(raw.replace(/\r?\n[ \t](?=[\x80-\xBF])/g, ''), 'latin1');
  if (isUtf8(unfolded)) return unfolded.toString();

  const asUtf8 = bytes.toString();
  const sample = asUtf8.slice(0, SAMPLE_BYTES);
  if ((sample.match(/[^\0-\x7F\uFFFD]/g)?.length ?? 0) > 4 * (sample.split('\uFFFD').length - 1)) {
    const line = asUtf8.slice(0, asUtf8.indexOf('\uFFFD')).split('\n').length;
    draft.warn(line, 'Some bytes are not valid UTF-8, and show as \uFFFD.');
    return asUtf8;
  }
  const start = Math.max(0, raw.search(/[\x80-\xFF]/) - 1_000);
  const page = guessCodePage(bytes.subarray(start, start + SAMPLE_BYTES));
  draft.warn(
    null,
    `The file is not Unicode, and was read as ${page}. If letters look wrong, name its encoding.`,
  );
  return iconv.decode(bytes, page);
}

/**
 * Detects UTF-16 and UTF-32. Without a byte-order mark, UTF-16 is known by the zero byte in each
 * ASCII character.
 */
function wideEncodingOf(bytes: Buffer): string | null {
  const start = bytes.toString('hex', 0, 4);
  if (start === 'fffe0000' || start === '0000feff') return 'utf-32';
  if (start.startsWith('fffe') || start.startsWith('feff')) return 'utf-16';
  const head = bytes.subarray(0, 400);
  const [even = 0, odd = 0] = [0, 1].map(
    (side) => head.filter((byte, at) => byte === 0 && at % 2 === side).length,
  );
  if (Math.max(even, odd) <= head.length / 5 || Math.min(even, odd) > head.length / 20) return null;
  return odd > even ? 'utf-16le' : 'utf-16be';
}
