import { GROUPS } from '../../domain/lists/groups';
import { SORTS, type Sort } from '../../domain/lists/taskQuery';
import { PRIORITIES } from '../../domain/rows';
import { capitalized } from '../../domain/values/text';
import { useAppSelector } from '../../store/hooks';
import { selectHasAccount, selectLabels } from '../../store/selectors';
import type { IconName } from '../../ui/Icon';
import { DUE_FILTERS, type Address, type Options } from './address';
import { DUE_NAMES, SORT_NAMES } from './filterWording';

export interface FilterProps {
  address: Address;
  usualSort: Sort | 'relevance';
  /** These options define the page itself, so they are not offered. */
  fixed: (keyof Options)[];
}

export interface Filter {
  name: 'sort' | 'group' | 'due' | 'priority' | 'label' | 'assignee';
  label: string;
  icon: IconName;
  /** The empty value, which comes first, is the page's usual one. */
  choices: [value: string, text: string][];
  value: string;
}

/** Lists the ways to sort and narrow a page, for the picker and for the plain form. */
export function useFilters({ address: { options }, usualSort, fixed }: FilterProps): Filter[] {
  const labels = useAppSelector(selectLabels);
  const hasAccount = useAppSelector(selectHasAccount);
  const all: Omit<Filter, 'value'>[] = [
    {
      name: 'sort',
      label: 'Sort by',
      icon: 'arrowDown',
      choices: SORTS.filter((sort) => sort !== usualSort).map((sort) => [sort, SORT_NAMES[sort]]),
    },
    {
      name: 'group',
      label: 'Group by',
      icon: 'listChecks',
      choices: GROUPS.filter((group) => hasAccount || group !== 'assignee').map((group) => [
        group,
        capitalized(group),
      ]),
    },
    {
      name: 'due',
      label: 'Due',
      icon: 'calendar',
      choices: DUE_FILTERS.map((due) => [due, DUE_NAMES[due] ?? due]),
    },
    {
      name: 'priority',
      label: 'Priority',
      icon: 'flag',
      choices: PRIORITIES.map((priority) => [priority, capitalized(priority)]),
    },
    { name: 'label', label: 'Label', icon: 'tag', choices: labels.map((label) => [label, label]) },
    { name: 'assignee', label: 'Assignee', icon: 'user', choices: [['me', 'Me']] },
  ];
  return all
    .filter(({ name }) => !fixed.includes(name) && (hasAccount || name !== 'assignee'))
    .map(({ name, choices, ...face }) => {
      const value = name === 'sort' && options.sort === usualSort ? '' : (options[name] ?? '');
      const isListed = !value || choices.some(([each]) => each === value);
      const usual = name === 'sort' ? SORT_NAMES[usualSort] : name === 'group' ? 'As usual' : 'Any';
      return {
        ...face,
        name,
        value,
        choices: [
          ['', usual],
          ...choices,
          ...(isListed ? [] : [[value, value] as [string, string]]),
        ],
      };
    });
}
