import { msg } from '@lingui/core/macro';
import { useLingui } from '@lingui/react/macro';
import type { ReactNode } from 'react';
import type { Message } from '../../domain/messages/i18n';
import { exportPath } from '../../domain/paths';
import { EXPORT_FORMATS, type ExportFormat } from '../../domain/transfer';
import { ButtonLink } from '../../ui/Button';
import { Entry } from '../../ui/Entries';

const PURPOSES: Record<ExportFormat, Message> = {
  json: msg`For another Lockstep or a program, without attachments or history.`,
  csv: msg`For a spreadsheet.`,
  ics: msg`To-dos, for CalDAV apps.`,
  todotxt: msg`Plain text, without notes or subtasks.`,
};

export function ExportLinks({ pid }: { pid?: string }): ReactNode {
  const { t } = useLingui();
  return (
    <ul>
      {Object.entries(EXPORT_FORMATS).map(([format, name]) => (
        <Entry key={format} name={name} detail={t(PURPOSES[format as ExportFormat])}>
          <ButtonLink
            href={exportPath(format, pid)}
            target="_self"
            aria-label={t`Download ${name}`}
          >
            {t`Download`}
          </ButtonLink>
        </Entry>
      ))}
    </ul>
  );
}
