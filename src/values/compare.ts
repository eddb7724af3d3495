import { isNumeric, type Column, type ColumnKind, type Row, type Value } from './column';
import { compareDecimals, isPlainDecimal, pointOf, withoutTrailingZeros } from './decimal';
import { lengthOf } from './quick-text';
import { withoutPadding } from './text-width';

export type Comparator = (a: string, b: string) => number;

/** JavaScript's own order is by UTF-16 unit, which puts U+1F600 before U+FF21. */
export function compareCodePoints(a: string, b: string): number {
  const shared = Math.min(a.length, b.length);
  for (let at = 0; at < shared; at++) {
    if (a.charCodeAt(at) !== b.charCodeAt(at)) return (a.codePointAt(at) ?? 0) - (b.codePointAt(at) ?? 0);
  }
  return a.length - b.length;
}

/** Db2's order: -Infinity, the numbers, Infinity, NaN. */
function rank(text: string): number {
  if (isPlainDecimal(text)) return 0;
  return text === '-Infinity' ? -1 : text === 'Infinity' ? 1 : 2;
}

function compareNumbers(a: string, b: string): number {
  const pointA = pointOf(a);
  const pointB = pointOf(b);
  return pointA >= 0 && pointB >= 0
    ? compareDecimals(a, b, pointA, pointB)
    : rank(a) - rank(b) || compareCodePoints(a, b);
}

export function comparatorFor(kind: ColumnKind): Comparator {
  return isNumeric(kind) ? compareNumbers : compareCodePoints;
}

/** True where the database holds the column's values equal if they differ only in the blanks at their ends. */
export const ignoresTrailingBlanks = ({ padded, trailingBlanks }: Column): boolean =>
  padded === true || trailingBlanks === 'ignored';

/** One text for all the values that the database holds equal: 1.0 is 1.00, and `a ` may be `a`. */
export function equalityKey(column: Column | undefined, value: string): string {
  if (!column) return value;
  if (isNumeric(column.kind)) return withoutTrailingZeros(value);
  return ignoresTrailingBlanks(column) ? withoutPadding(value) : value;
}

/** Compares as the database does, except that null is a value like any other. */
export function sameValue(column: Column | undefined, a: Value = null, b: Value = null): boolean {
  if (a === b) return true;
  if (a === null || b === null || lengthOf(a) === lengthOf(b)) return false;
  return equalityKey(column, a) === equalityKey(column, b);
}

/** True if two rows differ at one of these positions. */
export function differIn(indexes: readonly number[], columns: readonly Column[], one: Row, other: Row): boolean {
  for (const index of indexes) if (!sameValue(columns[index], one[index], other[index])) return true;
  return false;
}
