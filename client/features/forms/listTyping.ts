import type { ChangeEvent } from 'react';

const MARKER = /^(\s*[-*+] )(\[[ xX]\] )?/;

/** After a line break, goes on with the list that the line before was part of. An empty item ends it. */
export function continueList({
  currentTarget: box,
  nativeEvent,
}: ChangeEvent<HTMLTextAreaElement>): void {
  if ((nativeEvent as InputEvent).inputType !== 'insertLineBreak') return;
  const caret = box.selectionStart;
  const line = lineBefore(box.value, caret - 1);
  const [marker, bullet = '', checkbox] = MARKER.exec(line) ?? [];
  if (marker === line) box.setRangeText('\n', caret - 1 - line.length, caret, 'end');
  else if (marker) box.setRangeText(bullet + (checkbox ? '[ ] ' : ''), caret, caret, 'end');
}

/** Makes the line of the caret an item of a checklist, or starts one below if it is an item already. */
export function addCheckItem(box: HTMLTextAreaElement): void {
  const caret = box.selectionStart;
  const start = caret - lineBefore(box.value, caret).length;
  const [line = ''] = box.value.slice(start).split('\n', 1);
  if (MARKER.test(line))
    box.setRangeText('\n- [ ] ', start + line.length, start + line.length, 'end');
  else box.setRangeText(`- [ ] ${line}`, start, start + line.length, 'end');
}

function lineBefore(text: string, end: number): string {
  return text.slice(0, end).split('\n').at(-1) ?? '';
}
