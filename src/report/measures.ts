import { cellWidth, summaryText, valueText } from './cell-text';
import type { ReportEntry } from './grouper';
import type { ReportPlan, ShownColumn } from './plan';

/** A shown column with the room that its content takes. */
export interface MeasuredColumn {
  readonly shown: ShownColumn;
  width: number;
  /** The widest of its summaries, which decides whether one would touch a label. */
  summaryWidth: number;
}

export function unmeasured({ shown }: ReportPlan): MeasuredColumn[] {
  return shown.map((column) => ({ shown: column, width: column.leastWidth, summaryWidth: 0 }));
}

/** Widens the columns to hold the entry. */
export function measure(columns: readonly MeasuredColumn[], entry: ReportEntry, plan: ReportPlan): void {
  for (const column of columns) {
    const { shown } = column;
    if (entry.kind === 'row') {
      const value = entry.row[shown.index] ?? null;
      if (value !== null && (shown.format ? shown.format.widthBound(value) : value.length * 2) <= column.width)
        continue;
      column.width = Math.max(column.width, cellWidth(shown, valueText(shown, value, plan.nullMark)));
    } else if (shown.summary >= 0) {
      for (const { kind } of plan.summaryLines) {
        column.summaryWidth = Math.max(column.summaryWidth, cellWidth(shown, summaryText(shown, kind, entry, plan)));
      }
      column.width = Math.max(column.width, column.summaryWidth);
    }
  }
}
