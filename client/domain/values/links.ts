/** These schemes run code, embed it, or reach into the reader's own machine. */
const UNSAFE_SCHEME =
  /^(?:javascript|vbscript|data|blob|file|filesystem|about|view-source|jar|intent|shell|search-ms|ms-[\w-]*|chrome[\w-]*|res|mhtml):/i;
const SCHEME = /^[a-z][a-z\d+.-]{1,30}:/i;

/** An address ends before the punctuation of its sentence, and keeps the brackets that it opened. */
const REST = String.raw`(?:[^\s<>()]|\([^\s<>()]*\))*(?:[^\s<>().,;:!?'"”’\]]|\([^\s<>()]*\))`;
const BARE_ADDRESS = String.raw`(?:[a-z][a-z\d+.-]{1,30}://|www\.|mailto:|tel:(?=[+\d]))${REST}`;
const LINK = new RegExp(
  String.raw`\[([^[\]\n]+)\]\(((?:[^\s()]|\([^\s()]*\))+)\)|(?<![\w@./-])${BARE_ADDRESS}`,
  'gi',
);

export interface TextPart {
  text: string;
  href?: string;
}

export function isSafeLink(address: string): boolean {
  return SCHEME.test(address) ? !UNSAFE_SCHEME.test(address) : /^\/(?![/\\])/.test(address);
}

export function hrefFor(address: string): string {
  return /^www\./i.test(address) ? `https://${address}` : address;
}

/** Splits a text into its links and the text between them. Returns null if it has no link. */
export function splitAtLinks(title: string): TextPart[] | null {
  if (!/:|\]\(|www\./i.test(title)) return null;
  const parts: TextPart[] = [];
  let end = 0;
  for (const { 0: whole, 1: text = whole, 2: address = whole, index } of title.matchAll(LINK)) {
    const href = hrefFor(address);
    if (!isSafeLink(href)) continue;
    parts.push({ text: title.slice(end, index) }, { text, href });
    end = index + whole.length;
  }
  return end === 0 ? null : [...parts, { text: title.slice(end) }];
}

/** Gives a title as it reads, with each `[text](address)` cut down to its text. */
export function withoutAddresses(title: string): string {
  return (
    splitAtLinks(title)
      ?.map(({ text }) => text)
      .join('') ?? title
  );
}
