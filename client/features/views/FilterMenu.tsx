import { useLingui } from '@lingui/react/macro';
import { useEffect, type ReactNode } from 'react';
import { filterParser } from '../../domain/filter/parser';
import { PAGE_ROWS } from '../../domain/lists/lists';
import { useAppDispatch, useAppSelector } from '../../store/hooks';
import { overlayOpened } from '../../store/screen/overlay';
import { Button, QuietButton } from '../../ui/Button';
import { FieldRow, Fields, InputField, SelectField } from '../../ui/Fields';
import { useBasePath } from '../../ui/Link';
import { anchorOf } from '../../ui/picker/anchor';
import { Popover } from '../../ui/Popover';
import { deferred } from '../navigation/deferred';
import { useIsHydrated } from '../navigation/useIsHydrated';
import { useIsLoaded } from '../navigation/useIsLoaded';
import { FILTER_EXAMPLE } from './filterWording';
import { KeptOptions } from './KeptOptions';
import { QueryInput } from './QueryInput';
import { useFilters, type FilterProps } from './useFilters';

const FilterPicker = deferred(
  async () => (await Promise.all([import('./FilterPicker'), filterParser.load()]))[0].FilterPicker,
);

/** The children are the page's switches, which a phone shows in the picker. */
export function FilterMenu({
  children,
  ...props
}: FilterProps & { children: ReactNode }): ReactNode {
  const { t } = useLingui();
  const dispatch = useAppDispatch();
  const isHydrated = useIsHydrated();
  const isLoaded = useIsLoaded(FilterPicker);
  const isNew = props.address.options.edit === 'filter';
  const isOpen = useAppSelector(
    ({ overlay }) => overlay?.kind === 'filter' && (isNew || !overlay.isNew),
  );
  // The address may also be opened by itself, as in a new tab.
  useEffect(() => {
    if (!isNew) return;
    dispatch((_, getState) => {
      if (!getState().overlay) dispatch(overlayOpened({ kind: 'filter', tids: [], isNew }));
    });
  }, [dispatch, isNew]);
  return (
    <>
      <Popover
        isReplaced={isHydrated || isNew}
        opener={(opening) => (
          <QuietButton
            icon="sliders"
            {...opening}
            onClick={({ currentTarget }) =>
              dispatch(overlayOpened({ kind: 'filter', tids: [], at: anchorOf(currentTarget) }))
            }
          >
            {t`Filter`}
          </QuietButton>
        )}
      >
        <FilterForm {...props} />
      </Popover>
      {isOpen && isLoaded && <FilterPicker {...props}>{children}</FilterPicker>}
    </>
  );
}

export function FilterForm(props: FilterProps): ReactNode {
  const { t } = useLingui();
  const { base, options } = props.address;
  const filters = useFilters(props);
  const hasText = !props.fixed.includes('q');
  return (
    <form action={useBasePath() + base}>
      <KeptOptions
        options={options}
        except={[...filters.map(({ name }) => name), 'filter', ...(hasText ? ['q'] : [])]}
      />
      <Fields>
        {filters.map(({ name, label, choices, value }) => (
          <SelectField
            key={name}
            name={name}
            label={label}
            defaultValue={value}
            // There can be thousands of labels, and the expression below takes any of them.
            choices={choices.filter(([each], index) => index <= PAGE_ROWS || each === value)}
          />
        ))}
        {hasText && <QueryInput label={t`Words`} q={options.q} />}
        <InputField
          key={options.filter}
          label={t`Expression`}
          name="filter"
          placeholder={t(FILTER_EXAMPLE)}
          defaultValue={options.filter}
          autoFocus={options.edit === 'filter'}
        />
        <FieldRow>
          <Button primary>{t`Apply`}</Button>
        </FieldRow>
      </Fields>
    </form>
  );
}
