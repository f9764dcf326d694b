import { useLingui } from '@lingui/react/macro';
import type { ReactNode } from 'react';
import type { Administration } from '../../domain/people/account';
import { shorten } from '../../domain/values/text';
import { Button } from '../../ui/Button';
import { Part } from '../../ui/Entries';
import { FieldRow, Fields, SelectField } from '../../ui/Fields';
import { AccountForm } from './AccountForm';

export function OwnerlessProjects({ ownerless }: Pick<Administration, 'ownerless'>): ReactNode {
  const { t } = useLingui();
  if (ownerless.length === 0) return null;
  return (
    <Part
      heading={t`Projects without an owner`}
      text={t`Their owners are disabled, so nobody can share or delete them. Hand each to one of its members.`}
    >
      {ownerless.map(({ pid, name, members }) => (
        <AccountForm key={pid} action="handOver">
          <input type="hidden" name="pid" value={pid} />
          <Fields>
            <SelectField
              label={t`Owner of “${{ name: shorten(name) }}”`}
              name="uid"
              choices={members.map((each) => [each.uid, `${each.name} (${each.email ?? ''})`])}
            />
            <FieldRow>
              <Button>{t`Hand over`}</Button>
            </FieldRow>
          </Fields>
        </AccountForm>
      ))}
    </Part>
  );
}
