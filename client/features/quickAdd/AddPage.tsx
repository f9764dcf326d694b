import { useLingui } from '@lingui/react/macro';
import type { ReactNode } from 'react';
import { useSearchParams } from 'react-router';
import { derivedId } from '../../domain/ids';
import { projectPath } from '../../domain/paths';
import { textOfShare } from '../../domain/quickAdd/share';
import { useAppSelector } from '../../store/hooks';
import { selectInboxId } from '../../store/selectors';
import { Page } from '../../ui/Page';
import { PageTitle } from '../navigation/PageTitle';
import { AddTask } from './AddTask';

/**
 * The installed app's shortcut and other apps' Share lead here. Nothing is added until the user says
 * so. Each shared text has a draft of its own.
 */
export function AddPage(): ReactNode {
  const { t } = useLingui();
  const pid = useAppSelector(selectInboxId);
  const text = textOfShare(Object.fromEntries(useSearchParams()[0]));
  return (
    <Page heading={t`Quick add`} text={t`The task goes to your Inbox, unless you name a project.`}>
      <PageTitle>{t`Quick add`}</PageTitle>
      <AddTask
        defaults={{ pid }}
        look="open"
        drafts={text ? `add:shared${derivedId('', text)}` : 'add:page'}
        text={text}
        next={projectPath(':pid')}
        autoFocus
      />
    </Page>
  );
}
