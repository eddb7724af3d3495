import type { ReportPlan, ShownColumn } from '../../report/plan';
import { isNumeric } from '../../values/column';

const PLAIN = { leastWidth: 0, wrapAt: Infinity, hideRepeats: false, level: -1, summary: -1, highlights: [] };

/** The grid has no group headings, so an omitted column that the reader saw in one comes back, as it does in CSV. */
export function gridColumns({ columns, formats, levels, shown }: ReportPlan): ShownColumn[] {
  const headed = levels.flatMap(({ keys, heads }) =>
    keys.filter((key) => heads.flat().some((part) => typeof part !== 'string' && part.index === key)),
  );
  return columns.flatMap((column, index): ShownColumn | [] => {
    const own = shown.find((other) => other.index === index);
    if (own || !headed.includes(index)) return own ?? [];
    return {
      ...PLAIN,
      ...formats[index],
      index,
      column,
      headers: [],
      align: isNumeric(column.kind) ? 'right' : 'left',
    };
  });
}
