/** Matches a line such as `- [x] flour`, and captures what stands before its box and after it. */
export const CHECK_LINE = /^([\s>]*(?:(?:[-*+]|\d+[.)])\s+)+)\[[ xX]\]\s+(.*)/;

const FENCE = /^[\s>]*(`{3,}(?!.*`)|~{3,})/;

/** Unticks every box of a text. What only looks like one, in a fenced block of code, stays. */
export function untickChecklists(text: string): string {
  if (!/\[x\]/i.test(text)) return text;
  let openFence: string | undefined;
  const lines = text.split('\n').map((line) => {
    const fence = FENCE.exec(line)?.[1];
    if (!openFence) openFence = fence;
    else if (fence?.startsWith(openFence)) openFence = undefined;
    return !openFence && CHECK_LINE.test(line) ? line.replace(/\[[ xX]\]/, '[ ]') : line;
  });
  return lines.join('\n');
}
