import type { ReactNode } from 'react';
import { capitalized } from '../../domain/values/text';
import { Segmented } from '../../ui/Segmented';
import { hrefOf, viewAmong, type Options } from './address';
import { useSavedFilter } from './useSavedFilter';

export function ViewSwitch({
  views,
}: {
  views: readonly NonNullable<Options['view']>[];
}): ReactNode {
  const { address } = useSavedFilter();
  const current = viewAmong(views, address.options);
  return (
    <Segmented
      label="View"
      choices={views.map((view) => ({
        label: capitalized(view),
        // The list is named too, since an address without a view opens the one that was left.
        href: hrefOf(address, {
          view,
          month: undefined,
          day: undefined,
          hours: undefined,
          zoom: undefined,
        }),
        isCurrent: view === current,
      }))}
    />
  );
}
