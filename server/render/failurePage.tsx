import { renderToStaticMarkup } from 'react-dom/server';
import { PROJECTS_PATH } from '../../client/domain/paths';
import type { Reason } from '../../client/domain/refusal';
import { PageTitle } from '../../client/features/navigation/PageTitle';
import { ButtonLink } from '../../client/ui/Button';
import { EmptyState } from '../../client/ui/EmptyState';
import { BasePath } from '../../client/ui/Link';

/**
 * Renders the page for when the app itself cannot be rendered. It needs no database, and hands back
 * what was typed.
 */
export function renderFailure(base: string, { status, detail }: Reason, texts: string[]): string {
  return renderToStaticMarkup(
    <BasePath value={base}>
      <main>
        <EmptyState icon="alert" heading="That did not work" text={detail}>
          <PageTitle>That did not work</PageTitle>
          {texts.map((text, index) => (
            <textarea key={index} aria-label="What you typed" value={text} readOnly />
          ))}
          <ButtonLink href={PROJECTS_PATH}>
            {status === 401 ? 'Sign in' : 'Back to your projects'}
          </ButtonLink>
        </EmptyState>
      </main>
    </BasePath>,
  );
}

export function renderSetupHint({ detail }: Reason): string {
  return renderToStaticMarkup(
    <main>
      <EmptyState icon="listChecks" heading="Set up Lockstep" text={detail}>
        <PageTitle>Set up</PageTitle>
      </EmptyState>
    </main>,
  );
}
