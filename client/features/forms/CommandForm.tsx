import type { ComponentProps, ReactNode } from 'react';
import type { FormType } from '../../domain/forms/submission';
import { useAppSelector } from '../../store/hooks';
import { Refilled } from './Refilled';
import { SeenField, type Subject } from './SeenField';

interface Props extends Omit<ComponentProps<'form'>, 'method' | 'action'> {
  command: FormType;
  args?: Subject & Record<string, unknown>;
  /** The projects that the command may reach, if its arguments do not name them. */
  reaches?: string[];
  /** Names the drafts of the form's text fields. */
  drafts?: string;
  /** Where to go afterwards; `:pid` and `:tid` stand for those arguments. */
  next?: string;
}

/** Renders a real form that posts to its own page. `readSubmission` turns it into the command. */
export function CommandForm(props: Props): ReactNode {
  const { command, args, reaches, drafts, next, children, ...form } = props;
  const pageId = useAppSelector((state) => state.session.pageId);
  const fields = {
    _command: command,
    _form: drafts,
    _next: next,
    _page: pageId,
    _args: args && JSON.stringify(args),
  };
  const { _command, _form, _args } = fields;
  return (
    <form method="post" {...form}>
      {Object.entries(fields).map(
        ([name, value]) => value && <input key={name} type="hidden" name={name} value={value} />,
      )}
      <SeenField tid={args?.tid} pid={args?.pid} pids={reaches ?? args?.pids} drafts={drafts} />
      <Refilled identity={_form ? { _command, _form } : { _command, _args }}>{children}</Refilled>
    </form>
  );
}
