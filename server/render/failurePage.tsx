import { renderToStaticMarkup } from 'react-dom/server';
import type { Typed } from '../../client/domain/forms/submission';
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
export function renderFailure(
  base: string,
  { status, detail }: Reason,
  typed?: Typed | null,
): string {
  return renderToStaticMarkup(
    <BasePath value={base}>
      <main>
        <EmptyState icon="alert" heading="That did not work" text={detail}>
          <PageTitle>That did not work</PageTitle>
          {Object.entries(typed?.drafts ?? {}).map(([field, { value }]) => (
            <textarea key={field} aria-label="What you typed" value={value} readOnly />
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
