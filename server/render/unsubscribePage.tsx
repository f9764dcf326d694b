import { renderToStaticMarkup } from 'react-dom/server';
import { SETTINGS_PATH } from '../../client/domain/paths';
import { MAIL_KINDS, type MailKind } from '../../client/domain/people/profile';
import { PageTitle } from '../../client/features/navigation/PageTitle';
import { Button, ButtonLink } from '../../client/ui/Button';
import { EmptyState } from '../../client/ui/EmptyState';
import { BasePath } from '../../client/ui/Link';

/** The page stands alone, since whoever opens it need not be signed in. */
export function renderUnsubscribe(base: string, kind: MailKind, isDone: boolean): string {
  const heading = isDone ? 'You are unsubscribed' : 'Stop these mails?';
  const what = MAIL_KINDS[kind].toLowerCase();
  return renderToStaticMarkup(
    <BasePath value={base}>
      <main>
        <EmptyState
          icon="bell"
          heading={heading}
          text={`Lockstep ${isDone ? 'no longer mails' : 'will no longer mail'} you your ${what}.`}
        >
          <PageTitle>{heading}</PageTitle>
          {isDone ? (
            <ButtonLink href={`${SETTINGS_PATH}#mail`}>Choose in Settings</ButtonLink>
          ) : (
            <form method="post">
              <Button primary>Unsubscribe</Button>
            </form>
          )}
        </EmptyState>
      </main>
    </BasePath>,
  );
}
