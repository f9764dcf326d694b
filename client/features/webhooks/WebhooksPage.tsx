import { useLingui } from '@lingui/react/macro';
import { useEffect, type ReactNode } from 'react';
import { useParams } from 'react-router';
import { projectPath } from '../../domain/paths';
import { shorten } from '../../domain/values/text';
import { WEBHOOK_EVENTS } from '../../domain/webhooks';
import { useAppDispatch, useAppSelector } from '../../store/hooks';
import { selectProject } from '../../store/selectors';
import { loadWebhooks } from '../../store/session/serverPages';
import { Button } from '../../ui/Button';
import { Part } from '../../ui/Entries';
import { IconLink } from '../../ui/IconButton';
import { Page } from '../../ui/Page';
import { AccountForm } from '../account/AccountForm';
import { FeedbackNote } from '../account/FeedbackNote';
import { NeedsNetwork } from '../navigation/NeedsNetwork';
import { NotFoundPage } from '../navigation/NotFoundPage';
import { PageTitle } from '../navigation/PageTitle';
import { WebhookFields } from './WebhookFields';
import { WebhookPart } from './WebhookPart';

const REFRESH_MS = 2_000;

export function WebhooksPage(): ReactNode {
  const { t } = useLingui();
  const { pid = '' } = useParams();
  const dispatch = useAppDispatch();
  const project = useAppSelector((state) => selectProject(state, pid));
  const webhooks = useAppSelector(({ serverPages }) => serverPages.webhooks);
  const isOwner = project?.role === 'owner';

  // An attempt changes no project, so the event stream does not tell of it.
  useEffect(() => {
    if (!isOwner) return undefined;
    const timer = setInterval(
      () => document.hidden || void dispatch(loadWebhooks(pid)),
      REFRESH_MS,
    );
    return () => clearInterval(timer);
  }, [dispatch, pid, isOwner]);

  if (!isOwner) return <NotFoundPage subject="project" />;
  return (
    <Page
      heading={t`Webhooks`}
      text={t`A webhook tells another program of each change in “${{ name: shorten(project.name) }}”, by a signed POST.`}
      actions={<IconLink icon="close" label={t`Back to the project`} href={projectPath(pid)} />}
    >
      <PageTitle>{t`Webhooks of ${{ name: project.name }}`}</PageTitle>
      <FeedbackNote />
      {webhooks?.map((webhook) => (
        <WebhookPart key={webhook.wid} pid={pid} webhook={webhook} />
      ))}
      {webhooks ? (
        <Part heading={t`Add a webhook`}>
          <AccountForm action="addWebhook" values={{ pid }}>
            <WebhookFields events={WEBHOOK_EVENTS}>
              <Button primary>{t`Add webhook`}</Button>
            </WebhookFields>
          </AccountForm>
        </Part>
      ) : (
        <NeedsNetwork />
      )}
    </Page>
  );
}
