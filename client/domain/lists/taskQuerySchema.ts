import * as v from 'valibot';
import { Id } from '../ids';
import { PRIORITIES } from '../rows';
import { Day, Zone } from '../values/schemas';
import { SHOW_CHOICES } from './lists';
import { SORTS } from './taskQuery';

// The schema has a file of its own, so that the first bundle can run a query without the validator.

export const TaskQuerySchema = v.object({
  /** Without `pid`, the query covers all projects, but archived ones only with `withArchived`. */
  pid: v.optional(Id),
  withArchived: v.optional(v.boolean()),
  show: v.picklist(SHOW_CHOICES),
  topLevel: v.optional(v.boolean()),
  section: v.optional(v.nullable(Id)),
  label: v.optional(v.string()),
  priority: v.optional(v.picklist(PRIORITIES)),
  assignee: v.optional(Id),
  q: v.optional(v.string()),
  /** These two days are as seen in `zone`. */
  dueFrom: v.optional(Day),
  dueBefore: v.optional(Day),
  undated: v.optional(v.boolean()),
  zone: Zone,
  bySection: v.optional(v.boolean()),
  sort: v.picklist([...SORTS, 'relevance', 'completed']),
});
