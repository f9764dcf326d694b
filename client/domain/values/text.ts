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
  return value.toLowerCase().toUpperCase().normalize('NFC');
}

/** Puts a title in quotes, and shortens it to fit one line of a message. */
export function quote(title: string): string {
  const characters = Array.from(title);
  return `“${characters.length > 60 ? `${characters.slice(0, 59).join('')}…` : title}”`;
}

export function capitalized(word: string): string {
  return word.charAt(0).toUpperCase() + word.slice(1);
}
