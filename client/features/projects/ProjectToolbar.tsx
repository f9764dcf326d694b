import { memo, type NamedExoticComponent } from 'react';
import { PROJECT_VIEWS, viewAmong } from '../views/address';
import { BareToolbar, Toolbar } from '../views/Toolbar';
import { useAddress } from '../views/useAddress';
import { ViewSwitch } from '../views/ViewSwitch';

/** The toolbar depends only on the address, so a change to a task does not render it again. */
export const ProjectToolbar: NamedExoticComponent = memo(function ProjectToolbar() {
  const view = viewAmong(PROJECT_VIEWS, useAddress().options);
  const views = <ViewSwitch views={PROJECT_VIEWS} />;
  if (view === 'overview') return <BareToolbar>{views}</BareToolbar>;
  return (
    <Toolbar
      usual={{ show: 'open', sort: 'manual' }}
      fixed={view === 'list' ? [] : view === 'calendar' ? ['sort', 'group'] : ['group']}
    >
      {views}
    </Toolbar>
  );
});
