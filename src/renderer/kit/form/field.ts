export interface FieldProps {
  label: string;
  /** The `field` of the faults that belong beside it. */
  name?: string;
  hint?: string;
  /** A message of the caller's own, shown in place of the form's. */
  error?: string;
  /** Keeps the label for screen readers only, as in a toolbar or a table. */
  hideLabel?: boolean;
  required?: boolean;
  disabled?: boolean;
}

/** Just the props that `FormField` takes, from those of a field that is built on it. */
export function fieldProps(props: FieldProps): FieldProps {
  const { label, name, hint, error, hideLabel, required, disabled } = props;
  return { label, name, hint, error, hideLabel, required, disabled };
}
