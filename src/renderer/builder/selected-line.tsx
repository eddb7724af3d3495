import { Pencil, X } from 'lucide-react';
import type { ReactNode } from 'react';
import { SUMMARIES } from '../../measures/summaries';
import type { Change } from '../../script/design/design';
import { formatOf, isSummed } from '../../script/design/read-design';
import { resultNameOf } from '../../script/query/names';
import type { Selected } from '../../script/query/query';
import { isNumeric } from '../../values/column';
import { Button } from '../ui/button';
import { Check } from '../ui/field';
import { moved, withoutAt } from '../ui/lists';
import { useWords } from '../ui/words';
import { DateLayoutSelect } from './date-layout-select';
import { MoveButtons } from './move-buttons';
import type { PartProps } from './use-building';

interface SelectedLineProps extends Pick<PartProps, 'building' | 'attempt'> {
  readonly at: number;
  readonly selected: Selected;
  readonly onEdit: () => void;
}

export function SelectedLine({ building, attempt, at, selected, onEdit }: SelectedLineProps): ReactNode {
  const t = useWords();
  const { query, fields, wording, editable } = building;
  const { value } = selected;
  const [name, own, column] = [fields.labelOf(value), resultNameOf(selected), fields.columnOf(value)];
  const { directives } = editable;
  const date = own === undefined ? undefined : formatOf(directives, { name: own }).date;
  const hasSum = own !== undefined && isSummed(directives, { name: own });
  const maySum = own !== undefined && isNumeric(column.kind) && !column.isKey && !date;
  const layouts = own === undefined ? [] : (column.dateLayouts ?? []);
  const design = (...changes: Change[]): void => attempt((now) => now.withDesign(changes));
  const reorder = (columns: typeof query.columns): void => attempt((now) => now.withQuery({ ...now.query, columns }));
  function setSum(on: boolean): void {
    const level: Change[] =
      on && directives.levels.length === 0 ? [{ kind: 'grandTotal', footer: t('Grand total') }] : [];
    design({ kind: 'total', column: at, summary: 'S', on }, ...level);
  }
  return (
    <li className="builder-line" aria-label={name}>
      <span className="spacer ellipsis" title={wording.formula(value)}>
        {name} {value.kind !== 'column' && selected.alias && <span className="muted">= {wording.formula(value)}</span>}
      </span>
      <DateLayoutSelect
        name={name}
        layouts={layouts}
        value={date}
        onChange={(next) => design({ kind: 'format', column: at, format: { date: next } })}
      />
      {(maySum || hasSum) && <Check label={t(SUMMARIES.S.word)} checked={hasSum} onChange={setSum} />}
      {value.kind !== 'column' && <Button icon={Pencil} label={t('Change {name}', { name })} onClick={onEdit} />}
      <MoveButtons
        name={name}
        at={at}
        count={query.columns.length}
        moveTo={(to) => reorder(moved(query.columns, at, to))}
      />
      <Button icon={X} label={t('Remove {name}', { name })} onClick={() => reorder(withoutAt(query.columns, at))} />
    </li>
  );
}
