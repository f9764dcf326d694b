import type { Sort } from '../../domain/lists/taskQuery';

export const SORT_NAMES: Record<Sort | 'relevance', string> = {
  manual: 'Own order',
  due: 'Due date',
  priority: 'Priority',
  title: 'Title',
  newest: 'Newest first',
  relevance: 'Best match',
};

export const DUE_NAMES: Record<string, string> = {
  overdue: 'Overdue',
  today: 'Today',
  week: 'Next 7 days',
  none: 'No date',
};
