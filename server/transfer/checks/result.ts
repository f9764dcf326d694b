import { msg, plural } from '@lingui/core/macro';
import { shorten } from '../../../client/domain/values/text';
import { Draft } from '../draft';

/** Fewer tasks than this may well share a title. */
const FEWEST_EQUAL = 4;

/** Looks over what any reader found, and warns of the signs that it misread the file. */
export function checkResult(draft: Draft): void {
  const titles = draft.projects.flatMap(({ tasks }) =>
    tasks.flatMap(({ descr, parent }) => (parent ? [] : descr.trim())),
  );
  const column = draft.columns.find(({ use }) => use === 'title');
  const advice = column
    ? msg`Check that the column “${{ header: shorten(column.header) }}” holds the titles.`
    : msg`Check that the format is right.`;

  const total = titles.length;
  const missing = titles.filter((title) => !title).length;
  const different = new Set(titles.filter(Boolean)).size;
  const named = total - missing;
  if (missing > 1 && 5 * missing > total)
    draft.warn(
      null,
      msg`${plural(missing, { other: '#' })} of ${plural(total, { one: '# task', other: '# tasks' })} have no title.`,
      advice,
    );
  if (named >= FEWEST_EQUAL && 3 * different <= named)
    draft.warn(
      null,
      msg`${plural(named, { one: '# task', other: '# tasks' })} have only ${plural(different, { one: '# title', other: '# titles' })} between them.`,
      advice,
    );
  else if (
    named >= FEWEST_EQUAL &&
    !titles.some((title) => /\p{L}{2}|[^\0-\x7F]/u.test(title.replace(/^[A-Z]+-\d+$/, '')))
  )
    draft.warn(null, msg`No title has a word in it.`, advice);
  const { archivedCount } = draft;
  if (archivedCount > 0)
    draft.warn(
      null,
      msg`${plural(archivedCount, { one: '# archived card', other: '# archived cards' })} went into an archived project of their own.`,
    );
}
