import { useLingui } from '@lingui/react/macro';
import { GROUPS } from '../../domain/lists/groups';
import { SORTS, type Sort } from '../../domain/lists/taskQuery';
import { PRIORITIES } from '../../domain/rows';
import { PRIORITY_NAMES } from '../../domain/tasks/priorityNames';
import { useAppSelector } from '../../store/hooks';
import { selectHasAccount, selectLabels } from '../../store/selectors';
import type { IconName } from '../../ui/Icon';
import { type Address, type Options } from './address';
import { DUE_NAMES, GROUP_NAMES, SORT_NAMES } from './filterWording';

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
  const { t } = useLingui();
  const labels = useAppSelector(selectLabels);
  const hasAccount = useAppSelector(selectHasAccount);
  const all: Omit<Filter, 'value'>[] = [
    {
      name: 'sort',
      label: t`Sort by`,
      icon: 'arrowDown',
      choices: SORTS.filter((sort) => sort !== usualSort).map((sort) => [
        sort,
        t(SORT_NAMES[sort]),
      ]),
    },
    {
      name: 'group',
      label: t`Group by`,
      icon: 'listChecks',
      choices: GROUPS.filter((group) => hasAccount || group !== 'assignee').map((group) => [
        group,
        t(GROUP_NAMES[group].choice),
      ]),
    },
    {
      name: 'due',
      label: t`Due`,
      icon: 'calendar',
      choices: Object.entries(DUE_NAMES).map(([due, name]) => [due, t(name)]),
    },
    {
      name: 'priority',
      label: t`Priority`,
      icon: 'flag',
      choices: PRIORITIES.map((priority) => [priority, t(PRIORITY_NAMES[priority])]),
    },
    { name: 'label', label: t`Label`, icon: 'tag', choices: labels.map((label) => [label, label]) },
    { name: 'assignee', label: t`Assignee`, icon: 'user', choices: [['me', t`Me`]] },
  ];
  return all
    .filter(({ name }) => !fixed.includes(name) && (hasAccount || name !== 'assignee'))
    .map(({ name, choices, ...face }) => {
      const value = name === 'sort' && options.sort === usualSort ? '' : (options[name] ?? '');
      const isListed = !value || choices.some(([each]) => each === value);
      const usual =
        name === 'sort' ? t(SORT_NAMES[usualSort]) : name === 'group' ? t`As usual` : t`Any`;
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
