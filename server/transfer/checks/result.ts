import { countOf, formatCount, quote } from '../../../client/domain/values/text';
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
    ? `Check that the column ${quote(column.header)} holds the titles.`
    : 'Check that the format is right.';
  const warn = (message: string) => draft.warn(null, message);

  const missing = titles.filter((title) => !title).length;
  const different = new Set(titles.filter(Boolean)).size;
  const named = titles.length - missing;
  if (missing > 1 && 5 * missing > titles.length)
    warn(`${formatCount(missing)} of ${countOf(titles.length, 'task')} have no title. ${advice}`);
  if (named >= FEWEST_EQUAL && 3 * different <= named)
    warn(
      `${countOf(named, 'task')} have only ${countOf(different, 'title')} between them. ${advice}`,
    );
  else if (
    named >= FEWEST_EQUAL &&
    !titles.some((title) => /\p{L}{2}|[^\0-\x7F]/u.test(title.replace(/^[A-Z]+-\d+$/, '')))
  )
    warn(`No title has a word in it. ${advice}`);
  if (draft.archivedCount > 0)
    warn(
      `${countOf(draft.archivedCount, 'archived card')} went into an archived project of their own.`,
    );
}
