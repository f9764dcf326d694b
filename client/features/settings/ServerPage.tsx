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
  const status = useAppSelector(({ serverPages }) => serverPages.status);
  const calendar = useAppSelector(selectCalendar);
  const isOffline = useAppSelector(selectIsOffline);
  if (!status) return isOffline ? <NeedsNetwork /> : <NotFoundPage />;

  const { problems, freeBytes, lastBackupAt } = status;
  const facts = {
    Version: `Lockstep ${status.version}, on Node ${status.node}`,
    Store: status.store,
    Database: formatBytes(status.databaseBytes, calendar.language),
    Attachments: formatBytes(status.attachmentBytes, calendar.language),
    ...(freeBytes !== null && { 'Free on the disk': formatBytes(freeBytes, calendar.language) }),
    'Last backup': lastBackupAt ? formatMoment(lastBackupAt, calendar) : 'None yet',
    Mail: status.hasMail ? 'On' : 'Off',
    'Single sign-on': status.hasSignOn ? 'On' : 'Off',
  };
  return (
    <Page
      heading="Server"
      actions={<IconLink icon="close" label="Back to Settings" href={SETTINGS_PATH} />}
    >
      <PageTitle>Server</PageTitle>
      <Part
        heading="Checks"
        text={problems.length === 0 ? 'Nothing was found to be wrong.' : undefined}
      >
        {problems.map(({ topic, text, remedy }) => (
          <div key={topic} className={styles.problem}>
            <h3>{topic}</h3>
            <p>{text}</p>
            <p>{remedy}</p>
          </div>
        ))}
      </Part>
      <Part heading="This Lockstep">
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
