import { useLingui } from '@lingui/react/macro';
import { useEffect, useRef, type ComponentProps, type ReactNode } from 'react';
import { useParams } from 'react-router';
import { MAX_REQUESTED_ROWS } from '../../domain/lists/lists';
import { LIST_START } from '../../domain/lists/order';
import { projectPath } from '../../domain/paths';
import { shorten } from '../../domain/values/text';
import { useAppDispatch, useAppSelector } from '../../store/hooks';
import type { State } from '../../store/reducer';
import { fetchIfReachable } from '../../store/replica/loading';
import { selectCalendar, selectCopy, selectProject } from '../../store/selectors';
import { selectIsOffline } from '../../store/session/connection';
import { Button, ButtonLink } from '../../ui/Button';
import { CheckInput } from '../../ui/Fields';
import { Page } from '../../ui/Page';
import { CommandForm } from '../forms/CommandForm';
import { TextField } from '../forms/TextField';
import { useDraft, type DraftSource } from '../forms/useDraft';
import { NotFoundPage } from '../navigation/NotFoundPage';
import { PageTitle } from '../navigation/PageTitle';
import styles from './ProjectForm.module.css';

export function TemplatePage(): ReactNode {
  const { t } = useLingui();
  const { pid = '' } = useParams();
  const project = useAppSelector((state) => selectProject(state, pid));
  const { today } = useAppSelector(selectCalendar);
  const dispatch = useAppDispatch();
  const mayMisdate = useAppSelector((state) => selectMayMisdate(state, pid));
  const mustWait = useAppSelector(selectIsOffline) && mayMisdate;
  // Asking for the tasks also finds out whether the network is there.
  useEffect(() => {
    const limit = MAX_REQUESTED_ROWS;
    if (mayMisdate)
      void dispatch(
        fetchIfReachable([{ kind: 'list', pid, show: 'all', after: LIST_START, limit }]),
      );
  }, [dispatch, pid, mayMisdate]);
  if (!project) return <NotFoundPage subject="project" />;
  const form = `template:${pid}`;

  return (
    <Page
      heading={t`Use as a template`}
      text={t`Start a new project from “${{ name: shorten(project.name) }}”.`}
    >
      <PageTitle>{t`Use as a template`}</PageTitle>
      <CommandForm
        className={styles.form}
        command="project/duplicate"
        args={{ pid, reopen: true }}
        drafts={form}
        next={projectPath(':copy')}
      >
        <TextField form={form} field="name" label={t`Name`} autoFocus />
        <TextField form={form} field="startOn" label={t`Day`} type="date" initial={today} />
        <fieldset className={styles.choice} aria-label={t`This day is`}>
          <label>
            <Choice
              form={form}
              field="dayIs"
              type="radio"
              name="dayIs"
              value="first"
              defaultChecked
            />{' '}
            {t`The plan begins on this day`}
          </label>
          <label>
            <Choice form={form} field="dayIs" type="radio" name="dayIs" value="last" />{' '}
            {t`The plan ends on this day`}
          </label>
        </fieldset>
        <div className={styles.choice}>
          <label>
            <Choice
              form={form}
              field="workdays"
              name="_args"
              value={JSON.stringify({ workdays: true })}
            />{' '}
            {t`Keep to working days`}
          </label>
        </div>
        <p className={styles.note}>
          {t`All dates shift by the same number of days, and tasks, checklists and repeats begin afresh. Sections, subtasks, notes, labels, files and dependencies are copied. Comments, reminders, history and other members are left out.`}
        </p>
        {mustWait && (
          <p role="alert">
            {t`This needs the network, since the new dates depend on tasks that are not on this device.`}
          </p>
        )}
        <div className={styles.actions}>
          <Button primary disabled={mustWait}>
            {t`Create project`}
          </Button>
          <ButtonLink href={projectPath(pid)}>{t`Cancel`}</ButtonLink>
        </div>
      </CommandForm>
    </Page>
  );
}

/** The day is a draft, and would mean other dates if it came back without these choices. */
function Choice({ form, field, ...input }: DraftSource & ComponentProps<'input'>): ReactNode {
  const { draft, change } = useDraft({ form, field });
  const control = useRef<HTMLInputElement>(null);
  // React must not control the input, or it would undo a tick from before the page's script came.
  useEffect(() => {
    if (control.current && draft) control.current.checked = draft.value === control.current.value;
  }, [draft]);
  return (
    <CheckInput
      {...input}
      ref={control}
      onChange={({ target }) => change(target.checked ? target.value : 'off')}
    />
  );
}

/** A task that the tab lacks may be the plan's first or last, from which all the dates are counted. */
function selectMayMisdate(state: State, pid: string): boolean {
  const copy = selectCopy(state, pid);
  if (!copy) return false;
  const held = copy.tasks.filter(({ deletedAt }) => !deletedAt);
  const { pending, done } = copy.project;
  return held.length < pending + done && held.some(({ start, due }) => start ?? due);
}
