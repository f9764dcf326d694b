import { msg, plural } from '@lingui/core/macro';
import { useLingui } from '@lingui/react/macro';
import type { ReactNode, SubmitEvent } from 'react';
import { useNavigate, useNavigation } from 'react-router';
import type { Message } from '../../domain/messages/i18n';
import type { Language } from '../../domain/messages/languages';
import { wordRefusal } from '../../domain/messages/wordRefusal';
import { IMPORT_PATH } from '../../domain/paths';
import {
  describeAccount,
  nameFormat,
  sharingAdvice,
  type ImportPreview,
  type ImportReport,
} from '../../domain/transfer';
import { runImport } from '../../store/files/runImport';
import { useAppDispatch, useAppSelector } from '../../store/hooks';
import { selectLanguage } from '../../store/selectors';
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

export function Preview({ options, preview }: Props): ReactNode {
  const { t } = useLingui();
  const dispatch = useAppDispatch();
  const navigate = useNavigate();
  const isStepping = useAppSelector(({ imports }) => imports.step !== null);
  const isBusy = useNavigation().state !== 'idle' || isStepping;
  const language = useAppSelector(selectLanguage);
  const report = 'report' in preview ? preview.report : undefined;
  const count = report?.counts.tasks ?? 0;
  const run = (event: SubmitEvent) => {
    event.preventDefault();
    void dispatch(runImport(options, () => navigate(IMPORT_PATH, { replace: true })));
  };

  return (
    <>
      {'problem' in preview && (
        <p className={styles.problem} role="alert">
          {wordRefusal(preview.problem, language)}
          {preview.problem.errors?.[0]?.field === 'dateOrder' &&
            ` ${t`Choose the date order below.`}`}
        </p>
      )}
      {report && (
        <p className={styles.summary} role="status">
          {t(summaryOf(report, language))}
          {report.account && ` ${describeAccount(report.account, language)}`}
          {report.assignees.length > 0 && ` ${sharingAdvice(report.assignees, language)}`}
        </p>
      )}
      {(report?.format === 'lockstep' || options.account) && <AccountChoice options={options} />}
      <form className={styles.actions} method="post" onSubmit={run}>
        <input type="hidden" name="_action" value="import" />
        {report && (
          <Button
            primary
            disabled={isBusy}
          >{t`${plural(count, { one: 'Import # task', other: 'Import # tasks' })}`}</Button>
        )}
        <ButtonLink href={IMPORT_PATH}>{t`Choose another file`}</ButtonLink>
        <Progress />
      </form>
      {report && report.warnings.length > 0 && (
        <Part heading={t`Warnings`}>
          <ul className={styles.warnings} aria-label={t`Warnings`} tabIndex={0}>
            {report.warnings.map(({ line, message }, index) => (
              <li key={index}>{line ? t`Line ${line}: ${message}` : message}</li>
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

function summaryOf({ format, counts, attachments }: ImportReport, language: Language): Message {
  const source = nameFormat(format, language);
  const { tasks, completed, projects } = counts;
  return attachments > 0
    ? msg`${source}: ${plural(tasks, { one: '# task', other: '# tasks' })}, ${plural(completed, { other: '# of them completed' })}, and ${plural(attachments, { one: '# attachment', other: '# attachments' })}, for ${plural(projects, { one: '# new project', other: '# new projects' })}.`
    : msg`${source}: ${plural(tasks, { one: '# task', other: '# tasks' })}, ${plural(completed, { other: '# of them completed' })}, for ${plural(projects, { one: '# new project', other: '# new projects' })}.`;
}
