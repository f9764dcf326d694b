/** On a layout without Latin letters, and with Alt on a Mac, a key is named by its position. */
export function letterOf({ key, code }: KeyboardEvent): string {
  if (/^[ -~]$/.test(key)) return key.toLowerCase();
  return key.length === 1 ? code.replace('Key', '').toLowerCase() : key;
}
