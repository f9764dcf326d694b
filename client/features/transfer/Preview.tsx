import type { ReactNode, SubmitEvent } from 'react';
import { useNavigate, useNavigation } from 'react-router';
import { IMPORT_PATH } from '../../domain/paths';
import {
  describeAccount,
  IMPORT_FORMATS,
  sharingAdvice,
  type ImportPreview,
  type ImportReport,
} from '../../domain/transfer';
import { countOf, formatCount } from '../../domain/values/text';
import { runImport } from '../../store/files/runImport';
import { useAppDispatch, useAppSelector } from '../../store/hooks';
import { Button, ButtonLink } from '../../ui/Button';
import { Part } from '../../ui/Entries';
import { AccountChoice } from './AccountChoice';
import { OptionsForm } from './OptionsForm';
import { Progress } from './Progress';
import { Samples } from './Samples';
import styles from './Transfer.module.css';

interface Props {
  options: Record<string, string>;
  preview: ImportPreview;
}

/** The server's message names a query parameter, but this page has a control for it. */
const ON_THIS_PAGE: [RegExp, string] = [/Give dateOrder: .*/, 'Choose the date order below.'];

export function Preview({ options, preview }: Props): ReactNode {
  const dispatch = useAppDispatch();
  const navigate = useNavigate();
  const isStepping = useAppSelector(({ imports }) => imports.step !== null);
  const isBusy = useNavigation().state !== 'idle' || isStepping;
  const report = 'report' in preview ? preview.report : undefined;
  const run = (event: SubmitEvent) => {
    event.preventDefault();
    void dispatch(runImport(options, () => navigate(IMPORT_PATH, { replace: true })));
  };

  return (
    <>
      {'problem' in preview && (
        <p className={styles.problem} role="alert">
          {preview.problem.detail.replace(...ON_THIS_PAGE)}
        </p>
      )}
      {report && (
        <p className={styles.summary} role="status">
          {summaryOf(report)}
          {report.account && ` ${describeAccount(report.account)}`}
          {report.assignees.length > 0 && ` ${sharingAdvice(report.assignees)}`}
        </p>
      )}
      {(report?.format === 'lockstep' || options.account) && <AccountChoice options={options} />}
      <form className={styles.actions} method="post" onSubmit={run}>
        <input type="hidden" name="_action" value="import" />
        {report && (
          <Button
            primary
            disabled={isBusy}
          >{`Import ${countOf(report.counts.tasks, 'task')}`}</Button>
        )}
        <ButtonLink href={IMPORT_PATH}>Choose another file</ButtonLink>
        <Progress />
      </form>
      {report && report.warnings.length > 0 && (
        <Part heading="Warnings">
          <ul className={styles.warnings} aria-label="Warnings" tabIndex={0}>
            {report.warnings.map(({ line, message }, index) => (
              <li key={index}>{line ? `Line ${line}: ${message}` : message}</li>
            ))}
          </ul>
        </Part>
      )}
      {'report' in preview && (
        <Samples tasks={preview.samples} projects={preview.report.projects} />
      )}
      <OptionsForm options={options} columns={preview.columns} />
    </>
  );
}

function summaryOf({ format, counts, attachments }: ImportReport): string {
  const files = attachments > 0 ? ` and ${countOf(attachments, 'attachment')},` : '';
  return `${IMPORT_FORMATS[format]}: ${countOf(counts.tasks, 'task')}, ${formatCount(counts.completed)} of them completed,${files} for ${countOf(counts.projects, 'new project')}.`;
}
