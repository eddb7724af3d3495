import { ArrowDown, ArrowUp, ListTree } from 'lucide-react';
import type { ReactNode } from 'react';
import { ValueInput } from '../prompts/value-input';
import { toast } from '../ui/toasts';
import { useWords } from '../ui/words';
import { ColumnTools, type ColumnToolsProps } from './column-tools';
import type { GridChoices } from './grid-choices';

interface GridHeaderProps extends ColumnToolsProps {
  readonly cell: number;
  readonly isRight: boolean;
  readonly left: number;
  readonly width: number;
  readonly isFaulty: boolean;
  readonly disabled: boolean;
}

/** Up, down, and back to the query's order. With `adds`, the column is one more key. */
function sortedBy(sort: GridChoices['sort'], key: string, adds: boolean): GridChoices['sort'] {
  const old = sort.find((other) => other.key === key);
  const own = old?.descending ? [] : [{ key, descending: Boolean(old) }];
  if (!adds) return own;
  return old ? sort.flatMap((other) => (other === old ? own : [other])) : [...sort, ...own];
}

/** Opens a column's menu as the keyboard does, so that its first entry has the focus. */
export function openColumnMenu(grid: Element, cell: number): void {
  const button = grid.querySelector<HTMLElement>(`[aria-colindex="${cell + 2}"] .column-menu`);
  button?.focus();
  button?.dispatchEvent(new KeyboardEvent('keydown', { key: 'ArrowDown', bubbles: true }));
}

export function GridHeader(props: GridHeaderProps): ReactNode {
  const t = useWords();
  const { cell, column, isRight, left, width, isFaulty, disabled, choices, choose } = props;
  const { key, heading } = column;
  const { sort, filters } = choices;
  const rank = sort.findIndex((other) => other.key === key);
  const descending = sort[rank]?.descending;
  const Arrow = descending ? ArrowDown : ArrowUp;
  const filter = (text: string): void =>
    choose({ filters: [...filters.filter((other) => other.key !== key), ...(text ? [{ key, text }] : [])] });
  return (
    <div
      role="columnheader"
      className={isRight ? 'grid-header right' : 'grid-header'}
      style={{ left, width }}
      aria-colindex={cell + 2}
      aria-sort={rank < 0 ? undefined : descending ? 'descending' : 'ascending'}
    >
      <button
        type="button"
        disabled={disabled}
        title={t('Sort by {heading}. With Shift, sort by it as well.', { heading })}
        onClick={({ shiftKey }) => choose({ sort: sortedBy(sort, key, shiftKey) })}
      >
        <span className="ellipsis">{heading}</span>
        {choices.group === key && <ListTree size="1em" aria-hidden />}
        {rank >= 0 && <Arrow size="1em" aria-hidden />}
        {rank >= 0 && sort.length > 1 && <small aria-hidden>{rank + 1}</small>}
      </button>
      <ColumnTools {...props} />
      <ValueInput
        field={{ type: 'text' }}
        aria-label={t('Filter {heading}', { heading })}
        aria-invalid={isFaulty}
        placeholder={t('Filter')}
        title={t('A part of the value, or a comparison: =100, <>100, >100, 100..200')}
        maxLength={1000}
        disabled={disabled}
        value={filters.find((other) => other.key === key)?.text ?? ''}
        onChange={filter}
        onRefuse={(fault) => toast(fault, { tone: 'warning' })}
      />
    </div>
  );
}
