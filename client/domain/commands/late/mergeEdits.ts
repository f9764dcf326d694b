import * as v from 'valibot';
import { hasClash, mergeText, writeMerged } from '../../merge/mergeText';
import { parse } from '../../values/parse';
import { CommentBody, LongText } from '../../values/textSchemas';
import { clashes, refuseClashes } from './clashes';

/** The commands that take `merge`, each with its long text. */
export const LONG_TEXTS = {
  'task/edit': 'notes',
  'comment/edit': 'body',
  'project/edit': 'descr',
} as const;

type LongTextName = (typeof LONG_TEXTS)[keyof typeof LONG_TEXTS];
type Texts = Partial<Record<LongTextName, string>>;

export function longTextOf(type: string): LongTextName | undefined {
  return Object.hasOwn(LONG_TEXTS, type) ? LONG_TEXTS[type as keyof typeof LONG_TEXTS] : undefined;
}

/**
 * Returns the fields that an edit sets, or refuses it if it clashes with the row. With `merge`, the
 * long text takes in what others have written since `was`, unless they changed the same line.
 */
export function mergeEdit<Row extends Texts, Fields extends Partial<Row> & Texts>(
  row: Row,
  name: LongTextName,
  { fields, was, merge }: { fields: Fields; was?: Partial<Row>; merge?: boolean },
): Fields {
  const [base, mine, theirs]: (string | undefined)[] = [was?.[name], fields[name], row[name]];
  const merged =
    merge && base !== undefined && mine !== undefined && clashes(theirs, base, mine)
      ? mergeText(base, mine, theirs ?? '')
      : undefined;
  if (!merged || hasClash(merged)) {
    refuseClashes(row, was, fields);
    return fields;
  }
  refuseClashes<Row>(row, { ...was, [name]: theirs } as Partial<Row>, fields);
  // Two texts that are each within the limits may not be so together.
  const schema = v.object({ [name]: name === 'body' ? CommentBody : LongText });
  return { ...fields, ...parse(schema, { [name]: writeMerged(merged) }) };
}
