import { useLingui } from '@lingui/react/macro';
import type { ReactNode } from 'react';
import { MCP_PATH, TAKE_BACK_PATH } from '../../domain/paths';
import { useAppSelector } from '../../store/hooks';
import { selectProfile } from '../../store/selectors';
import { ButtonLink } from '../../ui/Button';
import { Entry, Part } from '../../ui/Entries';

export function Programs(): ReactNode {
  const { t } = useLingui();
  const { email } = useAppSelector(selectProfile);
  const details = useAppSelector(({ account }) => account.details);
  if (!details) return null;
  const text =
    email === null
      ? t`An assistant that speaks MCP can find, add and change your tasks. One on this computer needs no token.`
      : t`An assistant that speaks MCP can find, add and change your tasks. It signs in with an API token.`;
  return (
    <Part heading={t`Assistants and scripts`} text={text}>
      <ul>
        <Entry name={details.appUrl + MCP_PATH} detail={t`The address for an assistant`} />
        <Entry
          name={t`Changes by programs and devices`}
          detail={t`See what each did, and revert it`}
        >
          <ButtonLink href={TAKE_BACK_PATH}>{t`Take changes back`}</ButtonLink>
        </Entry>
      </ul>
    </Part>
  );
}
