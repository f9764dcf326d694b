import { msg } from '@lingui/core/macro';
import { useLingui } from '@lingui/react/macro';
import type { ReactNode } from 'react';
import type { Message } from '../../domain/messages/i18n';
import { Segmented } from '../../ui/Segmented';
import { hrefOf, viewAmong, type Options } from './address';
import { useSavedFilter } from './useSavedFilter';

type View = NonNullable<Options['view']>;

export const VIEW_NAMES: Record<View, Message> = {
  list: msg`List`,
  board: msg`Board`,
  calendar: msg`Calendar`,
  timeline: msg`Timeline`,
  overview: msg`Overview`,
  week: msg`Week`,
  month: msg`Month`,
};

export function ViewSwitch({ views }: { views: readonly View[] }): ReactNode {
  const { t } = useLingui();
  const { address } = useSavedFilter();
  const current = viewAmong(views, address.options);
  return (
    <Segmented
      label={t({ message: 'View', context: 'noun' })}
      choices={views.map((view) => ({
        label: t(VIEW_NAMES[view]),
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
