import {
  createContext,
  use,
  useEffect,
  useId,
  useRef,
  type ComponentProps,
  type Context,
  type ReactNode,
} from 'react';
import styles from './Fields.module.css';

type Posted = Partial<Record<string, string>> | null;

/** Holds what the form around a control was posted with, if it was refused. */
export const PostedFields: Context<Posted> = createContext<Posted>(null);

/** Lays out small labelled controls, for popovers and settings. */
export function Fields(props: ComponentProps<'div'>): ReactNode {
  return <div className={styles.fields} {...props} />;
}

export function InputField({
  label,
  ...input
}: ComponentProps<'input'> & { label: string }): ReactNode {
  const id = useId();
  const posted = use(PostedFields)?.[input.name ?? ''];
  const start = input.value === undefined && { defaultValue: posted ?? input.defaultValue };
  return (
    <>
      <label htmlFor={input.id ?? id}>{label}</label>
      <input id={id} className={styles.control} {...input} {...start} />
    </>
  );
}

/** A checkbox or a radio button. One that was not ticked is missing from what was posted. */
export function CheckInput({ defaultChecked, ...input }: ComponentProps<'input'>): ReactNode {
  const posted = use(PostedFields);
  const isTicked = posted ? posted[input.name ?? ''] === (input.value ?? 'on') : defaultChecked;
  return <input type="checkbox" {...input} defaultChecked={isTicked} />;
}

interface SelectProps extends ComponentProps<'select'> {
  label: string;
  choices?: (readonly [value: string, text: string])[];
}

export function SelectField({ label, choices = [], children, ...select }: SelectProps): ReactNode {
  const id = useId();
  const control = useRef<HTMLSelectElement>(null);
  const posted = use(PostedFields)?.[select.name ?? ''];
  const shown = useRef(select.defaultValue);
  // Unlike an input, a select ignores a new default. Making it anew would lose the focus.
  useEffect(() => {
    if (control.current && shown.current !== select.defaultValue)
      control.current.value = String(select.defaultValue);
    shown.current = select.defaultValue;
  }, [select.defaultValue]);

  return (
    <>
      <label htmlFor={id}>{label}</label>
      <select
        id={id}
        className={styles.control}
        ref={control}
        {...select}
        defaultValue={posted ?? select.defaultValue}
      >
        {choices.map(([value, text]) => (
          <option key={value} value={value}>
            {text}
          </option>
        ))}
        {children}
      </select>
    </>
  );
}

export function FieldRow(props: ComponentProps<'div'>): ReactNode {
  return <div className={styles.row} {...props} />;
}
