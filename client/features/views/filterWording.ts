import { msg } from '@lingui/core/macro';
import type { GroupBy } from '../../domain/lists/groups';
import type { Sort } from '../../domain/lists/taskQuery';
import type { Message } from '../../domain/messages/i18n';

export const SORT_NAMES: Record<Sort | 'relevance', Message> = {
  manual: msg`Own order`,
  due: msg`Due date`,
  priority: msg`Priority`,
  title: msg`Title`,
  newest: msg`Newest first`,
  relevance: msg`Best match`,
};

/** A grouping is named in the list of choices, and on its chip once it is chosen. */
export const GROUP_NAMES: Record<GroupBy, { choice: Message; chip: Message }> = {
  date: { choice: msg`Date`, chip: msg`Grouped by date` },
  priority: { choice: msg`Priority`, chip: msg`Grouped by priority` },
  project: { choice: msg`Project`, chip: msg`Grouped by project` },
  assignee: { choice: msg`Assignee`, chip: msg`Grouped by assignee` },
};

export const DUE_NAMES: Record<string, Message> = {
  overdue: msg`Overdue`,
  today: msg`Today`,
  week: msg`Next 7 days`,
  none: msg`No date`,
};

export const FILTER_EXAMPLE: Message = msg({
  message: 'today & #Work',
  comment: 'An example of a filter. Its terms stay English, so translate only the project, Work.',
});
