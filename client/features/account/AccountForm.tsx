import type { ComponentProps, ReactNode } from 'react';
import { MIN_PASSWORD_LENGTH, type AccountAction } from '../../domain/people/account';
import { useAppSelector } from '../../store/hooks';
import { InputField } from '../../ui/Fields';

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
  return (
    <form method="post" target="_self" action={anchor && `#${anchor}`}>
      {action && <input type="hidden" name="_action" value={action} />}
      {Object.entries(values).map(([name, value]) => (
        <input key={name} type="hidden" name={name} value={value} />
      ))}
      {children}
    </form>
  );
}

interface TypedProps extends ComponentProps<typeof InputField> {
  action?: AccountAction;
  name: 'name' | 'email' | 'url';
}

/** After a refusal, this field shows what was typed again. */
export function TypedField({ action, defaultValue, ...field }: TypedProps): ReactNode {
  const feedback = useAppSelector(({ account }) => account.feedback);
  const typed = feedback?.action === action ? feedback?.values?.[field.name] : undefined;
  const forEmail = field.name === 'email' && {
    inputMode: 'email' as const,
    autoCapitalize: 'none',
    spellCheck: false,
  };
  return <InputField required defaultValue={typed ?? defaultValue} {...forEmail} {...field} />;
}

export function NewPassword({ label = 'Password' }: { label?: string }): ReactNode {
  return (
    <InputField
      label={label}
      type="password"
      name="password"
      autoComplete="new-password"
      minLength={MIN_PASSWORD_LENGTH}
      placeholder={`At least ${MIN_PASSWORD_LENGTH} characters`}
      required
    />
  );
}

export function FirstAccountFields({ action }: { action?: AccountAction }): ReactNode {
  return (
    <>
      <TypedField action={action} label="Name" name="name" autoComplete="name" />
      <TypedField action={action} label="Email" name="email" autoComplete="username" />
      <NewPassword />
    </>
  );
}

export function CurrentPassword(input: ComponentProps<'input'>): ReactNode {
  return (
    <InputField
      label="Current password"
      type="password"
      name="currentPassword"
      autoComplete="current-password"
      {...input}
    />
  );
}

/** A recovery code has letters, so the field asks for no number pad. */
export function CodeField(input: ComponentProps<'input'>): ReactNode {
  return (
    <InputField
      label="Code"
      name="code"
      autoComplete="one-time-code"
      autoCapitalize="none"
      spellCheck={false}
      required
      {...input}
    />
  );
}
