import type { ReactNode } from 'react';
import { msg } from '../../i18n/message';
import { useWords } from '../ui/words';
import { isInState, type Row, type StateFilter } from './use-rows';
import { STATES, type Label } from './wording';

const FILTERS: Readonly<Record<StateFilter, Label>> = {
  all: { label: msg('All states') },
  different: { label: msg('All that differ') },
  ...STATES,
};

interface StateSelectProps {
  readonly rows: readonly Row[];
  readonly value: StateFilter;
  readonly onChange: (value: StateFilter) => void;
}

export function StateSelect({ rows, value, onChange }: StateSelectProps): ReactNode {
  const t = useWords();
  return (
    <select
      aria-label={t('Filter by state')}
      value={value}
      onChange={({ target }) => onChange(target.value as StateFilter)}
    >
      {(Object.keys(FILTERS) as StateFilter[]).map((filter) => (
        <option key={filter} value={filter}>
          {t('{label} ({count})', {
            label: FILTERS[filter].label,
            count: rows.filter((row) => isInState(row, filter)).length,
          })}
        </option>
      ))}
    </select>
  );
}
