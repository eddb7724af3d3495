import type { ReactNode } from 'react';
import type { DateLayout } from '../../values/numeric-date';
import { useWords } from '../ui/words';

interface DateLayoutSelectProps {
  /** The column's name, as the user knows it. */
  readonly name: string;
  readonly layouts: readonly DateLayout[];
  readonly value: DateLayout | undefined;
  readonly onChange: (layout: DateLayout | undefined) => void;
}

/** Asks whether a numeric column holds a number or a date. Shows nothing where no date fits the column. */
export function DateLayoutSelect({ name, layouts, value, onChange }: DateLayoutSelectProps): ReactNode {
  const t = useWords();
  if (layouts.length === 0) return null;
  return (
    <select
      aria-label={t('What {name} holds', { name })}
      value={value ?? ''}
      onChange={({ target }) => onChange(layouts.find((layout) => layout === target.value))}
    >
      <option value="">{t('A number')}</option>
      {layouts.map((date) => (
        <option key={date} value={date}>
          {t('Date kept as {date}', { date })}
        </option>
      ))}
    </select>
  );
}
