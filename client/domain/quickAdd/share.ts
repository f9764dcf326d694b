/** A longer text is not a title, so it goes into the notes. */
const LONGEST_TITLE = 200;

/** Writes what another app has shared as a line of quick add. Android puts the address in `text`. */
export function textOfShare(shared: Partial<Record<'title' | 'text' | 'url', string>>): string {
  const url = shared.url?.trim() || /https?:\/\/\S+/.exec(shared.text ?? '')?.[0];
  const oneLine = (text = '') =>
    text
      .replace(url ?? '', '')
      .replace(/\s+/g, ' ')
      .trim();
  const [first = '', second = ''] = new Set(
    [shared.title, shared.text].map(oneLine).filter(Boolean),
  );
  const characters = Array.from(first);
  const isLong = characters.length > LONGEST_TITLE;
  const title = isLong ? `${characters.slice(0, LONGEST_TITLE).join('')}…` : first;
  const notes = [isLong && first, second].filter(Boolean).join(' ');
  const link = url && title ? `[${title.replace(/[[\]]/g, '')}](${url})` : (url ?? title);
  return notes ? `${link} // ${notes}` : link;
}
