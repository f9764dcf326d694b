import { memo, type NamedExoticComponent } from 'react';
import { capitalized } from '../../domain/values/text';
import { Segmented } from '../../ui/Segmented';
import { hrefOf, restarted, VIEWS } from '../views/address';
import { BareToolbar, Toolbar } from '../views/Toolbar';
import { useAddress } from '../views/useAddress';

/** The toolbar depends only on the address, so a change to a task does not render it again. */
export const ProjectToolbar: NamedExoticComponent = memo(function ProjectToolbar() {
  const address = useAddress();
  const { view = 'list' } = address.options;
  const views = (
    <Segmented
      label="View"
      choices={VIEWS.map((each) => ({
        label: capitalized(each),
        href: hrefOf(restarted(address), {
          // The list is named too, since an address without a view opens the one that was left.
          view: each,
          month: undefined,
        }),
        isCurrent: each === view,
      }))}
    />
  );
  if (view === 'overview') return <BareToolbar>{views}</BareToolbar>;
  return (
    <Toolbar
      usual={{ show: 'open', sort: 'manual' }}
      fixed={view === 'list' ? [] : view === 'board' ? ['group'] : ['sort', 'group', 'due']}
    >
      {views}
    </Toolbar>
  );
});
