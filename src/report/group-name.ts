import type { Row } from '../values/column';
import { printable } from '../values/display-text';
import { withoutPadding } from '../values/text-width';
import type { ReportPlan } from './plan';

const LONGEST_NAME = 100;

/** A group's key, for bookmarks and outlines. */
export function groupName({ levels, nullMark }: ReportPlan, level: number, row: Row): string {
  const values = (levels[level]?.keys ?? []).map((index) => withoutPadding(row[index] ?? nullMark));
  return printable(values.join(', ').slice(0, LONGEST_NAME)) || '-';
}
