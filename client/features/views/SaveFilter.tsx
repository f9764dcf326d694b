import type { ReactNode } from 'react';
import { quote } from '../../domain/values/text';
import { QuietButton } from '../../ui/Button';
import { MenuButton } from '../../ui/Menu';
import { Popover } from '../../ui/Popover';
import { CommandForm } from '../forms/CommandForm';
import { NameForm } from '../forms/NameForm';
import type { FilterPage } from './useSavedFilter';

export function SaveFilter({ path, saved, origin }: FilterPage): ReactNode {
  return (
    <>
      {origin && !saved && (
        <CommandForm command="filter/edit" args={{ fid: origin.fid, path }}>
          <QuietButton icon="check">{`Update ${quote(origin.name)}`}</QuietButton>
        </CommandForm>
      )}
      <Popover
        data-align="start"
        opener={(props) => (
          <QuietButton icon={saved ? 'pencil' : 'plus'} {...props}>
            {saved ? `Saved as ${quote(saved.name)}` : 'Save filter'}
          </QuietButton>
        )}
      >
        <NameForm
          command={saved ? 'filter/edit' : 'filter/create'}
          args={saved ? { fid: saved.fid } : { path }}
          drafts={`filter${saved?.fid ?? ''}`}
          label="Filter name"
          action="Save"
          saved={saved?.name}
          autoFocus
        />
        {saved && (
          <CommandForm command="filter/delete" args={{ fid: saved.fid }}>
            <MenuButton icon="trash">Remove this saved filter</MenuButton>
          </CommandForm>
        )}
      </Popover>
    </>
  );
}
