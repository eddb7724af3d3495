import './column-tick.css';
import type { ReactNode } from 'react';
import type { TableColumn } from '../../script/query/table-column';
import { foldForSearch } from '../../values/find-pattern';

/** A list this long gets a field to search it. */
export const MANY_COLUMNS = 12;

export const isFound = ({ name, text }: TableColumn, search: string): boolean =>
  foldForSearch(`${name} ${text}`).includes(foldForSearch(search.trim()));

interface ColumnTickProps {
  readonly column: TableColumn;
  readonly checked: boolean;
  readonly onChange: (checked: boolean) => void;
}

export function ColumnTick({ column: { name, text, type = '' }, checked, onChange }: ColumnTickProps): ReactNode {
  return (
    <label className="column-tick" title={text}>
      <input type="checkbox" checked={checked} onChange={({ target }) => onChange(target.checked)} />
      <span className="spacer">
        <span className="ellipsis">{text || name}</span>
        <code className="muted ellipsis">{text ? `${name} · ${type}` : type}</code>
      </span>
    </label>
  );
}
