import { useLab } from '../store';

/** The props of a `SelectField` for a choice that changes which other fields there are. */
export function useChoice<Value extends string>(path: string) {
  const { label = '', options = {} } = useLab().kind?.fields[path] ?? {};
  const listed = Object.entries(options).map(([value, words]) => ({
    value: value as Value,
    label: words,
  }));
  return { label, name: path, options: listed };
}
