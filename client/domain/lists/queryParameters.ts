import { END, type Condition } from './conditions';
import { HAS_DUE_DATE, IS_IN_LOGBOOK, IS_TOP_LEVEL } from './namedConditions';
import { narrowQuery, type TaskQuery } from './taskQuery';
import type { QueryParameters } from './taskQuerySchema';

/** Turns the flat parameters of an address, a REST call or an older tab into conditions. */
export function translateParameters({
  label,
  parent,
  priority,
  assignee,
  where,
  dueFrom,
  dueBefore,
  undated,
  topLevel,
  section,
  isLogbook,
  ...query
}: QueryParameters): TaskQuery {
  // Pages add their conditions in this order too, so a query that an older tab stored keeps its key.
  const conditions: Condition[] = [];
  if (label !== undefined) conditions.push(['exactLabel', label]);
  if (parent) conditions.push(['parent', parent]);
  if (priority) conditions.push(['priority', priority]);
  if (assignee) conditions.push(['assignee', assignee]);
  if (where) conditions.push(where);
  if (undated) conditions.push(['not', HAS_DUE_DATE]);
  else if (dueFrom ?? dueBefore) conditions.push(['due', dueFrom ?? '', dueBefore ?? END]);
  if (topLevel) conditions.push(IS_TOP_LEVEL);
  if (section !== undefined) conditions.push(['sid', section ?? '']);
  if (isLogbook) conditions.push(IS_IN_LOGBOOK);
  return conditions.reduce(narrowQuery, query);
}
