export function formatCount(count: number): string {
  return String(count).replace(/\B(?=(\d{3})+$)/g, ',');
}

export function countOf(count: number, noun: string): string {
  return `${formatCount(count)} ${noun}${count === 1 ? '' : 's'}`;
}

export function formatBytes(bytes: number): string {
  if (bytes < 1024) return countOf(bytes, 'byte');
  const power = Math.min(Math.floor(Math.log2(bytes) / 10), 3);
  const [size, unit = ''] = [bytes / 1024 ** power, ['kB', 'MB', 'GB'][power - 1]];
  return `${Number(size.toFixed(size < 10 ? 1 : 0))} ${unit}`;
}

/** Forms send every line break as CR LF, whatever the text held. */
export function withPlainLineBreaks(value: string): string {
  return value.replace(/\r\n?/g, '\n');
}

/** Prepares a text for comparing without case. Upper case joins ß with ss, and ς with σ. */
export function foldCase(value: string): string {
  return normalizeText(value.toLowerCase().toUpperCase());
}

/**
 * Normalizes a text for comparing. That sorts each run of accents in quadratic time, so a run is cut
 * at 30, which Unicode takes for more than any language needs. U+FF9E and U+FF9F turn into accents.
 */
export function normalizeText(value: string, form = 'NFC'): string {
  return value
    .replace(/[\p{M}\uFF9E\uFF9F]{31,}/gu, (run) => Array.from(run).slice(0, 30).join(''))
    .normalize(form);
}

/** Puts a title in quotes, and shortens it to fit one line of a message. */
export function quote(title: string): string {
  const characters = Array.from(title);
  return `“${characters.length > 60 ? `${characters.slice(0, 59).join('')}…` : title}”`;
}

export function capitalized(word: string): string {
  return word.charAt(0).toUpperCase() + word.slice(1);
}
