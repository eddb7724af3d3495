import { IS_LIKE_COLUMN } from '../../measures/summary';
import type { Column, Row, Value } from '../../values/column';
import { sameValue } from '../../values/compare';
import type { ValueFormat } from '../../values/number-format';
import { withoutPadding } from '../../values/text-width';
import type { Measure } from '../plan/measure';
import type { ReportPlan, ShownColumn } from '../plan/plan';
import type { Figure, Padding, RowBand } from './band';

export function unpadded(column: Column | undefined, value: Value | undefined): Value {
  return value && column?.padded ? withoutPadding(value) : (value ?? null);
}

/** The row whose values fill in a title, a heading or a footer. */
export function rowForText(row: Row, { columns }: ReportPlan, padding: Padding): Row {
  return padding === 'kept' ? row : row.map((value, at) => unpadded(columns[at], value));
}

export function formatted(format: ValueFormat | undefined, value: Value, nullMark: string): string {
  return value === null ? nullMark : (format?.format(value) ?? value);
}

/** A value as its column prints it. */
export function valueText({ format, align, nullMark: own }: ShownColumn, value: Value, nullMark: string): string {
  if (value === null) return own ?? nullMark;
  return format ? format.format(value) : align === 'left' ? value : withoutPadding(value);
}

/** True if the column prints this value as simple text, provided that the value is; see `isSimpleText`. */
export const keepsSimple = ({ format }: ShownColumn, value: Value): boolean =>
  value !== null && (!format || format.keepsSimple === true);

/** A value as the typeset look prints it: with its column's declared places, and without padding. */
export function declaredText(shown: ShownColumn, value: Value, nullMark: string): string {
  const declared = shown.format?.declared;
  return declared && value !== null ? declared.format(value) : withoutPadding(valueText(shown, value, nullMark));
}

/** A figure as the typeset look prints it. */
export function declaredFigure({ measure, value, text }: Figure): string {
  const declared = measure.format?.declared;
  return declared && typeof value === 'string' ? declared.format(value) : withoutPadding(text);
}

/** A figure as it prints under its column. */
export function figureText(shown: ShownColumn, measure: Measure, value: Value | undefined, nullMark: string): string {
  if (value === undefined) return '';
  const printsAsValue = IS_LIKE_COLUMN[measure.summary.type] && !measure.format;
  return printsAsValue ? valueText(shown, value, nullMark) : formatted(measure.format, value, nullMark);
}

/** True where the cell stays blank because its value is that of the row before, within the same group. */
export function isHiddenRepeat(
  { hideRepeats, level, column, index }: ShownColumn,
  { row, previous, opens }: RowBand,
): boolean {
  if (!hideRepeats || !previous || level >= opens) return false;
  // The key of a group that goes on is a repeat, with no need to compare.
  return level >= 0 || sameValue(column, row[index], previous[index]);
}
