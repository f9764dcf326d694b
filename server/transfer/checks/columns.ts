import { msg, plural } from '@lingui/core/macro';
import { word, type Message } from '../../../client/domain/messages/i18n';
import type { Language } from '../../../client/domain/messages/languages';
import type { ColumnUse } from '../../../client/domain/transfer';
import { formatList, quote, shorten } from '../../../client/domain/values/text';
import { Draft } from '../draft';
import { looksLikeDate } from '../reading/dates';
import type { Row } from '../reading/grid';
import { isLastResort } from '../reading/headers';
import { Table } from '../reading/table';
import { readState, stateNamed } from '../reading/values';
import { importRefusal, missingOption } from '../refusals';

interface Reading {
  uses: ColumnUse[];
  /** Lists the columns whose use is only a guess from the header. */
  guessed: number[];
  /** Lists the rows that gave no task. */
  unused: Row[];
}

const LISTED = 10;

/** Stops unless a column is known to hold the titles. A guess counts only if most rows bear it out. */
export function askForTitles(
  table: Table,
  { language }: Draft,
  uses: ColumnUse[],
  guessed: number[],
): void {
  const index = uses.indexOf('title');
  const likely = likelyTitles(table, uses);
  const rows = Math.min(table.rows.length, 1_000);
  const isBorneOut = 2 * table.valuesAt(index, rows).length >= rows;
  if (index >= 0 && (isBorneOut || !guessed.includes(index) || likely.length === 0)) return;

  const headers = listOf(table.headers.filter(Boolean), language);
  const doubt = (
    index >= 0
      ? importRefusal(400, 'import.titleColumnEmpty', { header: shorten(table.headerAt(index)) })
      : headers
        ? importRefusal(400, 'import.noTitleColumn', { headers })
        : importRefusal(400, 'import.noHeaders')
  ).about(missingOption('columns'));
  if (likely.length === 0) throw doubt;
  const values = { cause: doubt.reason.detail, header: shorten(likely[0] ?? '') };
  throw importRefusal(400, 'import.likeliestColumn', values).causedBy(doubt.reason);
}

/** Warns of whatever suggests that a column was misread, or that something in it was lost. */
export function checkColumns(table: Table, draft: Draft, { uses, guessed, unused }: Reading): void {
  const warn = (message: Message) => draft.warn(null, message);
  const skipped = table.headers.filter((_, index) => uses[index] === 'skip');
  const headers = formatList([...new Set(skipped)], draft.language, 'commas');
  if (skipped.length > 0) warn(msg`These columns were left out: ${headers}.`);

  const title = uses.indexOf('title');
  const [header, count] = [shorten(table.headerAt(title)), unused.length];
  if (unused[0])
    draft.warn(
      unused[0].line,
      msg`${plural(count, { one: '# row', other: '# rows' })} had nothing in “${header}”, and gave no task.`,
    );
  const [other] =
    guessed.includes(title) && isLastResort(table.headerAt(title)) ? likelyTitles(table, uses) : [];
  if (other)
    warn(
      msg`The titles were taken from “${header}”, but “${{ other: shorten(other) }}” may hold them.`,
    );

  for (const [index, use] of uses.slice(0, 300).entries()) {
    const [name, values] = [shorten(table.headerAt(index)), table.valuesAt(index)];
    if (use === 'extra' && guessed.includes(index)) {
      if (mostOf(values, looksLikeDate))
        warn(msg`The column “${name}” holds dates, which went only into the notes.`);
      else if (holdsStates(values, uses))
        warn(msg`The column “${name}” may say which tasks are done, but went only into the notes.`);
    }
    if (
      use === 'priority' &&
      guessed.includes(index) &&
      values.some((text) => /^[1-5]$/.test(text))
    )
      warn(
        msg`In the column “${name}”, 1 was taken for the highest priority. Some apps count the other way.`,
      );
    const isDeciding =
      use === 'done' ||
      (use === 'status' && !uses.includes('done') && !uses.includes('completedAt'));
    const unknown = [...new Set(isDeciding ? table.valuesAt(index, Infinity) : [])].filter(
      (text) => !readState(text, 100) && !looksLikeDate(text),
    );
    if (unknown.length > 0)
      warn(
        msg`These values of the column “${name}” were not taken to mean done: ${{ values: listOf(unknown, draft.language) }}.`,
      );
  }
}

function holdsStates(values: string[], uses: ColumnUse[]): boolean {
  if (uses.some((use) => use === 'done' || use === 'status' || use === 'completedAt')) return false;
  const isState = (text: string) => !/^\d+$/.test(text) && readState(text) !== undefined;
  return (
    values.some((text) => stateNamed(text) === 'done') ||
    (mostOf(values, isState) && values.some((text) => readState(text) === 'done'))
  );
}

/** Returns the headers of the spare columns whose cells are mostly different words, the likeliest first. */
function likelyTitles(table: Table, uses: ColumnUse[]): string[] {
  const rows = Math.min(table.rows.length, 200);
  return uses
    .slice(0, 300)
    .flatMap((use, index) => {
      const texts = use === 'extra' ? table.valuesAt(index, rows) : [];
      const worded = texts.filter(
        (text) =>
          /\p{L}{2}/u.test(text) && !/^https?:|^\S*\d\S*$/.test(text) && !looksLikeDate(text),
      );
      const count = new Set(worded).size;
      return count > 0.6 * rows ? { header: table.headerAt(index), count } : [];
    })
    .sort((a, b) => b.count - a.count)
    .map(({ header }) => header);
}

function mostOf(values: string[], test: (text: string) => boolean): boolean {
  const some = values.slice(0, 100);
  return 2 * some.filter(test).length > some.length;
}

function listOf(texts: string[], language: Language): string {
  const quoted = texts.slice(0, LISTED).map((text) => quote(text, language));
  const list = formatList(quoted, language, 'commas');
  return texts.length > LISTED ? word(language, msg`${list} and more`) : list;
}
