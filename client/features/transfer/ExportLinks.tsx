import type { ReactNode } from 'react';
import { exportPath } from '../../domain/paths';
import { EXPORT_FORMATS, type ExportFormat } from '../../domain/transfer';
import { ButtonLink } from '../../ui/Button';
import { Entry } from '../../ui/Entries';

const PURPOSES: Record<ExportFormat, string> = {
  json: 'For another Lockstep or a program, without attachments or history.',
  csv: 'For a spreadsheet.',
  ics: 'To-dos, for CalDAV apps.',
  todotxt: 'Plain text, without notes or subtasks.',
};

export function ExportLinks({ pid }: { pid?: string }): ReactNode {
  return (
    <ul>
      {Object.entries(EXPORT_FORMATS).map(([format, name]) => (
        <Entry key={format} name={name} detail={PURPOSES[format as ExportFormat]}>
          <ButtonLink href={exportPath(format, pid)} target="_self" aria-label={`Download ${name}`}>
            Download
          </ButtonLink>
        </Entry>
      ))}
    </ul>
  );
}
