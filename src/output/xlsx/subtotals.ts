import type { SheetFunction } from '../../measures/summary';
import { isNumeric, type ColumnKind } from '../../values/column';
import { addDigits, addSum, emptySum, totalOf, type ColumnSum } from '../../values/column-sum';
import { parseDecimal, pointOf, rescale } from '../../values/decimal';
import { lengthOf, unitAt } from '../../values/quick-text';
import { SHEET_DIGITS } from '../../values/sheet-number';

const SUBTOTAL_CODES: Record<SheetFunction, number> = { AVERAGE: 1, COUNTA: 3, MAX: 4, MIN: 5, SUM: 9 };
/** SUBTOTAL takes up to 254 ranges. */
const MOST_RANGES = 250;
const MINUS = 0x2d;

/** What a group's cells in one column are like. */
interface Cells {
  count: number;
  wholeDigits: number;
  scale: number;
  readonly sum: ColumnSum;
  /** Some value stands as text, so a formula would pass over it. */
  hasText: boolean;
  hasEmptyText: boolean;
  /** An inner group's total is a plain value, so a formula would take it for a row. */
  hasPlainTotal: boolean;
}

interface Group {
  readonly sheet: number;
  /** The first and last row of each run of rows; given up past MOST_RANGES. */
  runs?: [number, number][];
  readonly first: number;
  last: number;
  readonly cells: Cells[];
}

export interface TotalledColumn {
  readonly letters: string;
  readonly kind: ColumnKind;
  readonly averaged: boolean;
}

const noCells = (): Cells => ({
  count: 0,
  wholeDigits: 0,
  scale: 0,
  sum: emptySum(),
  hasText: false,
  hasEmptyText: false,
  hasPlainTotal: false,
});

/**
 * A spreadsheet adds in binary floating point. The sum must fit its digits, and the rounding errors of fractions,
 * which grow with the root of the count, must stay below the last decimal place.
 */
function addsExactly({ count, wholeDigits, scale }: Cells): boolean {
  const [digits, growth] = [wholeDigits + scale, Math.log10(count)];
  return digits + growth <= SHEET_DIGITS && (scale === 0 || digits + 1.5 * growth <= SHEET_DIGITS + 1);
}

function isUnrounded(average: string, { sum: digits, count }: Cells): boolean {
  const sum = totalOf(digits);
  const { units, scale } = parseDecimal(average);
  const common = Math.max(scale, sum.scale);
  return rescale({ units: units * BigInt(count), scale }, common).units === rescale(sum, common).units;
}

function givesTheFigure(applied: SheetFunction, value: string, cells: Cells, column: TotalledColumn): boolean {
  const sumsExactly = (): boolean => !cells.hasText && isNumeric(column.kind) && addsExactly(cells);
  switch (applied) {
    case 'COUNTA':
      return !cells.hasEmptyText;
    case 'MAX':
    case 'MIN':
      return !cells.hasText;
    case 'SUM':
      return sumsExactly();
    case 'AVERAGE':
      return sumsExactly() && isUnrounded(value, cells);
  }
}

/** Follows the rows as they are written, to tell for each total whether a formula would give the report's own figure. */
export class Subtotals {
  private readonly open: Group[] = [];

  constructor(
    private readonly levelCount: number,
    private readonly columns: readonly TotalledColumn[],
  ) {}

  row(row: number, sheet: number): void {
    while (this.open.length < this.levelCount)
      this.open.push({ sheet, first: row, last: row, runs: [], cells: this.columns.map(noCells) });
    const group = this.open.at(-1);
    if (group) group.last = row;
  }

  /** Notes a value of the latest row. */
  value(column: number, value: string, isNumber: boolean): void {
    const [cells, about] = [this.open.at(-1)?.cells[column], this.columns[column]];
    if (!cells || !about) return;
    cells.count++;
    cells.hasText ||= !isNumber;
    cells.hasEmptyText ||= value === '';
    if (!isNumber || !isNumeric(about.kind)) return;
    const point = pointOf(value);
    cells.wholeDigits = Math.max(cells.wholeDigits, point - (unitAt(value, 0) === MINUS ? 1 : 0));
    if (lengthOf(value) - point - 1 > cells.scale)
      cells.scale = Math.max(cells.scale, value.replace(/0+$/, '').length - point - 1);
    if (about.averaged) addDigits(cells.sum, value, point);
  }

  /** The formula for a total of the innermost open group; undefined where the cell must hold a plain value. */
  formula(column: number, applied: SheetFunction | null, value: string | undefined, sheet: number): string | undefined {
    const [group, about] = [this.open.at(-1), this.columns[column]];
    const cells = group?.cells[column];
    if (!group || !cells || !about) return undefined;
    const whole: [number, number][] = [[group.first, group.last]];
    const runs = cells.hasPlainTotal ? group.runs : whole;
    if (
      applied &&
      runs &&
      value !== undefined &&
      group.sheet === sheet &&
      givesTheFigure(applied, value, cells, about)
    ) {
      return `SUBTOTAL(${SUBTOTAL_CODES[applied]},${runs.map(([from, to]) => `${about.letters}${from}:${about.letters}${to}`).join(',')})`;
    }
    const outer = this.open.at(-2)?.cells[column];
    if (outer) outer.hasPlainTotal = true;
    return undefined;
  }

  endGroup(): void {
    const [inner, outer] = [this.open.pop(), this.open.at(-1)];
    if (!inner || !outer) return;
    const runs: Group['runs'] = inner.runs?.length === 0 ? [[inner.first, inner.last]] : inner.runs;
    outer.last = inner.last;
    outer.runs =
      runs && outer.runs && outer.runs.length + runs.length <= MOST_RANGES ? outer.runs.concat(runs) : undefined;
    outer.cells.forEach((cells, at) => {
      const from = inner.cells[at] ?? noCells();
      cells.count += from.count;
      cells.wholeDigits = Math.max(cells.wholeDigits, from.wholeDigits);
      cells.scale = Math.max(cells.scale, from.scale);
      addSum(cells.sum, from.sum);
      cells.hasText ||= from.hasText;
      cells.hasEmptyText ||= from.hasEmptyText;
      cells.hasPlainTotal ||= from.hasPlainTotal;
    });
  }
}
