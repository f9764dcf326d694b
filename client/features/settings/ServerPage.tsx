import { useLingui } from '@lingui/react/macro';
import type { ReactNode } from 'react';
import { formatMoment } from '../../domain/dates/ago';
import { SETTINGS_PATH } from '../../domain/paths';
import { formatBytes } from '../../domain/values/text';
import { useAppSelector } from '../../store/hooks';
import { selectCalendar } from '../../store/selectors';
import { selectIsOffline } from '../../store/session/connection';
import { Part } from '../../ui/Entries';
import { IconLink } from '../../ui/IconButton';
import { Page } from '../../ui/Page';
import { NeedsNetwork } from '../navigation/NeedsNetwork';
import { NotFoundPage } from '../navigation/NotFoundPage';
import { PageTitle } from '../navigation/PageTitle';
import styles from './ServerPage.module.css';

export function ServerPage(): ReactNode {
  const { t } = useLingui();
  const status = useAppSelector(({ serverPages }) => serverPages.status);
  const calendar = useAppSelector(selectCalendar);
  const isOffline = useAppSelector(selectIsOffline);
  if (!status) return isOffline ? <NeedsNetwork /> : <NotFoundPage />;

  const { problems, freeBytes, lastBackupAt } = status;
  const facts = {
    [t`Version`]: t`Lockstep ${{ version: status.version }}, on Node ${{ node: status.node }}`,
    [t({ message: 'Store', comment: 'Where the data is kept' })]: status.store,
    [t`Database`]: formatBytes(status.databaseBytes, calendar.language),
    [t`Attachments`]: formatBytes(status.attachmentBytes, calendar.language),
    ...(freeBytes !== null && { [t`Free on the disk`]: formatBytes(freeBytes, calendar.language) }),
    [t`Last backup`]: lastBackupAt ? formatMoment(lastBackupAt, calendar) : t`None yet`,
    [t`Mail`]: status.hasMail ? t`On` : t`Off`,
    [t`Single sign-on`]: status.hasSignOn ? t`On` : t`Off`,
  };
  return (
    <Page
      heading={t`Server`}
      actions={<IconLink icon="close" label={t`Back to Settings`} href={SETTINGS_PATH} />}
    >
      <PageTitle>{t`Server`}</PageTitle>
      <Part
        heading={t`Checks`}
        text={problems.length === 0 ? t`Nothing was found to be wrong.` : undefined}
      >
        {problems.map(({ topic, text, remedy }) => (
          <div key={topic} className={styles.problem}>
            <h3>{topic}</h3>
            <p>{text}</p>
            <p>{remedy}</p>
          </div>
        ))}
      </Part>
      <Part heading={t`This Lockstep`}>
        <dl className={styles.facts}>
          {Object.entries(facts).map(([name, value]) => (
            <div key={name}>
              <dt>{name}</dt>
              <dd>{value}</dd>
            </div>
          ))}
        </dl>
      </Part>
    </Page>
  );
}
