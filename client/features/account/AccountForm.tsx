import { plural } from '@lingui/core/macro';
import { useLingui } from '@lingui/react/macro';
import type { ComponentProps, ReactNode } from 'react';
import { MIN_PASSWORD_LENGTH, type AccountAction } from '../../domain/people/account';
import type { PostedForm } from '../../store/screen/postedForm';
import { InputField } from '../../ui/Fields';
import { Refilled } from '../forms/Refilled';

/** The browser posts this form itself even with JavaScript, since only the server can act on it. */
export function AccountForm({
  action,
  anchor,
  values = {},
  children,
}: {
  action?: AccountAction;
  /** The answer opens at the element with this id, and not at the top of the page. */
  anchor?: string;
  /** These are sent as hidden fields. */
  values?: Record<string, string>;
  children: ReactNode;
}): ReactNode {
  const fields = hiddenFieldsOf(action, values);
  return (
    <form method="post" target="_self" action={anchor && `#${anchor}`}>
      {Object.entries(fields).map(
        ([name, value]) =>
          value !== undefined && <input key={name} type="hidden" name={name} value={value} />,
      )}
      <Refilled identity={fields}>{children}</Refilled>
    </form>
  );
}

/** `_form` tells apart two forms of one action, where one sends all of the other's values and more. */
export function hiddenFieldsOf(
  action: AccountAction | undefined,
  values: Record<string, string>,
): PostedForm {
  return { _action: action, _form: Object.keys(values).join() || undefined, ...values };
}

/** Asks for a text that must be given. An email gets the keyboard for one. */
export function TypedField(field: ComponentProps<typeof InputField>): ReactNode {
  const forEmail = field.name === 'email' && {
    inputMode: 'email' as const,
    autoCapitalize: 'none',
    spellCheck: false,
  };
  return <InputField required {...forEmail} {...field} />;
}

export function NewPassword({ label }: { label?: string }): ReactNode {
  const { t } = useLingui();
  const length = MIN_PASSWORD_LENGTH;
  return (
    <InputField
      label={label ?? t`Password`}
      type="password"
      name="password"
      autoComplete="new-password"
      minLength={MIN_PASSWORD_LENGTH}
      placeholder={t`At least ${plural(length, { one: '# character', other: '# characters' })}`}
      required
    />
  );
}

export function FirstAccountFields(): ReactNode {
  const { t } = useLingui();
  return (
    <>
      <TypedField label={t`Name`} name="name" autoComplete="name" />
      <TypedField label={t`Email`} name="email" autoComplete="username" />
      <NewPassword />
    </>
  );
}

export function CurrentPassword(input: ComponentProps<'input'>): ReactNode {
  const { t } = useLingui();
  return (
    <InputField
      label={t`Current password`}
      type="password"
      name="currentPassword"
      autoComplete="current-password"
      {...input}
    />
  );
}

/** A recovery code has letters, so the field asks for no number pad. */
export function CodeField(input: ComponentProps<'input'>): ReactNode {
  const { t } = useLingui();
  return (
    <InputField
      label={t`Code`}
      name="code"
      autoComplete="one-time-code"
      autoCapitalize="none"
      spellCheck={false}
      required
      {...input}
    />
  );
}
