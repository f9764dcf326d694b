import { useLingui } from '@lingui/react/macro';
import type { ReactNode } from 'react';
import { useSearchParams } from 'react-router';
import { heldImportIn } from '../../domain/transfer';
import { useAppSelector } from '../../store/hooks';
import { selectIsOffline } from '../../store/session/connection';
import { Part } from '../../ui/Entries';
import { Page } from '../../ui/Page';
import { PageTitle } from '../navigation/PageTitle';
import { ExportLinks } from './ExportLinks';
import { FilePicker } from './FilePicker';
import { PastImports } from './PastImports';
import { Preview } from './Preview';

export function ImportPage(): ReactNode {
  const { t } = useLingui();
  const options = heldImportIn(useSearchParams()[0]);
  const preview = useAppSelector(({ imports }) => imports.preview);
  const isOffline = useAppSelector(selectIsOffline);
  if (options.upload && preview) {
    return (
      <Page heading={t`Import`} text={options.filename}>
        <PageTitle>{t`Import`}</PageTitle>
        <Preview options={options} preview={preview} />
      </Page>
    );
  }
  return (
    <Page
      heading={t`Import and export`}
      text={isOffline ? t`Both need the server, which cannot be reached.` : undefined}
    >
      <PageTitle>{t`Import and export`}</PageTitle>
      <Part
        heading={t`Import`}
        text={t`From Todoist, Vikunja, Kanboard, Trello, Notion, Jira and a dozen other apps, or from a spreadsheet, a calendar or a plain list. You see a preview first.`}
      >
        <FilePicker />
      </Part>
      <PastImports />
      <Part heading={t`Export`} text={t`All your projects. One project is exported from its menu.`}>
        <ExportLinks />
      </Part>
    </Page>
  );
}
