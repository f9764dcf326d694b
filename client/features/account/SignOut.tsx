import { plural } from '@lingui/core/macro';
import { useLingui } from '@lingui/react/macro';
import type { ReactNode, SubmitEvent } from 'react';
import { LOGOUT_PATH } from '../../domain/paths';
import { useAppDispatch, useAppSelector } from '../../store/hooks';
import type { State } from '../../store/reducer';
import { selectHasAccount } from '../../store/selectors';
import { signOutRequested } from '../../store/session/account';
import { Button } from '../../ui/Button';
import { Confirm } from '../../ui/Confirm';
import { useBasePath } from '../../ui/Link';

/** With JavaScript, signing out also clears the browser's storage, so it warns of unsaved work. */
export function SignOut(): ReactNode {
  const { t } = useLingui();
  const dispatch = useAppDispatch();
  const waiting = useAppSelector(countUnsaved);
  const action = useBasePath() + LOGOUT_PATH;
  if (!useAppSelector(selectHasAccount)) return null;

  const signOut = (event: SubmitEvent) => {
    event.preventDefault();
    dispatch(signOutRequested());
  };
  return (
    <form method="post" action={action} onSubmit={signOut}>
      {waiting > 0 ? (
        <Confirm
          opener={t`Sign out`}
          question={t`You will lose ${plural(waiting, { one: '# unsaved change', other: '# unsaved changes' })}.`}
          action={t`Sign out anyway`}
        />
      ) : (
        <Button>{t`Sign out`}</Button>
      )}
    </form>
  );
}

function countUnsaved({ outbox, tray, drafts }: State): number {
  return [
    ...outbox.filter(({ accepted }) => !accepted),
    ...tray.changes.filter(({ texts, isOverwrite }) => texts.length > 0 && !isOverwrite),
    // The drafts of one form are one change.
    ...new Set(Object.keys(drafts).map((key) => key.slice(0, key.lastIndexOf('/')))),
  ].length;
}
