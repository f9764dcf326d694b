import * as v from 'valibot';
import { LIMITS } from '../limits';
import { PRIORITIES } from '../rows';
import { Day, Id, Zone } from '../values/schemas';
import { RANGE_TESTS, TRAITS, VALUE_TESTS, type Condition } from './conditions';
import { GROUPS } from './groups';
import { SHOW_CHOICES } from './lists';
import { SORTS } from './taskQuery';

/** No filter within its limits compiles to more than this. */
const MOST_CONDITIONS = LIMITS.filterCharacters * 2;
const DEEPEST_CONDITION = LIMITS.filterDepth * 4;

/** A recursive schema would follow any depth of nesting, so `isCondition` does the checking. */
const Where = v.pipe(
  v.array(v.unknown()),
  v.check<unknown[], string>(isCondition, 'must be a condition'),
) as v.GenericSchema as v.GenericSchema<Condition>;

export const TaskQuerySchema = v.object({
  /** Without `pid`, the query covers all projects, but archived ones only with `withArchived`. */
  pid: v.optional(Id),
  withArchived: v.optional(v.boolean()),
  /** This names the lists to read, by which a tab knows whether it holds every match. */
  show: v.picklist(SHOW_CHOICES),
  where: v.optional(Where),
  /** Unlike the condition `words`, a search also reads comments and ranks its matches. */
  q: v.optional(v.string()),
  zone: Zone,
  bySection: v.optional(v.boolean()),
  groupBy: v.optional(v.picklist(GROUPS)),
  sort: v.picklist([...SORTS, 'relevance', 'completed', 'created', 'updated']),
});

/** A query as it may arrive from outside. Only `translateParameters` reads the flat fields. */
export const QueryParameters = v.object({
  ...TaskQuerySchema.entries,
  isLogbook: v.optional(v.boolean()),
  topLevel: v.optional(v.boolean()),
  parent: v.optional(Id),
  section: v.optional(v.nullable(Id)),
  label: v.optional(v.string()),
  priority: v.optional(v.picklist(PRIORITIES)),
  assignee: v.optional(Id),
  dueFrom: v.optional(Day),
  dueBefore: v.optional(Day),
  undated: v.optional(v.boolean()),
});
export type QueryParameters = v.InferOutput<typeof QueryParameters>;

function isCondition(input: unknown): boolean {
  let count = 0;
  const isAmong = (choices: readonly string[], value: unknown) =>
    choices.some((each) => each === value);
  const isSound = (node: unknown, depth: number): boolean => {
    if (!Array.isArray(node) || ++count > MOST_CONDITIONS || depth > DEEPEST_CONDITION)
      return false;
    const [kind, ...rest] = node as unknown[];
    if (isAmong(['and', 'or'], kind) || (kind === 'not' && rest.length === 1))
      return rest.every((part) => isSound(part, depth + 1));
    if (kind === 'is') return isAmong(Object.keys(TRAITS), rest[0]);
    if (rest.length > MOST_CONDITIONS || rest.some((value) => typeof value !== 'string'))
      return false;
    return isAmong(RANGE_TESTS, kind)
      ? rest.length === 2
      : kind !== 'mark' && isAmong(Object.keys(VALUE_TESTS), kind);
  };
  return isSound(input, 0);
}
