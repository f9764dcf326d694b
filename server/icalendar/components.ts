import ICAL from 'ical.js';
import { shorten, withPlainLineBreaks } from '../../client/domain/values/text';
import { icalendarRefusal } from './refusals';

// A property stays the line that its author wrote until someone asks for its value. Parsing a whole
// file and writing it again would alter or refuse every value that the library does not understand.

/** Stands for everything from a BEGIN line to its END. */
export interface Component {
  name: string;
  /** Each line is one whole, unfolded property. */
  lines: string[];
  children: Component[];
}

export interface ParsedComponent extends Component {
  lineNumber: number;
  children: ParsedComponent[];
}

const DEEPEST = 8;
const PROPERTY = /^[\w.-]+(?:;[^:]*)?:/;

// The library does not count the space with which a folded line goes on.
ICAL.foldLength = 74;

/** Returns the components at the top of a text, or throws a refusal that names the faulty line. */
export function parseComponents(text: string): ParsedComponent[] {
  const file: ParsedComponent = { name: '', lines: [], children: [], lineNumber: 0 };
  const open = [file];
  for (const [line, lineNumber] of unfolded(text)) {
    const current = open.at(-1) ?? file;
    const [, edge, name = ''] = /^(BEGIN|END):([\w-]+)\s*$/.exec(line.toUpperCase()) ?? [];
    if (edge === 'BEGIN') {
      if (open.length > DEEPEST)
        throw icalendarRefusal(400, 'icalendar.tooDeep', { line: lineNumber });
      const child = { name, lines: [], children: [], lineNumber };
      current.children.push(child);
      open.push(child);
    } else if (edge === 'END') {
      if (name !== current.name)
        throw icalendarRefusal(400, 'icalendar.misplacedEnd', { line: lineNumber, name });
      open.pop();
    } else if (current !== file && PROPERTY.test(line) && !/^(BEGIN|END)$/.test(nameOf(line))) {
      current.lines.push(line);
    } else {
      throw icalendarRefusal(400, 'icalendar.notProperty', {
        line: lineNumber,
        text: shorten(line),
      });
    }
  }
  const unclosed = open.at(-1) ?? file;
  if (unclosed !== file)
    throw icalendarRefusal(400, 'icalendar.noEnd', {
      line: unclosed.lineNumber,
      name: unclosed.name,
    });
  return file.children;
}

export function nameOf(line: string): string {
  return line.slice(0, line.search(/[;:]/)).toUpperCase();
}

export function childrenNamed<Each extends Component>(
  { children }: { children: Each[] },
  name: string,
): Each[] {
  return children.filter((child) => child.name === name);
}

export function written({ name, lines, children }: Component): string {
  // Up to this length, a line fits even if each character takes three bytes.
  const folded = lines.map((line) => (line.length < 25 ? line : ICAL.helpers.foldline(line)));
  return `${[`BEGIN:${name}`, ...folded].join('\r\n')}\r\n${children.map(written).join('')}END:${name}\r\n`;
}

/** Neither iCalendar nor XML has a way to write these characters. */
export function withoutControls(text: string): string {
  return text.replace(/[^\P{Cc}\n\t]|[\uFFFE\uFFFF]/gu, ' ');
}

function unfolded(text: string): [line: string, lineNumber: number][] {
  const lines: [string, number][] = [];
  for (const [index, piece] of withoutControls(withPlainLineBreaks(text)).split('\n').entries()) {
    const last = lines.at(-1);
    if (last && /^[ \t]/.test(piece)) last[0] += piece.slice(1);
    else if (piece.trim()) lines.push([piece.trimStart(), index + 1]);
  }
  return lines;
}
