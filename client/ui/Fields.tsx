import { useEffect, useId, useRef, type ComponentProps, type ReactNode } from 'react';
import styles from './Fields.module.css';

/** Lays out small labelled controls, for popovers and settings. */
export function Fields(props: ComponentProps<'div'>): ReactNode {
  return <div className={styles.fields} {...props} />;
}

export function InputField({
  label,
  ...input
}: ComponentProps<'input'> & { label: string }): ReactNode {
  const id = useId();
  return (
    <>
      <label htmlFor={input.id ?? id}>{label}</label>
      <input id={id} className={styles.control} {...input} />
    </>
  );
}

interface SelectProps extends ComponentProps<'select'> {
  label: string;
  choices?: (readonly [value: string, text: string])[];
}

export function SelectField({ label, choices = [], children, ...select }: SelectProps): ReactNode {
  const id = useId();
  const control = useRef<HTMLSelectElement>(null);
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
      <select id={id} className={styles.control} ref={control} {...select}>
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
