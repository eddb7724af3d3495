import { useId, type ReactNode } from 'react';
import { sentence } from './words';

/** Spread on the control, to tie it to its label and its fault. */
export interface ControlProps {
  readonly id: string;
  readonly 'aria-invalid': boolean;
  readonly 'aria-describedby': string | undefined;
}

interface FieldProps {
  readonly label: string;
  readonly hint?: string;
  readonly fault?: string;
  readonly className?: string;
  readonly children: (control: ControlProps) => ReactNode;
}

export function Field({ label, hint, fault, className = '', children }: FieldProps): ReactNode {
  const id = useId();
  const note = fault ? sentence(fault) : hint;
  return (
    <div className={`field ${className}`}>
      <label htmlFor={id}>{label}</label>
      {children({ id, 'aria-invalid': Boolean(fault), 'aria-describedby': note ? `${id}note` : undefined })}
      {note && (
        <p id={`${id}note`} className={fault ? 'field-fault' : 'field-hint'} role={fault ? 'alert' : undefined}>
          {note}
        </p>
      )}
    </div>
  );
}

interface CheckProps {
  readonly label: string;
  readonly checked: boolean;
  readonly disabled?: boolean;
  readonly onChange: (checked: boolean) => void;
}

export function Check({ label, onChange, ...rest }: CheckProps): ReactNode {
  return (
    <label className="check">
      <input type="checkbox" onChange={({ target }) => onChange(target.checked)} {...rest} />
      {label}
    </label>
  );
}
