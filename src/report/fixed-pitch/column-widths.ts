import { IS_LIKE_COLUMN } from '../../measures/summary';
import { displayLines } from '../../values/display-text';
import { lengthOf } from '../../values/quick-text';
import { isSimpleText, textWidth } from '../../values/text-width';
import type { GroupBand, TotalsBand } from '../bands/band';
import { valueText } from '../bands/cell-text';
import { footerBand } from '../bands/footer-bands';
import type { ReportEntry } from '../measures/grouper';
import type { Measure } from '../plan/measure';
import type { ReportPlan, ShownColumn } from '../plan/plan';

/** A printed column with the character cells that its content takes. */
export interface SizedColumn {
  readonly shown: ShownColumn;
  width: number;
  /** The widest of its figures, which decides whether one would touch a label. */
  figureWidth: number;
}

/** The columns before any row is seen. */
export function narrowestColumns({ printed }: ReportPlan): SizedColumn[] {
  return printed.map((column) => ({ shown: column, width: column.leastWidth, figureWidth: 0 }));
}

/** The width at which a figure wraps. A count or a share never does. */
export const figureWrap = ({ wrapAt }: ShownColumn, measure: Measure | undefined): number =>
  !measure || IS_LIKE_COLUMN[measure.summary.type] ? wrapAt : Infinity;

/** The width of the widest line that the text takes in its column. */
export function cellWidth(shown: ShownColumn, text: string, wrapAt = shown.wrapAt): number {
  if (text.length <= wrapAt && isSimpleText(text)) return text.length;
  const lines = displayLines(text, wrapAt, shown.width !== undefined);
  return lines.reduce((widest, line) => Math.max(widest, textWidth(line)), 0);
}

function holdFigure(column: SizedColumn, text: string, measure?: Measure): void {
  const width = cellWidth(column.shown, text, figureWrap(column.shown, measure));
  column.figureWidth = Math.max(column.figureWidth, width);
  column.width = Math.max(column.width, width);
}

function widenForFooter(columns: readonly SizedColumn[], band: TotalsBand | GroupBand): void {
  for (const { figures } of band.kind === 'group' ? [band] : band.lines) {
    columns.forEach((column, at) => {
      const figure = figures[at];
      if (figure) holdFigure(column, figure.text, figure.measure);
      else if (band.kind === 'group') holdFigure(column, band.name);
    });
  }
}

/** Widens the columns to hold the entry. */
export function widenColumns(columns: readonly SizedColumn[], entry: ReportEntry, plan: ReportPlan): void {
  if (entry.kind === 'footer') {
    widenForFooter(columns, footerBand(entry, plan, 'kept'));
  } else if (!plan.summaryOnly) {
    const mostCells = entry.isSimple ? 1 : 2;
    for (const column of columns) {
      const { shown } = column;
      const value = entry.row[shown.index] ?? null;
      if (
        value !== null &&
        (shown.format ? shown.format.widthBound(value) : lengthOf(value) * mostCells) <= column.width
      )
        continue;
      column.width = Math.max(column.width, cellWidth(shown, valueText(shown, value, plan.nullMark)));
    }
  }
}
