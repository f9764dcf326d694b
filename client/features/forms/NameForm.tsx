import type { ComponentProps, ReactNode } from 'react';
import { Button } from '../../ui/Button';
import { FieldRow, Fields, InputField } from '../../ui/Fields';
import { CommandForm } from './CommandForm';
import { FieldError } from './FieldError';
import { useDraft } from './useDraft';

interface Props extends ComponentProps<typeof CommandForm> {
  drafts: string;
  /** The command's argument that takes the text. */
  field?: string;
  label: string;
  /** The text of the button. */
  action: string;
  /** The stored value, which the box shows until the user types. */
  saved?: string;
}

/** Asks for one line of text, in a form that is meant for a popover. */
export function NameForm({
  field = 'name',
  label,
  action,
  saved,
  autoFocus,
  children,
  ...form
}: Props): ReactNode {
  const draft = useDraft({ form: form.drafts, field, saved });
  // A popover looks for `autofocus` as it opens, but React sets that attribute only on the server.
  const focus = (input: HTMLInputElement | null) =>
    input?.toggleAttribute('autofocus', autoFocus === true);
  return (
    <CommandForm {...form}>
      <input type="hidden" name="_folded" value="true" />
      <Fields>
        <InputField
          {...draft.control}
          label={label}
          autoFocus={autoFocus}
          required
          ref={(input) => void focus(input)}
        />
        <FieldRow>
          <Button primary>{action}</Button>
          {children}
          <FieldError field={draft} />
        </FieldRow>
      </Fields>
    </CommandForm>
  );
}
