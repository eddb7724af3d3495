import { lengthOf } from '../../values/quick-text';
import { spaces, textWidth, withoutPadding } from '../../values/text-width';
import type { Geometry, PlacedColumn } from '../lines/geometry';
import { labelTier, stack, type Tiers } from '../lines/tiers';
import { isTotalled, type ReportPlan } from '../plan/plan';
import type { SizedColumn } from './column-widths';
import { isCellLine, type CellLine, type Line } from '../lines/line';

/** The characters that a line printer fits on a line. */
export const PRINTER_WIDTH = 132;
const TIER_INDENT = 2;

/** Where a text of so many cells starts in its column. */
export function startIn({ start, width, align }: PlacedColumn, cells: number): number {
  return align === 'left' ? start : start + (align === 'right' ? width - cells : Math.floor((width - cells) / 2));
}

function labelEdge(placed: readonly PlacedColumn[], all: readonly SizedColumn[], spacing: number): number | undefined {
  const index = placed.findIndex(({ cell }) => all[cell] !== undefined && isTotalled(all[cell].shown));
  const start = placed[index]?.start;
  if (start === undefined) return undefined;
  const edge = start - index * (spacing - 1);
  const touched = placed.some((column) => {
    const widest = all[column.cell]?.figureWidth ?? 0;
    return widest > 0 && startIn(column, widest) <= edge;
  });
  return Math.max(0, touched ? start - 1 : edge);
}

/** Sets the columns side by side, leaving room for the labels. `cells` picks the columns of one sheet. */
export function placeSideBySide(
  all: readonly SizedColumn[],
  plan: ReportPlan,
  cells: readonly number[],
  tiers?: Tiers,
): Geometry {
  const { columnSpacing, labelWidth, summaryOnly } = plan;
  let next = 0;
  const placed = cells.map((cell): PlacedColumn => {
    if (tiers && cell > 0 && tiers[cell] !== tiers[cell - 1]) next = TIER_INDENT;
    const [start, width] = [next, all[cell]?.width ?? 0];
    next += width + columnSpacing;
    return { cell, start, width, align: all[cell]?.shown.align ?? 'left', ...(tiers && { tier: tiers[cell] }) };
  });
  const hasLabels = ({ tier = 0 }: PlacedColumn): boolean => tier === labelTier(tiers, plan);
  const edge = summaryOnly ? undefined : labelEdge(placed.filter(hasLabels), all, columnSpacing);
  const shift = edge !== undefined && edge <= labelWidth ? labelWidth - edge + 1 : 0;
  const columns = placed.map((column) => ({ ...column, start: column.start + (hasLabels(column) ? shift : 0) }));
  return {
    columns,
    labelEnd: edge === undefined ? 0 : Math.max(edge, labelWidth),
    width: Math.max(0, ...columns.map(({ start, width }) => start + width)),
  };
}

/** Places all the columns. Under `--;@next-line`, a row goes on in a new line where it would pass `across`. */
export function placeColumns(
  all: readonly SizedColumn[],
  plan: ReportPlan,
  across = plan.nextLine?.length === 0 ? PRINTER_WIDTH : Infinity,
): Geometry {
  const cells = all.map((_, cell) => cell);
  if (!plan.nextLine) return placeSideBySide(all, plan, cells);
  const widths = all.map(({ width }) => width);
  const within = (room: number): Geometry =>
    placeSideBySide(
      all,
      plan,
      cells,
      stack(widths, plan, { across: room, gap: plan.columnSpacing, indent: TIER_INDENT }),
    );
  const geometry = within(across);
  // The labels of totals may have pushed a line over the edge.
  return geometry.width <= across ? geometry : within(across - plan.labelWidth - 1);
}

/** The cells that are left for one column on a line of its own. */
export const roomInTier = (across: number, { totalLines, labelWidth }: ReportPlan): number =>
  Math.max(2, across - Math.max(TIER_INDENT, totalLines.length > 0 ? labelWidth + 1 : 0));

/** What the line prints in a column. */
export function cellText({ role, cells }: CellLine, { cell, width, align }: PlacedColumn): string {
  const text = cells[cell] ?? '';
  if (role === 'rule') return text.repeat(width);
  return align === 'right' ? text : withoutPadding(text);
}

export interface LineSink {
  /** Writes so many blanks, and then the text. */
  add(text: string, blanks: number): void;
}

export function layOutCells(line: CellLine, { columns, labelEnd }: Geometry, sink: LineSink): void {
  let used = 0;
  if (labelEnd > 0 && line.label) {
    sink.add(line.label, Math.max(0, labelEnd - textWidth(line.label)));
    used = labelEnd;
  }
  for (const column of columns) {
    const value = cellText(line, column);
    const length = lengthOf(value);
    if (length === 0) continue;
    const cells = line.isSimple ? length : textWidth(value);
    const from = startIn(column, cells);
    sink.add(value, Math.max(0, from - used));
    used = from + cells;
  }
}

class LineString implements LineSink {
  text = '';

  add(text: string, blanks: number): void {
    this.text += spaces(blanks) + text;
  }
}

export function lineText(line: Line, geometry: Geometry): string {
  if (!isCellLine(line)) return withoutPadding(line.text);
  const sink = new LineString();
  layOutCells(line, geometry, sink);
  return line.role === 'header' ? withoutPadding(sink.text) : sink.text;
}
