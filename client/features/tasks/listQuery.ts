import { SHOW_CHOICES, type Show } from '../../domain/lists';
import { LIST_START, POSITION_PATTERN, type Position } from '../../domain/order';

/** What a project's address says about its list. A value that makes no sense counts as absent. */
export interface ListQuery {
  show: Show;
  after: Position;
  /** The task whose title is being edited in its row. */
  rename?: string;
}

export function readListQuery(query: URLSearchParams): ListQuery {
  const after = query.get('after') ?? LIST_START;
  return {
    show: SHOW_CHOICES.find((choice) => choice === query.get('show')) ?? 'open',
    after: POSITION_PATTERN.test(after) ? after : LIST_START,
    rename: query.get('rename') ?? undefined,
  };
}

/** Leaves out the defaults. */
export function toSearch({ show, after, rename }: ListQuery): string {
  const search = new URLSearchParams({
    ...(show !== 'open' && { show }),
    ...(after && { after }),
    ...(rename && { rename }),
  }).toString();
  return search && `?${search}`;
}
