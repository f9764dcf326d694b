import { LIMITS } from '../limits';

export interface OutlineLine {
  text: string;
  /** The index of the line that this one is indented under. */
  parent: number | undefined;
  isCompleted: boolean;
}

const LINE = /^(?<indent>\s*)(?:(?:[-*•+]|\d+[.)])\s+)?(?:\[(?<box>[ xX])\]\s+)?(?<text>[^]*)/;

export function linesIn(text: string): string[] {
  return text.split(/[\r\n]+/).filter((line) => line.trim() !== '');
}

/** Reads a pasted list, with its bullets, checkboxes and indentation. */
export function readOutline(lines: string[]): OutlineLine[] {
  const above: { index: number; width: number }[] = [];
  return lines.map((line, index) => {
    const { indent = '', box = ' ', text = '' } = LINE.exec(line)?.groups ?? {};
    const width = indent.replaceAll('\t', '    ').length;
    while ((above.at(-1)?.width ?? -1) >= width || above.length > LIMITS.subtaskDepth) above.pop();
    const parent = above.at(-1)?.index;
    above.push({ index, width });
    return { text: text.trim(), parent, isCompleted: box !== ' ' };
  });
}
