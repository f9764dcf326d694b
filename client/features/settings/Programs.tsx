import type { ReactNode } from 'react';
import { MCP_PATH, TAKE_BACK_PATH } from '../../domain/paths';
import { useAppSelector } from '../../store/hooks';
import { selectProfile } from '../../store/selectors';
import { ButtonLink } from '../../ui/Button';
import { Entry, Part } from '../../ui/Entries';

export function Programs(): ReactNode {
  const { email } = useAppSelector(selectProfile);
  const details = useAppSelector(({ account }) => account.details);
  if (!details) return null;
  const signIn =
    email === null ? 'One on this computer needs no token.' : 'It signs in with an API token.';
  return (
    <Part
      heading="Assistants and scripts"
      text={`An assistant that speaks MCP can find, add and change your tasks. ${signIn}`}
    >
      <ul>
        <Entry name={details.appUrl + MCP_PATH} detail="The address for an assistant" />
        <Entry name="Changes by programs and devices" detail="See what each did, and revert it">
          <ButtonLink href={TAKE_BACK_PATH}>Take changes back</ButtonLink>
        </Entry>
      </ul>
    </Part>
  );
}
