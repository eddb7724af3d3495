import { declaredText, valueText } from '../../../report/bands/cell-text';
import { dataOrder } from '../../../report/plan/headed-keys';
import type { ReportPlan, ShownColumn } from '../../../report/plan/plan';
import type { Report } from '../../../report/report';
import { isNumeric } from '../../../values/column';

const PLAIN = {
  leastWidth: 0,
  wrapAt: Infinity,
  hideRepeats: false,
  nullMark: undefined,
  level: -1,
  measures: [],
  highlights: [],
};

/** The columns of the bare data. Where only a heading or a document's head tells groups apart, their keys come first. */
export function gridColumns(plan: ReportPlan): ShownColumn[] {
  const order = dataOrder(plan);
  const unseen = plan.levels.flatMap(({ keys, heads }, level) =>
    (heads.length > 0 || level === plan.documentLevel) && !keys.some((key) => order.includes(key)) ? keys : [],
  );
  return [...new Set(unseen), ...order].flatMap((index): ShownColumn | [] => {
    const [column, own] = [plan.columns[index], plan.shown.find((other) => other.index === index)];
    if (own || !column) return own ?? [];
    return {
      ...PLAIN,
      ...plan.formats[index],
      index,
      column,
      headers: [plan.headings.get(column) ?? column.name],
      align: isNumeric(column.kind) ? 'right' : 'left',
    };
  });
}

/** Names each column so that it is known again in a later run. A name that repeats gets its number among its like. */
export function columnKeys(columns: readonly ShownColumn[]): string[] {
  const seen = new Map<string, number>();
  return columns.map(({ column: { name } }) => {
    seen.set(name, (seen.get(name) ?? 0) + 1);
    return `${seen.get(name)} ${name}`;
  });
}

/** True where the script's total of the column is the plain sum of its values, which holds for any choice of rows. */
function isPlainSum({ index, measures }: ShownColumn, { running }: ReportPlan): boolean {
  const isSum = measures.some(
    ({ kind, calculation }) => kind === 'S' && calculation.by === 'rows' && !calculation.operand,
  );
  return isSum && !running.some((column) => column.index === index);
}

/** True where the grid sums the column unasked. A cross-tab's cells add up only if all of them are plain sums. */
export function isSummed(shown: ShownColumn, { original: { plan } }: Report): boolean {
  if (!plan.across) return isPlainSum(shown, plan);
  const isCell = !plan.columns.includes(shown.column);
  return isCell && plan.across.values.every((value) => isPlainSum({ ...value.shown, measures: [value.measure] }, plan));
}

/** A value with the places that it has in the report's look. */
export const gridText = (shown: ShownColumn, value: string, { look, nullMark }: ReportPlan): string =>
  (look === 'typeset' ? declaredText : valueText)(shown, value, nullMark).trimEnd();
