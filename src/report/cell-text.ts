import type { SummaryKind } from '../script/directives';
import type { Value } from '../values/column';
import { displayLines } from '../values/display-text';
import { isSimpleText, textWidth } from '../values/text-width';
import type { FooterEntry } from './grouper';
import type { ReportPlan, ShownColumn } from './plan';

export function valueText({ format }: ShownColumn, value: Value, nullMark: string): string {
  return value === null ? nullMark : format ? format.format(value) : value;
}

export function summaryText(
  shown: ShownColumn,
  kind: SummaryKind,
  footer: FooterEntry,
  { nullMark }: ReportPlan,
): string {
  const value = footer.summaries[shown.summary]?.[kind];
  if (value === undefined) return '';
  return kind === 'C' ? (value ?? '') : valueText(shown, value, nullMark);
}

/** The width of the widest line that the text takes in its column. */
export function cellWidth({ wrapAt }: ShownColumn, text: string): number {
  if (text.length <= wrapAt && isSimpleText(text)) return text.length;
  return displayLines(text, wrapAt).reduce((widest, line) => Math.max(widest, textWidth(line)), 0);
}
