import type { ReactNode } from 'react';
import { SORTS, type Sort } from '../../domain/lists/taskQuery';
import { PRIORITIES } from '../../domain/rows';
import { capitalized } from '../../domain/values/text';
import { useAppSelector } from '../../store/hooks';
import { selectHasAccount, selectLabels } from '../../store/selectors';
import { ButtonWithoutScript, QuietButton } from '../../ui/Button';
import { FieldRow, Fields, SelectField } from '../../ui/Fields';
import { useBasePath } from '../../ui/Link';
import { Popover } from '../../ui/Popover';
import { submitOnChange } from '../forms/submitOnChange';
import { DUE_FILTERS, type Address, type Options } from './address';
import { DUE_NAMES, SORT_NAMES } from './filterWording';
import { KeptOptions } from './KeptOptions';
import { QueryInput } from './QueryInput';

interface Props {
  address: Address;
  usualSort: Sort | 'relevance';
  fixed: (keyof Options)[];
}

export function FilterMenu({ address: { base, options }, usualSort, fixed }: Props): ReactNode {
  const labels = useAppSelector(selectLabels);
  const lists: [
    name: 'sort' | 'due' | 'priority' | 'label' | 'assignee',
    label: string,
    [string, string][],
  ][] = [
    [
      'sort',
      'Sort by',
      SORTS.filter((sort) => sort !== usualSort).map((sort) => [sort, SORT_NAMES[sort]]),
    ],
    ['due', 'Due', DUE_FILTERS.map((due) => [due, DUE_NAMES[due] ?? due])],
    ['priority', 'Priority', PRIORITIES.map((priority) => [priority, capitalized(priority)])],
    ['label', 'Label', labels.map((label) => [label, label])],
  ];
  if (useAppSelector(selectHasAccount)) lists.push(['assignee', 'Assignee', [['me', 'Me']]]);
  const offered = lists.filter(([name]) => !fixed.includes(name));
  const hasText = !fixed.includes('q');

  return (
    <Popover
      opener={(props) => (
        <QuietButton icon="filter" {...props}>
          Filter
        </QuietButton>
      )}
    >
      <form action={useBasePath() + base} data-in-place="replace" onChange={submitOnChange}>
        <KeptOptions
          options={options}
          except={[...offered.map(([name]) => name), ...(hasText ? ['q'] : [])]}
        />
        <Fields>
          {offered.map(([name, label, choices]) => {
            const value =
              options[name] === usualSort && name === 'sort' ? '' : (options[name] ?? '');
            const isListed = !value || choices.some(([each]) => each === value);
            return (
              <SelectField
                key={name}
                name={name}
                label={label}
                defaultValue={value}
                choices={[
                  ['', name === 'sort' ? SORT_NAMES[usualSort] : 'Any'],
                  ...choices,
                  ...(isListed ? [] : [[value, value] as const]),
                ]}
              />
            );
          })}
          {hasText && <QueryInput label="Words" q={options.q} />}
          <FieldRow>
            <ButtonWithoutScript>Apply</ButtonWithoutScript>
          </FieldRow>
        </Fields>
      </form>
    </Popover>
  );
}
