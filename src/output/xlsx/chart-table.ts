import { groupsOf, type ChartData } from '../../report/chart/chart-data';
import type { ReportPlan } from '../../report/plan/plan';
import { sheetNumber } from '../../values/sheet-number';
import { Cells } from './cells';
import type { ChartCells } from './chart-xml';
import { headerRow } from './head-rows';
import { formatCode } from './number-format';
import type { SheetRow, Workbook } from './workbook';
import { columnLetters } from './xml';

/** The most rows for each group that a line may take to keep its gaps in proportion. */
const MOST_STEPS = 4;

/** For each row of the table, the group that it holds. A line has an empty row for each date or number that is missing. */
function groupsByRow(chart: ChartData): (number | undefined)[] {
  const { positions = [] } = chart;
  for (let steps = positions.length - 1; steps > 0 && steps < positions.length * MOST_STEPS; steps++) {
    if (positions.some((position) => Math.abs(position * steps - Math.round(position * steps)) > 0.02)) continue;
    const groups = new Map(positions.map((position, at) => [Math.round(position * steps), at]));
    if (groups.size === positions.length) return Array.from({ length: steps + 1 }, (_, row) => groups.get(row));
  }
  return [...groupsOf(chart).keys()];
}

export interface ChartTable extends Pick<ChartCells, 'labels' | 'series'> {
  readonly header: SheetRow;
  readonly rows: readonly SheetRow[];
  /** False where a figure is too long for a number, since a chart would draw its text as zero. */
  readonly canBeDrawn: boolean;
}

/** The cells that hold a chart's figures, each in the format of its column. */
export function chartTable(book: Workbook, chart: ChartData, plan: ReportPlan): ChartTable {
  const groups = groupsByRow(chart);
  const planned = plan.charts.find(
    ({ title, series }) => title === chart.title && series.length === chart.series.length,
  );
  const series = chart.series.map(({ points }, at) => {
    const measure = planned?.series[at]?.measure;
    const own = plan.formats[measure?.index ?? -1];
    // A formula's figure may have a fraction where its column has none.
    const code = measure && own?.format && formatCode(measure.column, own, book.locale);
    const toNumber = (value: string): string | undefined => sheetNumber(value, measure?.format);
    const values = groups.map((group) => points[group ?? -1]?.value ?? null);
    const numbers = values.map((value) => (value === null ? undefined : toNumber(value)));
    const cells = new Cells(book, columnLetters(at + 1), { format: code, align: 'right' }, toNumber);
    return { format: code ?? 'General', values, numbers, cells };
  });
  const [names, labels] = [new Cells(book, 'A'), groups.map((group) => groupsOf(chart)[group ?? -1]?.label)];
  const headings = chart.series.map(({ name }) => ({ text: name, align: 'right' as const, wrap: true }));
  return {
    labels,
    series,
    header: headerRow(book, [{ text: chart.title, wrap: true }, ...headings], true),
    rows: labels.map((label, at) => ({
      writeCells(row) {
        names.write(row, label ?? null);
        for (const { cells, values } of series) cells.write(row, values[at] ?? null);
      },
    })),
    canBeDrawn: series.every(({ values, numbers }) =>
      values.every((value, at) => value === null || numbers[at] !== undefined),
    ),
  };
}
