import { useLingui } from '@lingui/react/macro';
import type { ReactNode } from 'react';
import { shorten } from '../../domain/values/text';
import { QuietButton } from '../../ui/Button';
import { MenuButton } from '../../ui/Menu';
import { Popover } from '../../ui/Popover';
import { CommandForm } from '../forms/CommandForm';
import { NameForm } from '../forms/NameForm';
import type { FilterPage } from './useSavedFilter';

export function SaveFilter({ path, saved, origin }: FilterPage): ReactNode {
  const { t } = useLingui();
  return (
    <>
      {origin && !saved && (
        <CommandForm command="filter/edit" args={{ fid: origin.fid, path }}>
          <QuietButton icon="check">{t`Update “${{ name: shorten(origin.name) }}”`}</QuietButton>
        </CommandForm>
      )}
      <Popover
        data-align="start"
        opener={(props) => (
          <QuietButton icon={saved ? 'pencil' : 'plus'} {...props}>
            {saved ? t`Saved as “${{ name: shorten(saved.name) }}”` : t`Save filter`}
          </QuietButton>
        )}
      >
        <NameForm
          command={saved ? 'filter/edit' : 'filter/create'}
          args={saved ? { fid: saved.fid } : { path }}
          drafts={`filter${saved?.fid ?? ''}`}
          label={t`Filter name`}
          action={t`Save`}
          saved={saved?.name}
          autoFocus
        />
        {saved && (
          <CommandForm command="filter/delete" args={{ fid: saved.fid }}>
            <MenuButton icon="trash">{t`Remove this saved filter`}</MenuButton>
          </CommandForm>
        )}
      </Popover>
    </>
  );
}
